package dev.wronski.algebra.series;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Constants of any kind, in normal form, and with parameters factored. One with parameters counts
 * as zero only if it always is, and parameters under a root or a logarithm are taken as positive.
 */
public final class ExactScalars implements Scalars<Expr> {
  private static final long STEPS = 100_000_000;
  private static final long STEPS_PER_NODE = 40;
  private static final Symbol ROOT = Symbol.of("numbered root");

  private final Budget budget = new Budget(STEPS);
  private final Set<Expr> divisors = new LinkedHashSet<>();

  /** The constants with parameters that were divided by, and so are assumed not to be zero. */
  public Set<Expr> divisors() {
    return Collections.unmodifiableSet(divisors);
  }

  @Override
  public Expr of(Expr constant) {
    Expr tree = constant.canonical();
    if (tree.symbols().isEmpty()) {
      return normal(tree);
    }
    return tree.factors().stream()
        .map(
            factor ->
                FactoredForm.isBracket(factor)
                    ? sum(factor.base().terms().stream().map(this::of).toList())
                        .pow(factor.exponent())
                    : normal(factor))
        .reduce(ONE, this::multiply);
  }

  @Override
  public Expr add(Expr a, Expr b) {
    if (a.isZero() || b.isZero()) {
      return a.isZero() ? b : a;
    }
    return a instanceof Rational p && b instanceof Rational q
        ? normal(p.add(q))
        : sum(List.of(a, b));
  }

  @Override
  public Expr multiply(Expr a, Expr b) {
    return product(a instanceof Rational p && b instanceof Rational q ? p.multiply(q) : a.times(b));
  }

  @Override
  public Expr inverse(Expr a) {
    if (!a.symbols().isEmpty()) {
      divisors.add(a);
    } else if (a.terms().size() > 1
        && Math.abs(Signs.roughly(a)) < 1e-12 * Math.abs(Signs.roughly(a.terms().get(0)))) {
      throw new LimitExceededException("it could not tell whether a divisor is zero");
    }
    return product(a.pow(-1));
  }

  @Override
  public boolean isZero(Expr a) {
    return a.isZero();
  }

  @Override
  public Expr expression(Expr a) {
    return a;
  }

  @Override
  public Expr dot(List<Expr> left, List<Expr> right) {
    Expr numbers = ZERO;
    List<Expr> others = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      if (left.get(i) instanceof Rational && right.get(i) instanceof Rational) {
        numbers = add(numbers, multiply(left.get(i), right.get(i)));
      } else {
        others.add(left.get(i).times(right.get(i)));
      }
    }
    return others.isEmpty() ? numbers : sum(List.of(Expr.sum(others), numbers));
  }

  private Expr sum(List<Expr> terms) {
    Expr sum = Expr.sum(terms);
    if (sum.symbols().isEmpty()) {
      return normal(sum);
    }
    budget.spend(sum.size() * STEPS_PER_NODE);
    return product(sum instanceof Sum ? FactoredForm.ofSum(sum, this::normal) : sum);
  }

  private Expr product(Expr product) {
    return product instanceof Rational || product.symbols().isEmpty()
        ? normal(product)
        : FactoredForm.ofProduct(product, this::normal);
  }

  private Expr normal(Expr constant) {
    if (constant instanceof Rational number) {
      budget.spend(3 + (long) number.bitLength() * number.bitLength() / 1500);
      return number;
    }
    long longest =
        constant.find(Rational.class::isInstance).stream()
            .mapToLong(number -> ((Rational) number).bitLength())
            .max()
            .orElse(0);
    budget.spend(constant.size() * (STEPS_PER_NODE + longest * longest / 1500));
    Set<Expr> roots = constant.find(node -> node.is(POLYROOT));
    return roots.size() == 1
        ? inNumberField(constant, roots.iterator().next())
        : Simplifier.normal(constant);
  }

  /** A rational function of a numbered root, as a polynomial in it of the lowest degree. */
  private static Expr inNumberField(Expr constant, Expr root) {
    Polynomial modulus = Polynomial.defining(root);
    Simplifier.Ratio ratio = Simplifier.ratio(constant.substitute(root, ROOT));
    return Polynomial.in(ratio.numerator(), ROOT)
        .flatMap(
            top ->
                Polynomial.in(ratio.denominator(), ROOT)
                    .map(bottom -> top.overModulo(bottom, modulus).at(root)))
        .orElseGet(() -> Simplifier.normal(constant));
  }
}
