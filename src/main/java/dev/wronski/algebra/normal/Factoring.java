package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Factors and cancels sums of monomials with the Rings library. Each kernel becomes a variable, in
 * units small enough to make its exponents whole. Rings cannot be interrupted, so sums that are too
 * large for it are left as they are.
 */
final class Factoring {
  private static final int HIGHEST_DEGREE = 120;
  private static final int MOST_TERMS = 600;
  private static final int LONGEST_COEFFICIENT = 2000;

  /** An exponential such as e^(100t) is a variable itself, and not a high power of e^t. */
  private static final Rational STEEP = Rational.of(24);

  private final List<Integer> kernels = new ArrayList<>();
  private final List<Rational> units = new ArrayList<>();
  private boolean feasible = true;

  /** Chooses variables for primitive sums. */
  private Factoring(Collection<Terms> sums, KernelTable table) {
    Map<Integer, Rational> measures = new TreeMap<>();
    for (Terms sum : sums) {
      feasible &=
          sum.size() <= MOST_TERMS
              && sum.map().values().stream().allMatch(c -> c.bitLength() <= LONGEST_COEFFICIENT);
      for (Monomial monomial : sum.map().keySet()) {
        for (int i = 0; i < monomial.length(); i++) {
          measures.merge(monomial.kernel(i), monomial.exponent(i).abs(), Rational::commonMeasure);
        }
      }
    }
    measures.replaceAll(
        (kernel, measure) ->
            table.kernel(kernel).head() == Function.EXP && measure.compareTo(STEEP) > 0
                ? measure
                : measure.commonMeasure(ONE));
    kernels.addAll(measures.keySet());
    units.addAll(measures.values());
    for (Terms sum : sums) {
      for (Monomial monomial : sum.map().keySet()) {
        for (int v = 0; v < kernels.size(); v++) {
          feasible &=
              monomial
                  .degreeIn(kernels.get(v))
                  .divide(units.get(v))
                  .isIntegerWithin(HIGHEST_DEGREE);
        }
      }
    }
  }

  /** The irreducible factors of the sum's primitive part, with their multiplicities. */
  static Map<Terms, Integer> irreducible(Terms sum, KernelTable table) {
    return factors(sum, true, table);
  }

  /** Coprime squarefree factors of the sum's primitive part, with their multiplicities. */
  static Map<Terms, Integer> squarefree(Terms sum, KernelTable table) {
    return factors(sum, false, table);
  }

  private static Map<Terms, Integer> factors(Terms sum, boolean fully, KernelTable table) {
    if (sum.size() <= 1) {
      return Map.of();
    }
    Terms primitive = sum.primitive();
    Factoring variables = new Factoring(List.of(primitive), table);
    if (!variables.feasible
        || (sum.size() == 2 && !fully)
        || variables.isPlainlyIrreducible(primitive)
        || variables.isQuadraticWithoutRoots(primitive)) {
      return Map.of(primitive, 1);
    }
    Budget.stopIfInterrupted();
    PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>>
        found =
            fully
                ? CheckedFactors.of(variables.polynomial(primitive))
                : PolynomialMethods.FactorSquareFree(variables.polynomial(primitive));
    // Rings finds factors in a random order, and results must not depend on it.
    Map<Terms, Integer> factors = new TreeMap<>(Comparator.comparing(variables::polynomial));
    for (int i = 0; i < found.size(); i++) {
      factors.merge(variables.terms(found.get(i)).primitive(), found.getExponent(i), Integer::sum);
    }
    factors.remove(Terms.UNIT);
    return new LinkedHashMap<>(factors);
  }

  /** A primitive sum that is linear in some variable, which occurs in one term only. */
  private boolean isPlainlyIrreducible(Terms sum) {
    return IntStream.range(0, kernels.size())
        .anyMatch(
            v ->
                sum.map().keySet().stream()
                    .map(monomial -> monomial.degreeIn(kernels.get(v)))
                    .reduce(ZERO, Rational::add)
                    .equals(units.get(v)));
  }

  /** A quadratic in one variable, or a form in two, whose discriminant is no square. */
  private boolean isQuadraticWithoutRoots(Terms sum) {
    BigInteger[] coefficients = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
    for (Map.Entry<Monomial, Rational> term : sum.map().entrySet()) {
      int[] powers = exponents(term.getKey());
      if (powers.length > 2
          || powers[0] > 2
          || (powers.length == 2 && powers[0] + powers[1] != 2)) {
        return false;
      }
      coefficients[powers[0]] = term.getValue().numerator();
    }
    BigInteger discriminant =
        coefficients[1].pow(2).subtract(coefficients[0].multiply(coefficients[2]).shiftLeft(2));
    return discriminant.signum() < 0 || discriminant.sqrtAndRemainder()[1].signum() != 0;
  }

  private int[] exponents(Monomial monomial) {
    int[] exponents = new int[kernels.size()];
    Arrays.setAll(
        exponents, v -> monomial.degreeIn(kernels.get(v)).divide(units.get(v)).intValue());
    return exponents;
  }

  /** The fraction in lowest terms, over irreducible factors. */
  static Fraction cancel(Fraction fraction, KernelTable table) {
    if (fraction.denominator().isEmpty()) {
      return fraction;
    }
    Map<Terms, Integer> denominator = new LinkedHashMap<>();
    fraction
        .denominator()
        .forEach(
            (factor, power) ->
                (factor.size() == 1 ? Map.of(factor, 1) : irreducible(factor, table))
                    .forEach(
                        (part, count) -> denominator.merge(part, count * power, Integer::sum)));
    Terms numerator = fraction.numerator();
    for (Terms factor : List.copyOf(denominator.keySet())) {
      while (denominator.containsKey(factor)) {
        Optional<Terms> quotient = divide(numerator, factor, table);
        if (quotient.isEmpty()) {
          break;
        }
        numerator = quotient.get();
        denominator.computeIfPresent(factor, (key, power) -> power == 1 ? null : power - 1);
      }
    }
    return new Fraction(numerator, denominator);
  }

  private static Optional<Terms> divide(Terms sum, Terms factor, KernelTable table) {
    if (factor.size() == 1) {
      Monomial monomial = factor.commonMonomial();
      return sum.commonMonomial().degreeIn(monomial.kernel(0)).compareTo(ONE) >= 0
          ? Optional.of(sum.scaled(ONE, monomial.inverse()))
          : Optional.empty();
    } else if (sum.size() == 1 || !sum.kernels().containsAll(factor.kernels())) {
      return Optional.empty();
    }
    Terms primitive = sum.primitive();
    Factoring variables = new Factoring(List.of(primitive, factor), table);
    if (!variables.feasible) {
      return Optional.empty();
    }
    return Optional.ofNullable(
            MultivariateDivision.divideOrNull(
                variables.polynomial(primitive), variables.polynomial(factor)))
        .map(quotient -> variables.terms(quotient).scaled(sum.content(), sum.commonMonomial()));
  }

  private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial(Terms sum) {
    var polynomial = MultivariatePolynomial.zero(kernels.size(), Rings.Z, MonomialOrder.DEFAULT);
    sum.map()
        .forEach(
            (monomial, coefficient) ->
                polynomial.add(
                    new cc.redberry.rings.poly.multivar.Monomial<>(
                        exponents(monomial),
                        new cc.redberry.rings.bigint.BigInteger(coefficient.numerator()))));
    return polynomial;
  }

  private Terms terms(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial) {
    Map<Monomial, Rational> terms = new LinkedHashMap<>();
    for (var term : polynomial) {
      Monomial monomial = Monomial.UNIT;
      for (int v = 0; v < kernels.size(); v++) {
        monomial =
            monomial.times(
                Monomial.of(kernels.get(v), units.get(v).multiply(Rational.of(term.exponents[v]))));
      }
      terms.put(monomial, Rational.of(new BigInteger(term.coefficient.toByteArray())));
    }
    return new Terms(terms);
  }
}
