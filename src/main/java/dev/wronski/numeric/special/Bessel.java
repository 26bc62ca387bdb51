package dev.wronski.numeric.special;

import static dev.wronski.numeric.special.HypergeometricSeries.accurateSum;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.Elementary.SineCosine;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.RealFunctions;
import java.util.List;

/** The solutions of z²y″ + zy′ + (±z² − ν²)y = 0: J and Y for the plus, I and K for the minus. */
enum Bessel {
  J,
  Y,
  I,
  K;

  /** The series have a few times |z| terms, and as many cancelling bits. */
  private static final int MAX_MAGNITUDE = 11;

  private static final int MAX_ORDER_MAGNITUDE = 48;

  /** The formulas for Y and K of a whole order n have sums of n terms. */
  private static final int MAX_WHOLE_ORDER = 10_000;

  private static final int SLOPE_BITS = 16;

  Complex value(Complex order, Complex z, int prec) {
    if (z.magnitude() > MAX_MAGNITUDE || order.magnitude() > MAX_ORDER_MAGNITUDE) {
      throw new IndeterminateException("the order or argument of a Bessel function is too large");
    }
    Complex value = Variation.needsMidpoint(z) ? around(order, z, prec) : at(order, z, prec);
    // K is even in its order, so for an imaginary order it is its own conjugate.
    boolean selfConjugate =
        this == K && order.re().isExactZero() && z.isReal() && z.re().certainSign() > 0;
    return selfConjugate ? Complex.of(value.re()) : value;
  }

  private boolean isModified() {
    return this == I || this == K;
  }

  private boolean isFirstKind() {
    return this == J || this == I;
  }

  /** The slope at the midpoint is (ν/z)C_ν − C_(ν+1), with a plus for I. */
  private Complex around(Complex order, Complex z, int prec) {
    if (!isFirstKind() || !order.isExactInteger()) {
      Elementary.requireOneSideOfCut(z);
    }
    Complex centre = z.midpoint();
    Complex value = at(order, centre, prec);
    Complex next = at(order.add(Complex.ONE, exactEnough(order, prec)), centre, SLOPE_BITS);
    Complex slope =
        value
            .multiply(order, prec)
            .divide(centre, prec)
            .add(this == I ? next : next.negate(), prec);
    Bound inverse = Bound.ONE.divide(z.lowerBound());
    Bound ratio = order.upperBound().multiply(inverse);
    Bound coefficients = inverse.add(Bound.ONE).add(ratio.multiply(ratio));
    return Variation.bySlope(z, value, Variation.ofSolution(z, value, slope, coefficients));
  }

  private Complex at(Complex order, Complex z, int prec) {
    if (!order.isExactInteger()) {
      return isFirstKind() ? firstKind(order, z, prec) : secondKind(order, z, prec);
    }
    long n = order.re().nearestInteger().longValueExact();
    Complex value =
        isFirstKind()
            ? firstKind(Complex.of(Math.abs(n)), z, prec)
            : logarithmic(Math.abs(n), z, prec);
    return n < 0 && n % 2 != 0 && !isModified() ? value.negate() : value;
  }

  /** J or I: (z/2)^ν / Γ(ν + 1) · 0F1(; ν + 1; ∓z²/4). */
  private Complex firstKind(Complex order, Complex z, int prec) {
    Complex sum =
        accurateSum(
            bits ->
                HypergeometricSeries.of(
                    List.of(),
                    List.of(order.add(Complex.ONE, exactEnough(order, bits))),
                    variable(z, bits)),
            prec);
    return sum.multiply(prefactor(order, z, prec), prec);
  }

  private static Complex prefactor(Complex order, Complex z, int prec) {
    return Elementary.power(z.scaleByPowerOfTwo(-1), order, prec)
        .multiply(Gamma.reciprocal(order.add(Complex.ONE, exactEnough(order, prec)), prec), prec);
  }

  /**
   * Y_ν = (J_ν cos νπ − J_−ν)/sin νπ and K_ν = (π/2)(I_−ν − I_ν)/sin νπ. The differences are as
   * small as the sine, and that of K is smaller by e^(−2 Re z) again.
   */
  private Complex secondKind(Complex order, Complex z, int prec) {
    Complex sine = Gamma.ofPiTimes(order, SLOPE_BITS).sin();
    if (sine.containsZero()) {
      throw new IndeterminateException("the order of a Bessel function may or may not be whole");
    }
    double decay = this == K ? 2 * Math.max(0, z.re().doubleValue()) / Math.log(2) : 0;
    int work =
        prec + HypergeometricSeries.affordable(decay - (double) Math.min(0, sine.magnitude()));
    SineCosine turn = Gamma.ofPiTimes(order, work);
    Complex reflected = firstKind(order.negate(), z, work);
    if (this == K) {
      return reflected
          .subtract(firstKind(order, z, work), work)
          .multiply(RealFunctions.rightAngle(1, work), work)
          .divide(turn.sin(), work);
    }
    Complex direct =
        turn.cos().isExactZero()
            ? Complex.ZERO
            : firstKind(order, z, work).multiply(turn.cos(), work);
    return direct.subtract(reflected, work).divide(turn.sin(), work);
  }

  /**
   * Yₙ = (Q − P)/π and Kₙ = (P − (−1)ⁿQ)/2, where, with u = ∓z²/4 and tₖ = uᵏ/(k!(n + 1)ₖ),
   *
   * <pre>
   * P = (z/2)⁻ⁿ Σ (n − k − 1)!/k! (−u)ᵏ over k &lt; n,
   * Q = (z/2)ⁿ/n! Σ (2 log(z/2) + 2γ − Hₖ − Hₙ₊ₖ) tₖ.
   * </pre>
   *
   * The terms reach about e^|z|, and K is about e^−z.
   */
  private Complex logarithmic(long order, Complex z, int prec) {
    if (order > MAX_WHOLE_ORDER) {
      throw new IndeterminateException("the order of a Bessel function is too large");
    }
    int n = (int) order;
    double growth = z.roughSize() + (this == K ? Math.max(0, z.re().doubleValue()) : 0);
    int work = prec + 16 + HypergeometricSeries.affordable(growth / Math.log(2));
    Complex u = variable(z, work);
    Complex logarithm =
        Elementary.log(z.scaleByPowerOfTwo(-1), work)
            .add(Complex.of(Gamma.eulersConstant(work)), work)
            .scaleByPowerOfTwo(1);
    Complex prefactor = prefactor(Complex.of(n), z, work);
    HypergeometricSeries.Terms terms =
        HypergeometricSeries.ofIntegers(List.of(), List.of(1, n + 1), 1, u).terms(work);
    Complex q =
        terms
            .sum(work)
            .multiply(logarithm, work)
            .subtract(terms.harmonicSum(n, work), work)
            .multiply(prefactor, work);
    // The upper parameter 1 − n only ends the series; a lower one cancels it.
    Complex p =
        n == 0
            ? Complex.ZERO
            : HypergeometricSeries.ofIntegers(List.of(1 - n), List.of(1 - n, 1 - n, 1), 1, u)
                .sum(work)
                .divide(prefactor.multiply(Ball.of(n), work), work);
    return this == Y
        ? q.subtract(p, work).divide(Elementary.pi(work), work)
        : p.add(n % 2 == 0 ? q.negate() : q, work).scaleByPowerOfTwo(-1);
  }

  /** z²/4 for I and K, and −z²/4 for J and Y. */
  private Complex variable(Complex z, int prec) {
    Complex u = z.multiply(z, prec).scaleByPowerOfTwo(-2);
    return isModified() ? u : u.negate();
  }

  /** A precision at which adding 1 keeps the order's distance from the nearest integer. */
  private static int exactEnough(Complex order, int prec) {
    long fraction = Math.min(-order.re().exponent(), 1 << 14);
    return (int) Math.max(prec, fraction) + MAX_ORDER_MAGNITUDE + 2;
  }
}
