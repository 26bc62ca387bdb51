package dev.wronski.numeric.special;

import static dev.wronski.numeric.special.HypergeometricSeries.accurateSum;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.RealFunctions;
import java.util.List;
import java.util.function.IntFunction;

/** The error function and its rotations: erfi and the Fresnel integrals. */
final class ErrorFunctions {
  private static final int MAX_MAGNITUDE = 1024;

  /** Up to 2 to this power, a Fresnel integral is summed from its own series. */
  private static final int FRESNEL_SERIES_MAGNITUDE = 2;

  private ErrorFunctions() {}

  static Complex erf(Complex z, int prec) {
    // |erfc z| ≤ |exp(−z²)| in the right half-plane.
    int side = z.re().certainSign();
    if (side != 0 && z.multiply(z, prec).re().subtract(Ball.of(prec), prec).certainSign() > 0) {
      return Complex.of(side).widen(Bound.powerOfTwo(-prec), z.isReal());
    }
    int work = precisionForSquare(z, prec);
    Complex value =
        Variation.byMeanValue(
            z, at -> erfAt(at, work), at -> gaussian(at, work).scaleByPowerOfTwo(1), work);
    return keepAxis(z, value);
  }

  static Complex erfi(Complex z, int prec) {
    return erf(z.timesI(), prec).overI();
  }

  /** erf z = (2z/√π) 1F1(1/2; 3/2; −z²) = (2z/√π) exp(−z²) 1F1(1; 3/2; z²). */
  private static Complex erfAt(Complex z, int prec) {
    Complex square = z.multiply(z, prec);
    if (z.isExact() && square.lowerBound().exceeds(Bound.above(2L * prec, 0))) {
      return z.re().certainSign() < 0
          ? erfcFarOut(z.negate(), prec).subtract(Complex.ONE, prec)
          : Complex.ONE.subtract(erfcFarOut(z, prec), prec);
    }
    Complex twice = z.scaleByPowerOfTwo(1);
    if (square.re().certainSign() > 0) {
      return accurateSum(List.of(), List.of(3), 2, bits -> z.multiply(twice, bits), prec)
          .multiply(gaussian(z, prec), prec)
          .multiply(twice, prec);
    }
    return accurateSum(List.of(1), List.of(3, 2), 2, bits -> z.multiply(twice, bits).negate(), prec)
        .multiply(twice, prec)
        .divide(Elementary.pi(prec).sqrt(prec), prec);
  }

  /**
   * For Re z ≥ 0, erfc z = exp(−z²)/(z√π) · ∫ e⁻ᵗ (1 + t/z²)^(−1/2) dt, which expands to Σ
   * (1/2)ₖ/(−z²)ᵏ. Integrate along the ray at 45° on the side of z². There |1 + t/z²| ≥ 1/√2 and
   * |e⁻ᵗ| = exp(−|t|/√2), so the remainder after n terms is at most 2ⁿ⁺¹ times the next term. With
   * |z²| ≥ 2·prec, that falls below 2^−prec within prec terms.
   */
  private static Complex erfcFarOut(Complex z, int prec) {
    Complex ratio = Complex.ONE.divide(z.multiply(z, prec), prec).scaleByPowerOfTwo(-1).negate();
    Complex sum = Complex.ZERO;
    Complex term = Complex.ONE;
    long n = 0;
    while (n < prec && term.magnitude() + n > -prec) {
      Budget.stopIfInterrupted();
      sum = sum.add(term, prec);
      term = term.multiply(ratio, prec).multiply(Ball.of(2 * n + 1), prec);
      n++;
    }
    return sum.widen(term.upperBound().scaleByPowerOfTwo(n + 1))
        .multiply(gaussian(z, prec), prec)
        .divide(z, prec);
  }

  /** exp(−z²)/√π. */
  private static Complex gaussian(Complex z, int prec) {
    return Elementary.exp(z.multiply(z, prec).negate(), prec)
        .divide(Elementary.pi(prec).sqrt(prec), prec);
  }

  /** S(z) = ∫ sin(πt²/2) dt from 0 to z, or the same integral C(z) of the cosine. */
  static Complex fresnel(boolean sine, Complex z, int prec) {
    int work = precisionForSquare(z, prec);
    Complex value =
        Variation.byMeanValue(
            z,
            at ->
                at.magnitude() <= FRESNEL_SERIES_MAGNITUDE
                    ? fresnelSeries(sine, at, work)
                    : fresnelFromErf(sine, at, work),
            at ->
                sine
                    ? Elementary.sin(phase(at, work), work)
                    : Elementary.cos(phase(at, work), work),
            work);
    return keepAxis(z, value);
  }

  /** With p = πz²/2: S = (zp/3) 1F2(3/4; 3/2, 7/4; −p²/4) and C = z 1F2(1/4; 1/2, 5/4; −p²/4). */
  private static Complex fresnelSeries(boolean sine, Complex z, int prec) {
    IntFunction<Complex> u =
        bits -> {
          Complex twice = phase(z, bits).scaleByPowerOfTwo(1);
          return twice.multiply(twice, bits).negate();
        };
    return sine
        ? accurateSum(List.of(3), List.of(7, 6, 4), 4, u, prec)
            .multiply(z.multiply(phase(z, prec), prec).divide(Ball.of(3), prec), prec)
        : accurateSum(List.of(1), List.of(5, 2, 4), 4, u, prec).multiply(z, prec);
  }

  /** C ± iS = (1 ± i)/2 · erf((1 ∓ i) z √π/2). */
  private static Complex fresnelFromErf(boolean sine, Complex z, int prec) {
    Complex turn = new Complex(Ball.ONE, Ball.ONE).scaleByPowerOfTwo(-1);
    Complex scaled = z.multiply(Elementary.pi(prec).sqrt(prec), prec);
    Complex plus = erf(scaled.multiply(turn.conjugate(), prec), prec).multiply(turn, prec);
    Complex minus =
        z.isReal()
            ? plus.conjugate()
            : erf(scaled.multiply(turn, prec), prec).multiply(turn.conjugate(), prec);
    return (sine ? plus.subtract(minus, prec).overI() : plus.add(minus, prec))
        .scaleByPowerOfTwo(-1);
  }

  private static Complex phase(Complex z, int prec) {
    return z.multiply(z, prec).multiply(RealFunctions.rightAngle(1, prec), prec);
  }

  /** Enough bits to have prec of them after the point of z². */
  private static int precisionForSquare(Complex z, int prec) {
    if (z.magnitude() > MAX_MAGNITUDE) {
      throw new IndeterminateException("the argument of an error function is too large");
    }
    return prec + 2 * (int) Math.max(0, z.magnitude());
  }

  /** An odd function with real Taylor coefficients maps each axis to itself. */
  private static Complex keepAxis(Complex z, Complex value) {
    return new Complex(
        z.re().isExactZero() ? Ball.ZERO : value.re(), z.isReal() ? Ball.ZERO : value.im());
  }
}
