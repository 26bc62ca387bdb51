package dev.wronski.solve.algebraic;

import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import dev.wronski.algebra.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The solutions that cross a random line x = x₀, as power series in t = x − x₀ modulo a prime.
 *
 * <p>Along a solution D is Q·d/dt. So the Taylor coefficients of the first n monomials form
 * Lagutinsky's matrix at the starting point, up to row operations that multiply its determinant by
 * a constant and by Q to the power n(n − 1)/2.
 */
final class Trajectories {
  /** Rows beyond the square matrix, which keep a chance zero of its determinant from counting. */
  private static final int SPARE_ROWS = 2;

  private final Prime prime;
  private final IntegersZp64 ring;
  private final List<Bidegree> monomials;
  private final SplittableRandom random;
  private final long x0;
  private final int terms;
  private final long[] reciprocals;
  private final long[][] p;
  private final long[][] q;
  private final int highestPower;

  Trajectories(VectorField field, Prime prime, List<Bidegree> monomials) {
    this.prime = prime;
    this.ring = prime.ring();
    this.monomials = monomials;
    this.random = new SplittableRandom(prime.value());
    this.x0 = randomHeight();
    this.terms = monomials.size() + SPARE_ROWS;
    this.reciprocals = new long[terms];
    Arrays.setAll(reciprocals, k -> ring.reciprocal(k + 1));
    this.p = inPowersOfY(field.p());
    this.q = inPowersOfY(field.q());
    this.highestPower =
        monomials.stream()
            .mapToInt(Bidegree::y)
            .reduce(Math.max(2, Math.max(p.length, q.length)) - 1, Math::max);
  }

  long randomHeight() {
    return random.nextLong(prime.value());
  }

  /** The polynomial on the line, as one in y. */
  UnivariatePolynomialZp64 onLine(Bivariate f) {
    return UnivariatePolynomialZp64.create(
        ring, Arrays.stream(inPowersOfY(f)).mapToLong(series -> series[0]).toArray());
  }

  /** The coefficient of each power of y, as a polynomial in t. */
  private long[][] inPowersOfY(Bivariate f) {
    long[][] coefficients = new long[f.degreeInY() + 1][f.degree() + 1];
    f.terms()
        .forEach(
            (monomial, coefficient) -> {
              long[] power = new long[monomial.x() + 1];
              power[0] = 1;
              prime.subtract(
                  coefficients[monomial.y()],
                  prime.residue(coefficient.negate()),
                  timesPowerOfX(power, monomial.x()));
            });
    return coefficients;
  }

  private long[] timesPowerOfX(long[] series, int exponent) {
    long[] product = series.clone();
    for (int i = 0; i < exponent; i++) {
      for (int k = product.length - 1; k >= 0; k--) {
        product[k] = ring.add(ring.multiply(x0, product[k]), k == 0 ? 0 : product[k - 1]);
      }
    }
    return product;
  }

  /**
   * The coefficients of the lowest curve, made of these monomials, that holds the solution from
   * this height as far as its series goes. If there is none, the determinant is not zero.
   */
  Optional<long[]> curveThrough(long height) {
    return prime.firstRelation(columns(height));
  }

  /** The series of each monomial along the solution from this height. */
  List<long[]> columns(long height) {
    // In Lagutinsky's order each monomial is x times the last one with that power of y.
    long[][] latest = powersOfY(height);
    long[][] columns = new long[monomials.size()][];
    for (int k = 0; k < columns.length; k++) {
      Bidegree monomial = monomials.get(k);
      columns[k] = timesPowerOfX(latest[monomial.y()], Math.min(1, monomial.x()));
      latest[monomial.y()] = columns[k];
    }
    return List.of(columns);
  }

  /** The coefficient of tᵏ in P + Qy' = 0 gives that of y', from those of y up to tᵏ. */
  private long[][] powersOfY(long height) {
    Budget.stopIfInterrupted();
    long[][] powers = new long[highestPower + 1][terms];
    long[] qAlong = new long[terms];
    long[] slope = new long[terms];
    long factor = 0;
    powers[0][0] = 1;
    for (int k = 0; k < terms; k++) {
      powers[1][k] = k == 0 ? height : ring.multiply(slope[k - 1], reciprocals[k - 1]);
      for (int j = 2; j <= highestPower; j++) {
        powers[j][k] = convolution(powers[1], powers[j - 1], k);
      }
      qAlong[k] = along(q, powers, k);
      if (k == 0) {
        factor = ring.negate(ring.reciprocal(qAlong[0]));
      }
      slope[k] =
          ring.multiply(factor, ring.add(along(p, powers, k), convolution(qAlong, slope, k)));
    }
    return powers;
  }

  private long along(long[][] f, long[][] powers, int k) {
    long sum = 0;
    for (int j = 0; j < f.length; j++) {
      sum = ring.add(sum, convolution(f[j], powers[j], k));
    }
    return sum;
  }

  private long convolution(long[] a, long[] b, int k) {
    long sum = 0;
    for (int i = Math.min(k, a.length - 1); i >= 0; i--) {
      if (a[i] != 0) {
        sum = ring.add(sum, ring.multiply(a[i], b[k - i]));
      }
    }
    return sum;
  }
}
