package dev.wronski.numeric.special;

import static dev.wronski.numeric.special.HypergeometricSeries.accurateSum;

import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import java.util.List;

/** The integrals of eᶻ/z, and of the sine and cosine over z, circular or hyperbolic. */
final class ExponentialIntegrals {
  /** The series have a few times |z| terms, and as many cancelling bits. */
  private static final int MAX_MAGNITUDE = 11;

  private ExponentialIntegrals() {}

  static Complex ei(Complex z, int prec) {
    requireModerate(z);
    Elementary.requireOneSideOfCut(z);
    return Variation.byMeanValue(
        z, at -> eiAt(at, prec), at -> Elementary.exp(at, prec).divide(at, prec), prec);
  }

  /**
   * Ei z = γ + log z + z 2F2(1, 1; 2, 2; z), with log|z| on the real line. On the left the three
   * parts cancel to about eᶻ.
   */
  private static Complex eiAt(Complex z, int prec) {
    int work = prec + HypergeometricSeries.affordable(-z.re().doubleValue() / Math.log(2));
    Complex sum = accurateSum(List.of(1), List.of(2, 2), 1, bits -> z, work);
    return logarithmicPart(z.isReal() ? Complex.of(z.re().abs()) : z, work)
        .add(sum.multiply(z, work), work);
  }

  /** Si z = z 1F2(1/2; 3/2, 3/2; −z²/4). */
  static Complex si(Complex z, int prec) {
    requireModerate(z);
    return Variation.byMeanValue(
        z,
        at -> inMinusSquare(List.of(1), List.of(3, 3, 2), at, prec).multiply(at, prec),
        at -> Elementary.sin(at, prec).divide(at, prec),
        prec);
  }

  static Complex shi(Complex z, int prec) {
    return si(z.timesI(), prec).overI();
  }

  /** Ci z = γ + log z + ∫ (cos t − 1)/t dt from 0 to z. */
  static Complex ci(Complex z, int prec) {
    return logarithmicPart(z, prec).add(entirePart(z, prec), prec);
  }

  static Complex chi(Complex z, int prec) {
    return logarithmicPart(z, prec).add(entirePart(z.timesI(), prec), prec);
  }

  /** ∫ (cos t − 1)/t dt = −(z²/4) 2F3(1, 1; 2, 2, 3/2; −z²/4). */
  private static Complex entirePart(Complex z, int prec) {
    requireModerate(z);
    return Variation.byMeanValue(
        z,
        at ->
            inMinusSquare(List.of(2), List.of(4, 4, 3), at, prec)
                .multiply(at.multiply(at, prec).scaleByPowerOfTwo(-2).negate(), prec),
        at -> Elementary.cos(at, prec).subtract(Complex.ONE, prec).divide(at, prec),
        prec);
  }

  /** A series in −z², whose parameters count halves. */
  private static Complex inMinusSquare(
      List<Integer> upper, List<Integer> lower, Complex z, int prec) {
    return accurateSum(upper, lower, 2, bits -> z.multiply(z, bits).negate(), prec);
  }

  private static Complex logarithmicPart(Complex z, int prec) {
    return Elementary.log(z, prec).add(Complex.of(Gamma.eulersConstant(prec)), prec);
  }

  private static void requireModerate(Complex z) {
    if (z.magnitude() > MAX_MAGNITUDE) {
      throw new IndeterminateException("the argument of an exponential integral is too large");
    }
  }
}
