package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** A sum of monomials with rational coefficients, none of them zero. */
record Terms(Map<Monomial, Rational> map) {
  static final Terms NONE = new Terms(Map.of());
  static final Terms UNIT = of(ONE, Monomial.UNIT);

  static Terms of(Rational coefficient, Monomial monomial) {
    return coefficient.isZero() ? NONE : new Terms(Map.of(monomial, coefficient));
  }

  static void accumulate(Map<Monomial, Rational> sum, Monomial monomial, Rational coefficient) {
    sum.merge(
        monomial,
        coefficient,
        (a, b) -> {
          Rational total = a.add(b);
          return total.isZero() ? null : total;
        });
  }

  int size() {
    return map.size();
  }

  Terms plus(Terms other) {
    Map<Monomial, Rational> sum = new LinkedHashMap<>(map);
    other.map.forEach((monomial, coefficient) -> accumulate(sum, monomial, coefficient));
    return new Terms(sum);
  }

  Terms times(Terms other, Budget budget) {
    if (equals(UNIT) || other.equals(UNIT)) {
      return equals(UNIT) ? other : this;
    }
    Map<Monomial, Rational> product = new LinkedHashMap<>();
    long theirs = other.words();
    map.forEach(
        (monomial, coefficient) -> {
          budget.spend(theirs * words(coefficient));
          other.map.forEach(
              (factor, weight) ->
                  accumulate(product, monomial.times(factor), coefficient.multiply(weight)));
        });
    return new Terms(product);
  }

  private long words() {
    long words = 0;
    for (Rational coefficient : map.values()) {
      words += words(coefficient);
    }
    return words;
  }

  private static long words(Rational number) {
    return 1L + number.bitLength() / 256;
  }

  Terms scaled(Rational factor, Monomial shift) {
    Map<Monomial, Rational> product = new LinkedHashMap<>();
    map.forEach(
        (monomial, coefficient) ->
            product.put(monomial.times(shift), coefficient.multiply(factor)));
    return new Terms(product);
  }

  /** The number that leaves coprime whole coefficients, the leading one positive. */
  Rational content() {
    Rational measure = map.values().stream().reduce(ZERO, Rational::commonMeasure);
    return requireNonNull(map.get(Collections.max(map.keySet()))).signum() < 0
        ? measure.negate()
        : measure;
  }

  /** The monomial that divides every term. */
  Monomial commonMonomial() {
    return map.keySet().stream().reduce(Monomial::common).orElse(Monomial.UNIT);
  }

  /** What is left after the content and the common monomial are taken out. */
  Terms primitive() {
    return scaled(content().reciprocal(), commonMonomial().inverse());
  }

  /** The kernels that occur, in ascending order. */
  SortedSet<Integer> kernels() {
    SortedSet<Integer> kernels = new TreeSet<>();
    for (Monomial monomial : map.keySet()) {
      for (int i = 0; i < monomial.length(); i++) {
        kernels.add(monomial.kernel(i));
      }
    }
    return kernels;
  }
}
