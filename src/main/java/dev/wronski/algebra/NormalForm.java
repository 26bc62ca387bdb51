package dev.wronski.algebra;

import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Kernels.Domain;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Exact proofs of identities. Every rule used holds wherever all parts of the expression are real,
 * or, if it mentions i, for all complex values. Failing to prove something refutes nothing.
 */
public final class NormalForm {
  static final long STEPS = 150_000;

  private final Field field;
  private final Fraction value;

  private NormalForm(Field field, Fraction value) {
    this.field = field;
    this.value = value;
  }

  /** The normal form of a canonical expression; empty if it is undefined or takes too much work. */
  public static Optional<NormalForm> of(Expr expression) {
    return of(List.of(expression)).map(forms -> forms.get(0));
  }

  private static Optional<List<NormalForm>> of(List<Expr> expressions) {
    try {
      Field field = new Field(new Budget(STEPS));
      Expr all = new Tuple(expressions);
      Kernels kernels = new Kernels(field, exactDomain(all), SIN);
      return Optional.of(
          Trigonometry.expand(HypergeometricEquation.reduce(all)).parts().stream()
              .map(part -> new NormalForm(field, kernels.of(part)))
              .toList());
    } catch (LimitExceededException | ArithmeticException beyondReach) {
      return Optional.empty();
    }
  }

  static Domain exactDomain(Expr expression) {
    return expression.has(Constant.I) ? Domain.COMPLEX : Domain.REAL;
  }

  public static boolean provesZero(Expr expression) {
    return expression instanceof Rational
        ? expression.isZero()
        : of(expression).filter(NormalForm::isZero).isPresent();
  }

  /**
   * Proves that an expression vanishes along the curve {@code relation = 0}, by dividing it by the
   * relation as polynomials in a kernel that contains one of the symbols.
   */
  public static boolean provesZeroGiven(Expr expression, Expr relation, Set<Symbol> symbols) {
    try {
      return of(List.of(expression, relation))
          .filter(forms -> forms.get(0).isMultipleOf(forms.get(1), symbols))
          .isPresent();
    } catch (LimitExceededException beyondReach) {
      return false;
    }
  }

  private boolean isMultipleOf(NormalForm relation, Set<Symbol> symbols) {
    if (isZero() || relation.isZero()) {
      return isZero();
    }
    Terms divisor = relation.value.numerator().primitive();
    return divisor.kernels().stream()
        .filter(
            kernel ->
                field.kernel(kernel).relation() == null
                    && field.kernel(kernel).expression().anyMatch(symbols::contains))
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
    return field.reduce(remainder).numerator();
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

  public boolean isZero() {
    return value.isZero();
  }

  /** An equal expression in which everything that cancels exactly has been cancelled. */
  public Expr expression() {
    return field.expression(value);
  }
}
