package dev.wronski.numeric.special;

import static dev.wronski.numeric.special.Cancellation.EXACT_BITS;
import static dev.wronski.numeric.special.HypergeometricSeries.accurateSum;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The functions pFq, each summed in a form that converges sooner or cancels less. */
final class Hypergeometric {
  private static final int GUARD_BITS = 8;

  /** Within 2 to this power of 1, the series of 2F1 costs more than its connection formula. */
  private static final int NEAR_MAGNITUDE = -4;

  /** Beyond 2 to this power, the series about 1 have too many terms. */
  private static final int MAX_PARAMETER_MAGNITUDE = 12;

  private Hypergeometric() {}

  static Complex value(List<Complex> upper, List<Complex> lower, Complex z, int prec) {
    int work = prec + GUARD_BITS;
    // The transformations can fail for a polynomial that ends before a pole of its terms.
    if (lower.size() == 1 && upper.stream().noneMatch(Complex::isExactNonPositiveInteger)) {
      if (upper.size() == 1 && z.re().certainSign() < 0) {
        return kummer(upper.get(0), lower.get(0), z, work);
      }
      if (upper.size() == 2) {
        Complex gap = Complex.ONE.subtract(z, EXACT_BITS);
        if (connectsAtOne(upper.get(0), upper.get(1), lower.get(0), gap)) {
          return aboutOne(upper.get(0), upper.get(1), lower.get(0), bits -> gap, work);
        }
      }
      if (upper.size() == 2 && isNearerAfterPfaff(z)) {
        return pfaff(upper.get(0), upper.get(1), lower.get(0), z, work);
      }
    }
    return accurateSum(bits -> HypergeometricSeries.of(upper, lower, z), work);
  }

  /** 1F1(a; b; z) = eᶻ 1F1(b − a; b; −z). */
  private static Complex kummer(Complex a, Complex b, Complex z, int prec) {
    return accurateSum(
            bits -> HypergeometricSeries.of(List.of(b.subtract(a, bits)), List.of(b), z.negate()),
            prec)
        .multiply(Elementary.exp(z, prec), prec);
  }

  /** Whether |z/(z − 1)| is less than |z| and less than 1. */
  private static boolean isNearerAfterPfaff(Complex z) {
    double x = z.re().doubleValue();
    return x < 0.5 && Math.hypot(x - 1, z.im().doubleValue()) > 1;
  }

  /**
   * 2F1(a, b; c; z) = (1 − z)^−a 2F1(a, c − b; c; z/(z − 1)). This takes −∞ to 1, so followed by
   * the connection formula at 1 it is the one at infinity.
   */
  private static Complex pfaff(Complex a, Complex b, Complex c, Complex z, int prec) {
    Complex base = Complex.ONE.subtract(z, EXACT_BITS);
    Complex factor = Elementary.power(base, a.negate(), prec);
    Complex other = c.subtract(b, EXACT_BITS);
    IntFunction<Complex> gap = bits -> Complex.ONE.divide(base, bits);
    if (connectsAtOne(a, other, c, gap.apply(prec))) {
      return aboutOne(a, other, c, gap, prec).multiply(factor, prec);
    }
    return accurateSum(
            bits ->
                HypergeometricSeries.of(
                    List.of(a, other), List.of(c), z.divide(z.subtract(Complex.ONE, bits), bits)),
            prec)
        .multiply(factor, prec);
  }

  /** Whether 1 − gap is just left of 1, and the exponents there do not differ by a whole number. */
  private static boolean connectsAtOne(Complex a, Complex b, Complex c, Complex gap) {
    return gap.isReal()
        && gap.re().certainSign() > 0
        && gap.magnitude() <= NEAR_MAGNITUDE
        && Stream.of(a, b, c).allMatch(p -> p.magnitude() <= MAX_PARAMETER_MAGNITUDE)
        && !mayBeWhole(excess(a, b, c));
  }

  private static boolean mayBeWhole(Complex s) {
    return s.subtract(Complex.of(Ball.of(s.re().nearestInteger())), EXACT_BITS).containsZero();
  }

  /**
   * 2F1(a, b; c; 1 − x) = Γ(c) (G(a, b) + xˢ G(c − a, c − b)), with s = c − a − b (DLMF 15.10.21).
   *
   * @param gap gives x to a given precision
   */
  private static Complex aboutOne(
      Complex a, Complex b, Complex c, IntFunction<Complex> gap, int prec) {
    return Cancellation.cover(
        bits -> {
          Complex x = gap.apply(bits);
          Complex singular =
              gaussTerm(c.subtract(a, EXACT_BITS), c.subtract(b, EXACT_BITS), c, x, bits)
                  .multiply(Elementary.power(x, excess(a, b, c), bits), bits);
          return gaussTerm(a, b, c, x, bits)
              .add(singular, bits)
              .multiply(Gamma.value(c, bits), bits);
        },
        List.of(a, b, c, gap.apply(2 * prec + 64)),
        0,
        prec);
  }

  /** G(a, b) = Γ(s) / (Γ(c − a) Γ(c − b)) · 2F1(a, b; 1 − s; x). */
  private static Complex gaussTerm(Complex a, Complex b, Complex c, Complex x, int prec) {
    Complex s = excess(a, b, c);
    return HypergeometricSeries.of(List.of(a, b), List.of(Complex.ONE.subtract(s, EXACT_BITS)), x)
        .sum(prec)
        .multiply(Gamma.value(s, prec), prec)
        .multiply(Gamma.reciprocal(c.subtract(a, EXACT_BITS), prec), prec)
        .multiply(Gamma.reciprocal(c.subtract(b, EXACT_BITS), prec), prec);
  }

  private static Complex excess(Complex a, Complex b, Complex c) {
    return c.subtract(a, EXACT_BITS).subtract(b, EXACT_BITS);
  }
}
