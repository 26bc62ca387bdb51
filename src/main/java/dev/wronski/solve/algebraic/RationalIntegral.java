package dev.wronski.solve.algebraic;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Finds the rational first integral F/G of least degree. At that degree, the solution through a
 * random point lies on exactly one curve F − cG = 0. Two such curves span the pencil of F and G,
 * whose echelon basis depends on neither the points nor the prime, and so lifts to the rationals.
 */
final class RationalIntegral {
  private static final int MOST_PRIMES = 40;

  private RationalIntegral() {}

  /** The integral's pencil. Empty means that it is proved that there is none up to that degree. */
  static Optional<Pencil> upTo(VectorField field, int highest) {
    for (int degree = 1; degree <= highest; degree++) {
      Optional<Pencil> pencil = ofDegree(field, degree);
      if (pencil.isPresent()) {
        return pencil;
      }
    }
    return Optional.empty();
  }

  private static Optional<Pencil> ofDegree(VectorField field, int degree) {
    List<Bidegree> monomials = Bidegree.upTo(degree);
    // A prime that divides a leading coefficient has other pivots, and must not spoil the rest.
    Map<List<Integer>, ModularImage> byPivots = new HashMap<>();
    for (var primes = field.primes().limit(MOST_PRIMES).iterator(); primes.hasNext(); ) {
      Prime prime = primes.next();
      Trajectories solutions = new Trajectories(field, prime, monomials);
      Optional<long[]> first = solutions.curveThrough(solutions.randomHeight());
      Optional<long[]> second =
          first.flatMap(curve -> solutions.curveThrough(solutions.randomHeight()));
      if (second.isEmpty()) {
        return Optional.empty();
      }
      long[] high = Arrays.copyOf(first.orElseThrow(), monomials.size());
      long[] low = Arrays.copyOf(second.get(), monomials.size());
      prime.subtract(low, 1, high);
      int pivot = Prime.lastNonZero(low);
      if (pivot < 0) {
        continue;
      }
      low = prime.divided(low, low[pivot]);
      prime.subtract(high, high[pivot], low);
      long[] both = LongStream.concat(Arrays.stream(high), Arrays.stream(low)).toArray();
      Optional<Pencil> pencil =
          byPivots
              .merge(
                  List.of(Prime.lastNonZero(high), pivot),
                  ModularImage.of(both, prime),
                  ModularImage::and)
              .fractions()
              .map(fractions -> pencil(monomials, fractions))
              .filter(candidate -> candidate.isIntegralOf(field));
      if (pencil.isPresent()) {
        return pencil;
      }
    }
    throw new LimitExceededException(
        "there seems to be a first integral of degree "
            + degree
            + ", but its coefficients are too long to recover");
  }

  private static Pencil pencil(List<Bidegree> monomials, List<Rational> both) {
    int size = monomials.size();
    return new Pencil(
        Bivariate.of(monomials, both.subList(0, size)),
        Bivariate.of(monomials, both.subList(size, 2 * size)));
  }
}
