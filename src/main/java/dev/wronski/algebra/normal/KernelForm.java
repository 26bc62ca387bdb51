package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier.Ratio;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An expression as one fraction in its kernels, and the ways to write that out again. */
public final class KernelForm {
  /** Which rules about roots and logarithms may be used. */
  public enum Domain {
    /** Only those that hold for all complex values. */
    COMPLEX,
    /** Those that hold wherever every part of the expression is real: √(x²) = |x|. */
    REAL,
    /** Those that hold where everything is positive: √(x²) = x. For searching, never for proof. */
    POSITIVE
  }

  private static final long STEPS = 150_000;

  private final KernelTable table;
  private final Fraction value;

  private KernelForm(KernelTable table, Fraction value) {
    this.table = table;
    this.value = value;
  }

  /**
   * The form of a canonical expression. Squares of {@code squared}, which is SIN or COS, are
   * replaced by Pythagoras's theorem.
   *
   * @throws UndefinedException if a divisor or the argument of a logarithm turns out to be zero
   * @throws LimitExceededException if it takes too much work
   */
  public static KernelForm of(Expr expression, Domain domain, Function squared) {
    KernelTable table = new KernelTable(new Budget(STEPS));
    return new KernelForm(table, new Kernels(table, domain, squared).of(expression));
  }

  /** Forms for a proof: they share their kernels, and every exact rule is applied to them. */
  public static List<KernelForm> exact(List<Expr> expressions) {
    KernelTable table = new KernelTable(new Budget(STEPS));
    Expr all = new Tuple(expressions);
    Kernels kernels = new Kernels(table, exactDomain(all), SIN);
    return Linearity.split(Trigonometry.expand(HypergeometricEquation.reduce(all))).parts().stream()
        .map(part -> new KernelForm(table, kernels.of(part)))
        .toList();
  }

  public static Domain exactDomain(Expr expression) {
    return expression.has(Constant.I) ? Domain.COMPLEX : Domain.REAL;
  }

  public boolean isZero() {
    return value.isZero();
  }

  /** The fraction as it stands, in which numerator and denominator may have a common factor. */
  public Expr expression() {
    return table.expression(value);
  }

  public Expr inLowestTerms() {
    return table.expression(Factoring.cancel(value, table));
  }

  /** The numerator as it stands, without negative powers. */
  public Expr numerator() {
    Terms top = value.numerator();
    return table.expression(top.scaled(ONE, clearing(top)));
  }

  /** The least monomial that rids the terms of negative powers. */
  private static Monomial clearing(Terms terms) {
    return terms.commonMonomial().common(Monomial.UNIT).inverse();
  }

  public Ratio ratio() {
    Fraction lowest = Factoring.cancel(value, table);
    if (lowest.isZero()) {
      return new Ratio(ZERO, ONE);
    }
    Monomial clearing = clearing(lowest.numerator());
    Rational scale = Rational.of(lowest.numerator().content().denominator());
    Terms denominator = Terms.of(scale, clearing);
    Budget budget = new Budget(STEPS);
    for (Map.Entry<Terms, Integer> factor : lowest.denominator().entrySet()) {
      for (int k = 0; k < factor.getValue(); k++) {
        denominator = denominator.times(factor.getKey(), budget);
      }
    }
    return new Ratio(
        table.expression(lowest.numerator().scaled(scale, clearing)),
        table.expression(denominator));
  }

  public Expr factored() {
    return factored(Factoring.cancel(value, table), true);
  }

  /** The fraction in lowest terms, written in each way that might be the shortest. */
  public List<Expr> forms() {
    Fraction lowest = Factoring.cancel(value, table);
    List<Expr> forms = new ArrayList<>(List.of(table.expression(lowest)));
    if (lowest.numerator().size() > 1 || !lowest.denominator().isEmpty()) {
      forms.add(factored(lowest, false));
    }
    if (lowest.denominator().size() > 1
        && lowest.denominator().values().stream().distinct().count() == 1) {
      Budget budget = new Budget(STEPS);
      Terms product =
          lowest.denominator().keySet().stream().reduce(Terms.UNIT, (a, b) -> a.times(b, budget));
      forms.add(
          factored(
              new Fraction(
                  lowest.numerator(),
                  Map.of(product, lowest.denominator().values().iterator().next())),
              false));
    }
    return forms;
  }

  private Expr factored(Fraction fraction, boolean fully) {
    Terms numerator = fraction.numerator();
    if (fraction.isZero()) {
      return ZERO;
    }
    List<Expr> factors =
        new ArrayList<>(List.of(numerator.content(), table.expression(numerator.commonMonomial())));
    Map<Terms, Integer> powers =
        new LinkedHashMap<>(
            fully || !fraction.denominator().isEmpty()
                ? Factoring.irreducible(numerator, table)
                : Map.of(numerator.primitive(), 1));
    fraction.denominator().forEach((factor, power) -> powers.merge(factor, -power, Integer::sum));
    powers.forEach(
        (factor, power) -> {
          Expr sum = table.expression(factor);
          boolean flip = sum.terms().get(0).coefficient().signum() < 0;
          factors.add(
              (flip ? sum.negate() : sum).pow(power).times(flip && power % 2 != 0 ? -1 : 1));
        });
    return Abbreviations.withoutLeadingMinus(Expr.product(factors));
  }

  /** Whether division by the other, as polynomials in a kernel with a symbol, leaves nothing. */
  public boolean isMultipleOf(KernelForm relation, Set<Symbol> symbols) {
    if (isZero() || relation.isZero()) {
      return isZero();
    }
    Terms divisor = relation.value.numerator().primitive();
    return divisor.kernels().stream()
        .filter(
            kernel ->
                table.kernel(kernel).relation() == null
                    && table.kernel(kernel).expression().anyMatch(symbols::contains))
        .sorted(Comparator.comparing(kernel -> degree(divisor, kernel)))
        .limit(3)
        .anyMatch(
            kernel -> pseudoRemainder(value.numerator().primitive(), divisor, kernel).size() == 0);
  }

  private Terms pseudoRemainder(Terms dividend, Terms divisor, int kernel) {
    Budget budget = new Budget(STEPS);
    Rational degree = degree(divisor, kernel);
    Terms remainder = dividend;
    while (remainder.size() > 0 && degree(remainder, kernel).compareTo(degree) >= 0) {
      Terms scaled = remainder.times(leading(divisor, kernel, degree), budget);
      Terms multiple = divisor.times(leading(remainder, kernel, degree), budget);
      remainder = scaled.plus(multiple.scaled(MINUS_ONE, Monomial.UNIT));
    }
    return table.reduce(remainder).numerator();
  }

  private static Rational degree(Terms terms, int kernel) {
    return terms.map().keySet().stream()
        .map(monomial -> monomial.degreeIn(kernel))
        .max(Comparator.naturalOrder())
        .orElse(ZERO);
  }

  /** The terms of highest degree in the kernel, divided by a power of it. */
  private static Terms leading(Terms terms, int kernel, Rational lowered) {
    Rational degree = degree(terms, kernel);
    Map<Monomial, Rational> top = new LinkedHashMap<>(terms.map());
    top.keySet().removeIf(monomial -> !monomial.degreeIn(kernel).equals(degree));
    return new Terms(top).scaled(ONE, Monomial.of(kernel, lowered.negate()));
  }
}
