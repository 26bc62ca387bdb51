package dev.wronski.algebra.normal;

import cc.redberry.rings.poly.IPolynomial;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.PolynomialMethods;
import dev.wronski.algebra.LimitExceededException;

/**
 * Rings factors by way of random points, and an unlucky draw can break one of its own assertions,
 * make it follow a null, or leave a remainder in one of its exact divisions. So its factors are
 * multiplied back, and it draws again if they do not give the polynomial.
 */
public final class CheckedFactors {
  /** For some polynomials, such as x(yz − 2)² − 4z²w², about every other draw is unlucky. */
  private static final int DRAWS = 40;

  private CheckedFactors() {}

  /**
   * The irreducible factors.
   *
   * @throws LimitExceededException if no draw gives them
   */
  public static <P extends IPolynomial<P>> PolynomialFactorDecomposition<P> of(P polynomial) {
    return of(polynomial, PolynomialMethods::Factor);
  }

  static <P extends IPolynomial<P>> PolynomialFactorDecomposition<P> of(
      P polynomial, java.util.function.Function<P, PolynomialFactorDecomposition<P>> factoring) {
    for (int draw = 0; draw < DRAWS; draw++) {
      try {
        PolynomialFactorDecomposition<P> found = factoring.apply(polynomial.copy());
        P product = found.multiply();
        if (product.equals(polynomial) || product.copy().negate().equals(polynomial)) {
          return found;
        }
      } catch (AssertionError | ArithmeticException | NullPointerException unlucky) {
        // Only Rings runs in this block, and it has no exception of its own for such a draw.
      }
    }
    throw new LimitExceededException("a polynomial could not be factored");
  }
}
