package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Algebra that holds for the whole values of a letter n, such as sin nπ = 0, cos nπ = (−1)ⁿ and
 * (−1)²ⁿ = 1. The expressions are canonical.
 */
@Internal
public record WholeIndex(Symbol n) {
  /** Stands for (−1)ⁿ while an expression is simplified. */
  private static final Symbol SIGN_OF_N = Symbol.of("sign of n");

  private static final int LARGEST = 1_000_000;

  /** The expression with whole multiples of nπ taken out of sines and cosines. */
  public Expr simplified(Expr expression) {
    return withSign(expression).substitute(SIGN_OF_N, MINUS_ONE.pow(n));
  }

  /** Whether exact algebra shows the expression to vanish for even and for odd n. */
  public boolean provesZero(Expr expression) {
    Expr signed = withSign(expression);
    return Stream.of(ONE, MINUS_ONE)
        .allMatch(sign -> NormalForm.provesZero(signed.substitute(SIGN_OF_N, sign)));
  }

  /** In factors, with (−1)ⁿ⁺¹ for −(−1)ⁿ. Parameters are taken as positive. */
  public Expr tidy(Expr expression) {
    Expr signed = withSign(expression);
    Expr even = signed.substitute(SIGN_OF_N, ONE);
    Expr odd = signed.substitute(SIGN_OF_N, MINUS_ONE);
    Expr factored =
        Simplifier.factor(
            signed.has(SIGN_OF_N)
                ? even.plus(odd).plus(even.minus(odd).times(SIGN_OF_N)).over(2)
                : signed);
    boolean absorbs = factored.factors().contains(SIGN_OF_N) && factored.coefficient().signum() < 0;
    return absorbs
        ? factored
            .negate()
            .over(SIGN_OF_N)
            .substitute(SIGN_OF_N, MINUS_ONE.pow(n))
            .times(MINUS_ONE.pow(n.plus(ONE)))
        : factored.substitute(SIGN_OF_N, MINUS_ONE.pow(n));
  }

  /** For showing: nπ and (2n − 1)π in place of the canonical πn and π(2n − 1). */
  public Expr arranged(Expr expression) {
    Expr node = expression.mapAsGiven(this::arranged);
    if (!(node instanceof Product)) {
      return node;
    }
    List<Expr> factors = new ArrayList<>(node.factors());
    Predicate<Expr> leads =
        factor ->
            factor instanceof Rational
                || factor.base().equals(MINUS_ONE)
                || (factor.base().symbols().equals(Set.of(n)) && !(factor.base() instanceof Call));
    factors.sort(Comparator.comparing(factor -> !leads.test(factor)));
    return new Product(factors);
  }

  private Expr withSign(Expr expression) {
    return expression.rewrite(
        node -> {
          if (node.is(SIN) || node.is(COS)) {
            return node.has(n) ? shifted((Call) node) : node;
          } else if (node.base().equals(MINUS_ONE) && node.exponent().has(n)) {
            Expr exponent = Expansion.of(node.exponent());
            if (exponent.derivative(n) instanceof Rational slope && slope.isInteger()) {
              return MINUS_ONE.pow(exponent.minus(n.times(slope))).times(sign(slope));
            }
          }
          return node;
        });
  }

  private static Expr sign(Rational multiple) {
    return multiple.numerator().testBit(0) ? SIGN_OF_N : ONE;
  }

  private Expr shifted(Call wave) {
    Expr angle = Expansion.of(Simplifier.normal(wave.argument()));
    Rational turns =
        angle.terms().stream()
            .filter(term -> term.withoutCoefficient().equals(n.times(PI)))
            .map(Expr::coefficient)
            .findFirst()
            .orElse(ZERO);
    return turns.isZero() || !turns.isInteger()
        ? wave
        : wave.function().of(angle.minus(n.times(PI).times(turns))).times(sign(turns));
  }

  /** The whole n at which a factor that is linear in n vanishes, ascending. */
  public SortedSet<Integer> zeros(Expr expression) {
    SortedSet<Integer> zeros = new TreeSet<>();
    for (Expr factor : Simplifier.factor(withSign(expression)).factors()) {
      Polynomial.in(factor.base(), n)
          .filter(line -> line.degree() == 1 && factor.exponent().coefficient().signum() > 0)
          .map(line -> Simplifier.normal(line.coefficient(0).negate().over(line.leading())))
          .filter(root -> root instanceof Rational number && number.isInteger())
          .map(Rational.class::cast)
          .ifPresent(root -> zeros.add(within(root)));
    }
    return zeros;
  }

  private static int within(Rational root) {
    if (!root.isIntegerWithin(LARGEST)) {
      throw new LimitExceededException(
          "a term with an index above a million needs care of its own");
    }
    return root.intValue();
  }

  /** The whole n at which the expression, as it is written, divides by zero. */
  public SortedSet<Integer> poles(Expr expression) {
    SortedSet<Integer> poles = new TreeSet<>();
    expression
        .find(
            node -> node.exponent() instanceof Rational power && power.signum() < 0 && node.has(n))
        .forEach(divisor -> poles.addAll(zeros(divisor.base())));
    return poles;
  }
}
