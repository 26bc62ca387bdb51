package dev.wronski.algebra;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A polynomial in one indeterminate whose coefficients are expressions in normal form.
 *
 * @param coefficients from the constant term up; the last is not zero
 */
public record Polynomial(List<Expr> coefficients) {
  private static final int HIGHEST_DEGREE = 500;

  /** Brings the coefficients to normal form and drops leading zeros. */
  public Polynomial {
    List<Expr> normal = new ArrayList<>(coefficients.stream().map(Simplifier::normal).toList());
    while (!normal.isEmpty() && normal.get(normal.size() - 1).isZero()) {
      normal.remove(normal.size() - 1);
    }
    coefficients = List.copyOf(normal);
  }

  public static Polynomial of(Expr... coefficients) {
    return new Polynomial(List.of(coefficients));
  }

  /** The expression as a polynomial in x, if multiplying it out makes it one. */
  public static Optional<Polynomial> in(Expr expression, Expr x) {
    List<Expr> coefficients = new ArrayList<>();
    for (Map.Entry<Expr, Expr> term :
        Expansion.collect(expression, factor -> factor.has(x)).entrySet()) {
      Expr key = term.getKey();
      Expr power =
          key.equals(ONE)
              ? ZERO
              : key.equals(x) ? ONE : key.base().equals(x) ? key.exponent() : MINUS_ONE;
      if (!(power instanceof Rational degree
          && degree.signum() >= 0
          && degree.isIntegerWithin(HIGHEST_DEGREE))) {
        return Optional.empty();
      }
      while (coefficients.size() <= degree.intValue()) {
        coefficients.add(ZERO);
      }
      coefficients.set(degree.intValue(), term.getValue());
    }
    return Optional.of(new Polynomial(coefficients));
  }

  private static Polynomial tabulate(int length, IntFunction<Expr> coefficient) {
    return new Polynomial(IntStream.range(0, length).mapToObj(coefficient).toList());
  }

  /** The degree; -1 for the zero polynomial. */
  public int degree() {
    return coefficients.size() - 1;
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  public Expr coefficient(int power) {
    return power >= 0 && power <= degree() ? coefficients.get(power) : ZERO;
  }

  public Expr leading() {
    return coefficient(degree());
  }

  /** The lowest power that occurs in a polynomial that is not zero. */
  public int lowestPower() {
    return IntStream.rangeClosed(0, degree())
        .filter(k -> !coefficient(k).isZero())
        .findFirst()
        .orElseThrow();
  }

  public Polynomial plus(Polynomial other) {
    return tabulate(
        Math.max(degree(), other.degree()) + 1, k -> coefficient(k).plus(other.coefficient(k)));
  }

  public Polynomial minus(Polynomial other) {
    return plus(other.times(MINUS_ONE));
  }

  public Polynomial times(Expr factor) {
    return tabulate(degree() + 1, k -> coefficient(k).times(factor));
  }

  public Polynomial times(Polynomial other) {
    return tabulate(
        degree() + other.degree() + 1,
        k ->
            Expr.sum(
                IntStream.rangeClosed(Math.max(0, k - other.degree()), Math.min(k, degree()))
                    .mapToObj(j -> coefficient(j).times(other.coefficient(k - j)))
                    .toList()));
  }

  public Polynomial pow(int exponent) {
    return Collections.nCopies(exponent, this).stream().reduce(of(ONE), Polynomial::times);
  }

  /** The product with a power of the indeterminate; a negative one drops the lowest terms. */
  public Polynomial raised(int by) {
    return tabulate(degree() + 1 + by, k -> coefficient(k - by));
  }

  public Polynomial monic() {
    return times(leading().pow(-1));
  }

  public Polynomial derivative() {
    return tabulate(degree(), k -> coefficient(k + 1).times(k + 1));
  }

  /** The antiderivative with no constant term. */
  public Polynomial integral() {
    return tabulate(degree() + 2, k -> k == 0 ? ZERO : coefficient(k - 1).over(k));
  }

  /** P(x + by), by Horner's rule. */
  public Polynomial shifted(Expr by) {
    if (by.isZero()) {
      return this;
    }
    Polynomial result = of();
    for (int k = degree(); k >= 0; k--) {
      Polynomial sofar = result;
      Expr constant = coefficient(k);
      result =
          tabulate(
              sofar.degree() + 2,
              j ->
                  sofar
                      .coefficient(j)
                      .times(by)
                      .plus(j == 0 ? constant : sofar.coefficient(j - 1)));
    }
    return result;
  }

  /** The power series of 1/P, cut after the given degree. P(0) must not be zero. */
  public Polynomial reciprocalSeries(int degree) {
    Expr first = Simplifier.normal(coefficient(0).pow(-1));
    List<Expr> series = new ArrayList<>(List.of(first));
    for (int k = 1; k <= degree; k++) {
      List<Expr> terms = new ArrayList<>();
      for (int j = 1; j <= Math.min(k, degree()); j++) {
        terms.add(coefficient(j).times(series.get(k - j)));
      }
      series.add(Simplifier.normal(Expr.sum(terms).times(first).negate()));
    }
    return new Polynomial(series);
  }

  /** The quotient and remainder of a division. */
  public record Division(Polynomial quotient, Polynomial remainder) {}

  public Division divide(Polynomial divisor) {
    Expr[] quotient = new Expr[Math.max(0, degree() - divisor.degree() + 1)];
    List<Expr> remainder = new ArrayList<>(coefficients);
    for (int k = quotient.length - 1; k >= 0; k--) {
      quotient[k] =
          Simplifier.normal(remainder.remove(k + divisor.degree()).over(divisor.leading()));
      for (int j = 0; j < divisor.degree(); j++) {
        remainder.set(
            k + j,
            Simplifier.normal(
                remainder.get(k + j).minus(quotient[k].times(divisor.coefficient(j)))));
      }
    }
    return new Division(of(quotient), new Polynomial(remainder));
  }

  /** The value at x, as a sum of powers. */
  public Expr at(Expr x) {
    return Expr.sum(
        IntStream.rangeClosed(0, degree()).mapToObj(k -> coefficient(k).times(x.pow(k))).toList());
  }

  /** The irreducible factors of positive degree, over the field of the coefficients. */
  public Map<Polynomial, Integer> factors() {
    Symbol x = Symbol.of("x of a polynomial");
    Map<Polynomial, Integer> factors = new LinkedHashMap<>();
    for (Expr factor : Simplifier.factor(at(x)).factors()) {
      if (factor.has(x)) {
        factors.merge(
            in(factor.base(), x).orElseThrow(),
            ((Rational) factor.exponent()).intValue(),
            Integer::sum);
      }
    }
    return factors;
  }

  /** Whether every coefficient is a fraction. */
  @Internal
  public boolean isRational() {
    return coefficients.stream().allMatch(Rational.class::isInstance);
  }

  /**
   * The roots of a monic, squarefree, rational polynomial, as calls of {@link Function#POLYROOT}.
   */
  @Internal
  public List<Expr> numberedRoots() {
    Rational measure =
        coefficients.stream().map(Rational.class::cast).reduce(ZERO, Rational::commonMeasure);
    Tuple descending = new Tuple(reversed(times(measure.reciprocal()).coefficients));
    return IntStream.rangeClosed(1, degree())
        .mapToObj(k -> POLYROOT.of(descending, Rational.of(k)))
        .toList();
  }

  /** The polynomial by which a numbered root is defined. */
  @Internal
  public static Polynomial defining(Expr numberedRoot) {
    return new Polynomial(reversed(numberedRoot.parts().get(0).parts()));
  }

  private static List<Expr> reversed(List<Expr> list) {
    return IntStream.rangeClosed(1, list.size()).mapToObj(k -> list.get(list.size() - k)).toList();
  }

  /** The polynomial with each coefficient changed. */
  public Polynomial map(UnaryOperator<Expr> change) {
    return new Polynomial(coefficients.stream().map(change).toList());
  }

  /** The monic greatest common divisor. */
  public Polynomial gcd(Polynomial other) {
    return other.isZero() ? monic() : other.gcd(divide(other).remainder());
  }

  /** The quotient by a divisor modulo a polynomial that is coprime to it, of the lowest degree. */
  @Internal
  public Polynomial overModulo(Polynomial divisor, Polynomial modulus) {
    return times(divisor.inverseModulo(modulus)).divide(modulus).remainder();
  }

  /** The inverse modulo a coprime polynomial, by Euclid's algorithm. */
  public Polynomial inverseModulo(Polynomial modulus) {
    Polynomial rest = divide(modulus).remainder();
    if (rest.degree() <= 0) {
      return of(rest.leading().pow(-1));
    }
    return of(ONE).minus(modulus.times(modulus.inverseModulo(rest))).divide(rest).quotient();
  }
}
