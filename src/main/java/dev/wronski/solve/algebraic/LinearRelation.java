package dev.wronski.solve.algebraic;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;

/** Undetermined coefficients: finds a combination of polynomials that vanishes. */
final class LinearRelation {
  private static final int MOST_PRIMES = 6;

  private LinearRelation() {}

  /**
   * The weights of a vanishing combination of as few of the first polynomials as there can be. The
   * last weight is 1. They are found modulo primes and checked exactly.
   */
  static Optional<List<Rational>> among(List<Bivariate> polynomials) {
    List<NavigableMap<Bidegree, Rational>> terms =
        polynomials.stream().map(Bivariate::terms).toList();
    Map<Bidegree, Integer> rows = new HashMap<>();
    terms.stream()
        .flatMap(polynomial -> polynomial.keySet().stream())
        .distinct()
        .sorted()
        .forEachOrdered(monomial -> rows.put(monomial, rows.size()));
    Map<Integer, ModularImage> byLength = new HashMap<>();
    for (var primes = Prime.all().limit(MOST_PRIMES).iterator(); primes.hasNext(); ) {
      Prime prime = primes.next();
      Optional<long[]> relation =
          prime.firstRelation(terms.stream().map(column -> vector(column, rows, prime)).toList());
      if (relation.isEmpty()) {
        break;
      }
      Optional<List<Rational>> weights =
          byLength
              .merge(
                  relation.get().length, ModularImage.of(relation.get(), prime), ModularImage::and)
              .fractions()
              .filter(candidate -> combination(polynomials, candidate).isZero());
      if (weights.isPresent()) {
        return weights;
      }
    }
    return Optional.empty();
  }

  private static long[] vector(
      Map<Bidegree, Rational> terms, Map<Bidegree, Integer> rows, Prime prime) {
    long[] vector = new long[rows.size()];
    terms.forEach(
        (monomial, value) -> vector[requireNonNull(rows.get(monomial))] = prime.residue(value));
    return vector;
  }

  /** The weighted sum of the first polynomials. */
  static Bivariate combination(List<Bivariate> polynomials, List<Rational> weights) {
    return IntStream.range(0, weights.size())
        .mapToObj(k -> polynomials.get(k).times(weights.get(k)))
        .reduce(Bivariate.ZERO, Bivariate::plus);
  }
}
