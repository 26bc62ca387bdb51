package dev.wronski.numeric;

import java.util.List;

/** The functions pFq, each summed in a form that converges sooner or cancels less. */
final class Hypergeometric {
  private static final int GUARD_BITS = 8;

  private Hypergeometric() {}

  static Complex value(List<Complex> upper, List<Complex> lower, Complex z, int prec) {
    int work = prec + GUARD_BITS;
    // The transformations can fail for a polynomial that ends before a pole of its terms.
    if (lower.size() == 1 && upper.stream().noneMatch(Complex::isExactNonPositiveInteger)) {
      if (upper.size() == 1 && z.re().certainSign() < 0) {
        return kummer(upper.get(0), lower.get(0), z, work);
      }
      if (upper.size() == 2 && isNearerAfterPfaff(z)) {
        return pfaff(upper.get(0), upper.get(1), lower.get(0), z, work);
      }
    }
    return HypergeometricSeries.accurateSum(bits -> HypergeometricSeries.of(upper, lower, z), work);
  }

  /** 1F1(a; b; z) = eᶻ 1F1(b − a; b; −z). */
  private static Complex kummer(Complex a, Complex b, Complex z, int prec) {
    return HypergeometricSeries.accurateSum(
            bits -> HypergeometricSeries.of(List.of(b.subtract(a, bits)), List.of(b), z.negate()),
            prec)
        .multiply(Elementary.exp(z, prec), prec);
  }

  /** Whether |z/(z − 1)| is less than |z| and less than 1. */
  private static boolean isNearerAfterPfaff(Complex z) {
    double x = z.re().doubleValue();
    return x < 0.5 && Math.hypot(x - 1, z.im().doubleValue()) > 1;
  }

  /** 2F1(a, b; c; z) = (1 − z)^−a 2F1(a, c − b; c; z/(z − 1)). */
  private static Complex pfaff(Complex a, Complex b, Complex c, Complex z, int prec) {
    return HypergeometricSeries.accurateSum(
            bits ->
                HypergeometricSeries.of(
                    List.of(a, c.subtract(b, bits)),
                    List.of(c),
                    z.divide(z.subtract(Complex.ONE, bits), bits)),
            prec)
        .multiply(Elementary.power(Complex.ONE.subtract(z, prec), a.negate(), prec), prec);
  }
}
