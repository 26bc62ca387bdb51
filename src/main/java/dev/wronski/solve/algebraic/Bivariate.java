package dev.wronski.solve.algebraic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.normal.CheckedFactors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * An immutable polynomial in x and y over the rationals.
 *
 * @param content the number that multiplies {@code whole}
 * @param whole with coprime whole coefficients, the leading one positive; never changed in place
 */
record Bivariate(Rational content, MultivariatePolynomial<BigInteger> whole)
    implements Comparable<Bivariate> {
  static final Bivariate ZERO = of(Map.of());
  static final Bivariate ONE = of(Bidegree.UNIT);

  static Bivariate of(Bidegree monomial) {
    return of(Map.of(monomial, Rational.ONE));
  }

  static Bivariate of(Map<Bidegree, Rational> terms) {
    Rational unit = terms.values().stream().reduce(Rational.ZERO, Rational::commonMeasure);
    var whole = MultivariatePolynomial.zero(2, Rings.Z, MonomialOrder.GRLEX);
    terms.forEach(
        (monomial, coefficient) -> {
          if (!coefficient.isZero()) {
            whole.add(
                new Monomial<>(
                    new int[] {monomial.x(), monomial.y()}, integer(coefficient.divide(unit))));
          }
        });
    return scaled(unit, whole);
  }

  /** The monomials with these coefficients; those beyond the last coefficient are left out. */
  static Bivariate of(List<Bidegree> monomials, List<Rational> coefficients) {
    Map<Bidegree, Rational> terms = new HashMap<>();
    for (int k = 0; k < coefficients.size(); k++) {
      terms.put(monomials.get(k), coefficients.get(k));
    }
    return of(terms);
  }

  /** The expression, if it is a polynomial over the rationals with no exponent above the bound. */
  static Optional<Bivariate> of(Expr expression, Symbol x, Symbol y, int highest) {
    Map<Bidegree, Rational> terms = new HashMap<>();
    for (Expr term : Expansion.of(expression).terms()) {
      int[] exponents = new int[2];
      for (Expr factor : term.factors()) {
        int variable = List.<Expr>of(x, y).indexOf(factor.base());
        if (variable >= 0
            && factor.exponent() instanceof Rational power
            && power.signum() > 0
            && power.isIntegerWithin(highest)) {
          exponents[variable] = power.intValue();
        } else if (!(factor instanceof Rational)) {
          return Optional.empty();
        }
      }
      terms.put(new Bidegree(exponents[0], exponents[1]), term.coefficient());
    }
    return Optional.of(of(terms));
  }

  private static Bivariate scaled(Rational scale, MultivariatePolynomial<BigInteger> whole) {
    if (whole.isZero() || scale.isZero()) {
      return new Bivariate(Rational.ZERO, whole.createZero());
    }
    BigInteger size = whole.content().abs();
    BigInteger content = whole.signumOfLC() < 0 ? size.negate() : size;
    return new Bivariate(scale.multiply(rational(content)), whole.clone().divideExact(content));
  }

  private static BigInteger integer(Rational number) {
    return new BigInteger(number.numerator());
  }

  private static Rational rational(BigInteger number) {
    return Rational.of(new java.math.BigInteger(number.toByteArray()));
  }

  NavigableMap<Bidegree, Rational> terms() {
    NavigableMap<Bidegree, Rational> terms = new TreeMap<>();
    for (var term : whole) {
      terms.put(
          new Bidegree(term.exponents[0], term.exponents[1]),
          content.multiply(rational(term.coefficient)));
    }
    return terms;
  }

  Expr at(Symbol x, Symbol y) {
    return Expr.sum(
        terms().entrySet().stream()
            .map(
                term ->
                    Expr.product(
                        List.of(
                            term.getValue(), x.pow(term.getKey().x()), y.pow(term.getKey().y()))))
            .toList());
  }

  boolean isZero() {
    return content.isZero();
  }

  /** The number of terms. */
  int size() {
    return whole.size();
  }

  int degree() {
    return whole.degree();
  }

  int degreeInY() {
    return whole.degree(1);
  }

  /** The multiple with coprime whole coefficients, the leading one positive. */
  Bivariate primitive() {
    return isZero() ? this : new Bivariate(Rational.ONE, whole);
  }

  Bivariate plus(Bivariate other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Rational unit = content.commonMeasure(other.content);
    return scaled(unit, inUnitsOf(unit).add(other.inUnitsOf(unit)));
  }

  private MultivariatePolynomial<BigInteger> inUnitsOf(Rational unit) {
    return whole.clone().multiply(integer(content.divide(unit)));
  }

  Bivariate minus(Bivariate other) {
    return plus(other.negate());
  }

  Bivariate negate() {
    return times(Rational.MINUS_ONE);
  }

  Bivariate times(Rational factor) {
    return factor.isZero() ? ZERO : new Bivariate(content.multiply(factor), whole);
  }

  Bivariate times(Bivariate other) {
    return new Bivariate(content.multiply(other.content), whole.clone().multiply(other.whole));
  }

  Bivariate pow(int exponent) {
    return IntStream.range(0, exponent).mapToObj(k -> this).reduce(ONE, Bivariate::times);
  }

  /** The quotient, if the division leaves no remainder. */
  Optional<Bivariate> over(Bivariate divisor) {
    return Optional.ofNullable(MultivariateDivision.divideOrNull(whole, divisor.whole))
        .map(quotient -> new Bivariate(content.divide(divisor.content), quotient));
  }

  Bivariate byX() {
    return scaled(content, whole.derivative(0));
  }

  Bivariate byY() {
    return scaled(content, whole.derivative(1));
  }

  Bivariate gcd(Bivariate other) {
    return scaled(Rational.ONE, PolynomialMethods.PolynomialGCD(whole, other.whole)).primitive();
  }

  /** The primitive irreducible factors, lowest first, with their multiplicities. */
  NavigableMap<Bivariate, Integer> factors() {
    NavigableMap<Bivariate, Integer> factors = new TreeMap<>();
    if (degree() > 0) {
      Budget.stopIfInterrupted();
      // Rings would leave a monomial in one piece.
      var monomial = whole.monomialContent();
      factors.put(of(new Bidegree(1, 0)), monomial.exponents[0]);
      factors.put(of(new Bidegree(0, 1)), monomial.exponents[1]);
      factors.values().removeIf(power -> power == 0);
      var found = CheckedFactors.of(whole.clone().divideDegreeVectorOrNull(monomial));
      for (int i = 0; i < found.size(); i++) {
        Bivariate factor = scaled(Rational.ONE, found.get(i).setOrdering(MonomialOrder.GRLEX));
        factors.merge(factor.primitive(), found.getExponent(i), Integer::sum);
      }
      factors.remove(ONE);
    }
    return factors;
  }

  @Override
  public int compareTo(Bivariate other) {
    if (degree() != other.degree()) {
      return degree() - other.degree();
    }
    return minus(other).content.signum();
  }
}
