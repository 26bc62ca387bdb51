package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Algebra that holds for the whole values of a letter n, such as sin nπ = 0, cos nπ = (−1)ⁿ and
 * (−1)²ⁿ = 1. The expressions are canonical.
 */
@Internal
public record WholeIndex(Symbol n) {
  /** Stands for (−1)ⁿ while an expression is simplified. */
  private static final Symbol SIGN_OF_N = Symbol.of("sign of n");

  /** Stands for n or for 2n − 1 while an expression is factored. */
  private static final Symbol UNIT = Symbol.of("unit of n");

  private static final int HIGHEST_DEGREE = 100;
  private static final int LARGEST = 1_000_000;

  /** The expression with whole multiples of nπ taken out of sines and cosines. */
  public Expr simplified(Expr expression) {
    return withSign(expression, false).substitute(SIGN_OF_N, MINUS_ONE.pow(n));
  }

  /** The formula for one value of n, with each hypergeometric series that then ends written out. */
  public Expr at(Expr formula, int value) {
    return formula
        .substitute(n, Rational.of(value))
        .rewrite(node -> node.is(HYPER) ? polynomial((Call) node) : node);
  }

  private static Expr polynomial(Call series) {
    List<Expr> upper = series.parts().get(0).parts();
    if (upper.isEmpty()
        || !(upper.get(0) instanceof Rational end
            && end.signum() <= 0
            && end.isIntegerWithin(HIGHEST_DEGREE))) {
      return series;
    }
    List<Expr> terms = new ArrayList<>(List.of(ONE));
    for (int k = 0; k < -end.intValue(); k++) {
      Rational shift = Rational.of(k);
      UnaryOperator<Expr> rising =
          list -> Expr.product(list.parts().stream().map(shift::plus).toList());
      terms.add(
          terms
              .get(k)
              .times(rising.apply(series.parts().get(0)))
              .over(rising.apply(series.parts().get(1)))
              .times(series.argument())
              .over(k + 1L));
    }
    return Expansion.of(Expr.sum(terms));
  }

  /** Whether exact algebra shows the expression to vanish for even and for odd n. */
  public boolean provesZero(Expr expression) {
    Expr signed = withSign(expression, true);
    return Stream.of(ONE, MINUS_ONE)
        .allMatch(sign -> NormalForm.provesZero(signed.substitute(SIGN_OF_N, sign)));
  }

  /**
   * In factors as a book has them: n² − 1 stays whole, and −(−1)ⁿ is (−1)ⁿ⁺¹. Parameters are taken
   * as positive.
   */
  public Expr tidy(Expr expression) {
    return tidy(expression, ONE);
  }

  /**
   * Likewise, and in powers of 2n − 1 if the other formula, such as sin (2n − 1)x, has that factor.
   */
  public Expr tidy(Expr expression, Expr beside) {
    Expr unit =
        beside.find(node -> node instanceof Sum && node.symbols().equals(Set.of(n))).stream()
            .filter(sum -> sum.derivative(n) instanceof Rational)
            .findFirst()
            .orElse(n);
    return Stream.of(withSign(expression, false), withSign(expression, true))
        .distinct()
        .map(signed -> factored(signed, unit))
        .min(Comparator.comparingInt(Simplifier::length))
        .orElseThrow();
  }

  private Expr factored(Expr expression, Expr unit) {
    Expr signed =
        outsideCalls(expression, UNIT.minus(unit.substitute(n, ZERO)).over(unit.derivative(n)));
    Expr even = signed.substitute(SIGN_OF_N, ONE);
    Expr odd = signed.substitute(SIGN_OF_N, MINUS_ONE);
    Expr linear =
        signed.has(SIGN_OF_N)
            ? even.plus(odd).plus(even.minus(odd).times(SIGN_OF_N)).over(2)
            : signed;
    return withoutMinus(withConjugatesJoined(Simplifier.factor(linear)))
        .substitute(Map.of(UNIT, unit, SIGN_OF_N, MINUS_ONE.pow(n)));
  }

  private Expr outsideCalls(Expr node, Expr value) {
    return node.equals(n)
        ? value
        : node instanceof Call || node.exponent().has(n)
            ? node
            : node.map(part -> outsideCalls(part, value));
  }

  /** With a² − b² for (a − b)(a + b), and each bracket positive for large n. */
  private static Expr withConjugatesJoined(Expr product) {
    List<Expr> factors = new ArrayList<>(product.factors());
    List<Expr> joined = new ArrayList<>();
    while (!factors.isEmpty()) {
      Expr factor = factors.remove(0);
      Expr base = factor.base();
      if (base instanceof Sum
          && base.has(UNIT)
          && factor.exponent() instanceof Rational power
          && power.isInteger()) {
        Expr mirror = base.substitute(UNIT, UNIT.negate());
        for (Expr partner : List.of(mirror, mirror.negate())) {
          if (factors.remove(partner.pow(power))) {
            base = Expansion.of(base.times(partner));
          }
        }
        boolean falls =
            Polynomial.in(base, UNIT)
                .filter(p -> p.leading().coefficient().signum() < 0)
                .isPresent();
        factor = falls ? base.negate().pow(power).times(MINUS_ONE.pow(power)) : base.pow(power);
      }
      joined.add(factor);
    }
    return Expr.product(joined);
  }

  /** A minus in front goes into the sign (−1)ⁿ, or else turns the last difference around. */
  private Expr withoutMinus(Expr product) {
    if (product.coefficient().signum() >= 0) {
      return product;
    } else if (product.factors().contains(SIGN_OF_N)) {
      return product.times(-1).over(SIGN_OF_N).times(MINUS_ONE.pow(n.plus(ONE)));
    }
    return product.factors().stream()
        .filter(
            factor ->
                factor.base() instanceof Sum
                    && factor.exponent() instanceof Rational power
                    && power.abs().isOne())
        .filter(
            factor ->
                factor.base().terms().stream().anyMatch(term -> term.coefficient().signum() < 0))
        .reduce((earlier, later) -> later)
        .map(
            factor ->
                product.times(-1).over(factor).times(factor.base().negate().pow(factor.exponent())))
        .orElse(product);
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
    factors.sort(
        Comparator.comparing((Expr factor) -> !leads.test(factor))
            .thenComparingInt(
                factor ->
                    leads.test(factor) && factor.base() instanceof Sum ? factor.base().size() : 0));
    return new Product(factors);
  }

  /**
   * Two signs may meet in a product, so their powers are reduced afterwards.
   *
   * @param toNearest whether cos(2nπ/3) becomes (−1)ⁿ cos(nπ/3) too, which may cancel another term
   */
  private Expr withSign(Expr expression, boolean toNearest) {
    return expression
        .rewrite(node -> signTakenOut(node, toNearest))
        .rewrite(
            node ->
                node.base().equals(SIGN_OF_N) && node.exponent() instanceof Rational power
                    ? sign(power)
                    : node);
  }

  private Expr signTakenOut(Expr node, boolean toNearest) {
    if ((node.is(SIN) || node.is(COS)) && node.has(n)) {
      return shifted((Call) node, toNearest);
    } else if (node.base().equals(MINUS_ONE) && node.exponent().has(n)) {
      Expr exponent = Expansion.of(node.exponent());
      if (exponent.derivative(n) instanceof Rational slope && slope.isInteger()) {
        return MINUS_ONE.pow(exponent.minus(n.times(slope))).times(sign(slope));
      }
    }
    return node;
  }

  private static Expr sign(Rational multiple) {
    return multiple.numerator().testBit(0) ? SIGN_OF_N : ONE;
  }

  private Expr shifted(Call wave, boolean toNearest) {
    Expr angle = Expansion.of(Simplifier.normal(wave.argument()));
    Rational turns =
        angle.terms().stream()
            .filter(term -> term.withoutCoefficient().equals(n.times(PI)))
            .map(Expr::coefficient)
            .findFirst()
            .orElse(ZERO);
    Rational whole = HALF.subtract(turns).floor().negate();
    return whole.isZero() || !(toNearest || turns.isInteger())
        ? wave
        : wave.function().of(angle.minus(n.times(PI).times(whole))).times(sign(whole));
  }

  /** The whole n at which a factor that is linear in n vanishes, ascending. */
  public SortedSet<Integer> zeros(Expr expression) {
    SortedSet<Integer> zeros = new TreeSet<>();
    for (Expr factor : Simplifier.factor(withSign(expression, false)).factors()) {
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
