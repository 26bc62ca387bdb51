package dev.wronski.numeric;

import dev.wronski.api.Internal;
import java.math.BigInteger;

/**
 * The elementary functions on the real line. Each reduces the midpoint to a small number, sums a
 * {@link FixedPointSeries} there, and widens the result by the radius times a bound of the slope.
 */
@Internal
public final class RealFunctions {
  /** An odd function and its even companion: sine and cosine, circular or hyperbolic. */
  record Pair(Ball sine, Ball cosine) {}

  private static final int GUARD_BITS = 16;

  /** Beyond 2 to this power, exp overflows or underflows the exponent of a ball. */
  private static final int MAX_EXP_MAGNITUDE = 59;

  /** Beyond 2 to this power, an angle is not reduced, and its sine is only known to be in ±1. */
  private static final int MAX_ANGLE_MAGNITUDE = 20_000;

  private static final Ball TWO = Ball.of(2);

  /** Machin's formula π = 16 atan(1/5) − 4 atan(1/239). */
  private static final CachedConstant PI =
      new CachedConstant(
          prec ->
              FixedPointSeries.inverseTangentOfReciprocal(5, -1, prec)
                  .scaleByPowerOfTwo(4)
                  .subtract(
                      FixedPointSeries.inverseTangentOfReciprocal(239, -1, prec)
                          .scaleByPowerOfTwo(2),
                      prec));

  /** log 2 = 2 atanh(1/3). */
  private static final CachedConstant LOG_TWO =
      new CachedConstant(
          prec -> FixedPointSeries.inverseTangentOfReciprocal(3, 1, prec).scaleByPowerOfTwo(1));

  private RealFunctions() {}

  static Ball pi(int prec) {
    return PI.at(prec);
  }

  /** With x = n log 2 + t, exp x = 2ⁿ·exp(t/2ᵏ) squared k times. */
  public static Ball exp(Ball x, int prec) {
    if (x.isExactZero()) {
      return Ball.ONE;
    }
    if (x.magnitude() > MAX_EXP_MAGNITUDE) {
      throw new IndeterminateException("an exponential is too large or too small to represent");
    }
    Bound radius = x.radius();
    if (radius.exceeds(Bound.ONE)) {
      Ball right = x.midpoint().add(radius.toBall(), 2 * MAX_EXP_MAGNITUDE);
      return Ball.ZERO.widen(exp(right, prec));
    }
    int halvings = 1 + (int) Math.sqrt(prec) / 2;
    int work = prec + halvings + GUARD_BITS;
    Ball t = x.midpoint();
    long n = 0;
    if (t.magnitude() > 0) {
      int wide = work + (int) t.magnitude();
      Ball logTwo = LOG_TWO.at(wide);
      n = t.divide(logTwo, (int) t.magnitude() + 8).nearestInteger().longValueExact();
      t = t.subtract(logTwo.multiply(Ball.of(n), wide), work);
    }
    Ball value = FixedPointSeries.factorial(t.scaleByPowerOfTwo(-halvings), j -> j, work);
    for (int i = 0; i < halvings; i++) {
      value = value.multiply(value, work);
    }
    // |exp s − 1| ≤ |s| + s² for |s| ≤ 1.
    Bound spread = radius.multiply(Bound.ONE.add(radius));
    return value.widen(value.upperBound().multiply(spread)).scaleByPowerOfTwo(n).round(prec);
  }

  /** With x = 2ⁿy and y near 1, log x = n log 2 + 2 atanh((y − 1)/(y + 1)). */
  public static Ball log(Ball x, int prec) {
    if (x.certainSign() <= 0) {
      throw new IndeterminateException("the argument of a logarithm may be zero");
    }
    int work = prec + GUARD_BITS;
    long n = x.midpoint().magnitude();
    if (x.scaleByPowerOfTwo(-n).doubleValue() < 0.7) {
      n--;
    }
    Ball y = x.midpoint().scaleByPowerOfTwo(-n);
    Ball value = logOfOnePlus(y.subtract(Ball.ONE, work), work);
    if (n != 0) {
      value = value.add(LOG_TWO.at(work).multiply(Ball.of(n), work), work);
    }
    return value.widen(x.radius().divide(x.lowerBound())).round(prec);
  }

  /** log(1 + d), to full relative accuracy however small d is. */
  public static Ball logOfOnePlus(Ball d, int prec) {
    if (d.magnitude() > -1) {
      return log(Ball.ONE.add(d, prec), prec);
    }
    return inverseTangent(d.divide(TWO.add(d, prec), prec), true, prec).scaleByPowerOfTwo(1);
  }

  /** Beyond ±1, atan x = ±π/2 − atan(1/x). */
  static Ball atan(Ball x, int prec) {
    int work = prec + GUARD_BITS;
    Ball centre = x.midpoint();
    Ball value;
    if (centre.magnitude() <= 0) {
      value = inverseTangent(centre, false, work);
    } else {
      value =
          rightAngle(centre.certainSign(), work)
              .subtract(inverseTangent(Ball.ONE.divide(centre, work), false, work), work);
    }
    // The slope 1/(1 + x²) is at most 1 and at most 1/x².
    Bound least = x.lowerBound();
    Bound spread = least.exceeds(Bound.ONE) ? x.radius().divide(least).divide(least) : x.radius();
    return value.widen(spread).round(prec);
  }

  /** π/2 with the given sign. */
  public static Ball rightAngle(int sign, int prec) {
    Ball angle = pi(prec).scaleByPowerOfTwo(-1);
    return sign < 0 ? angle.negate() : angle;
  }

  /**
   * atanh z for |z| ≤ 1/2, or atan z for |z| up to about 1. Replacing z by z/(1 + √(1 ∓ z²)) halves
   * either function, and about halves z.
   */
  private static Ball inverseTangent(Ball z, boolean hyperbolic, int prec) {
    if (z.isExactZero()) {
      return z;
    }
    int wanted = 2 + (int) Math.sqrt(prec) / 16;
    long halvings = Math.max(0, wanted + z.magnitude());
    Ball small = z;
    for (long i = 0; i < halvings; i++) {
      Ball root = Ball.ONE.subtract(signedSquare(small, hyperbolic, prec), prec).sqrt(prec);
      small = small.divide(Ball.ONE.add(root, prec), prec);
    }
    return FixedPointSeries.oddHarmonic(signedSquare(small, hyperbolic, prec), prec)
        .multiply(small, prec)
        .scaleByPowerOfTwo(halvings);
  }

  /** With x = nπ/2 + t, the pair at t is turned through n right angles. */
  static Pair circular(Ball x, int prec) {
    if (x.isExactZero()) {
      return new Pair(Ball.ZERO, Ball.ONE);
    }
    if (x.radius().exceeds(Bound.ONE) || x.magnitude() > MAX_ANGLE_MAGNITUDE) {
      Ball anything = Ball.ZERO.widen(Bound.ONE);
      return new Pair(anything, anything);
    }
    int work = prec + GUARD_BITS + 8;
    Ball t = x.midpoint();
    BigInteger n = BigInteger.ZERO;
    if (t.magnitude() > 0) {
      int wide = work + (int) t.magnitude();
      Ball quarter = rightAngle(1, wide);
      n = t.divide(quarter, (int) t.magnitude() + 8).nearestInteger();
      t = t.subtract(quarter.multiply(Ball.of(n), wide), work);
    }
    Pair near = nearZero(t, false, work);
    Ball sine = n.testBit(0) ? near.cosine : near.sine;
    Ball cosine = n.testBit(0) ? near.sine.negate() : near.cosine;
    return new Pair(
        (n.testBit(1) ? sine.negate() : sine).widen(x.radius()).round(prec),
        (n.testBit(1) ? cosine.negate() : cosine).widen(x.radius()).round(prec));
  }

  static Pair hyperbolic(Ball x, int prec) {
    if (x.isExactZero()) {
      return new Pair(Ball.ZERO, Ball.ONE);
    }
    int work = prec + GUARD_BITS;
    if (x.magnitude() < 0) {
      Pair near = nearZero(x, true, work);
      return new Pair(near.sine.round(prec), near.cosine.round(prec));
    }
    Ball rising = exp(x, work);
    Ball falling =
        x.radius().magnitude() < -4 ? Ball.ONE.divide(rising, work) : exp(x.negate(), work);
    return new Pair(
        rising.subtract(falling, prec).scaleByPowerOfTwo(-1),
        rising.add(falling, prec).scaleByPowerOfTwo(-1));
  }

  /** For |t| up to about 1: the series at t/2ᵏ, then the double-angle formulas k times. */
  private static Pair nearZero(Ball t, boolean hyperbolic, int prec) {
    long halvings = Math.max(0, 1 + (int) Math.sqrt(prec) / 5 + t.magnitude());
    Ball small = t.scaleByPowerOfTwo(-halvings);
    Ball u = signedSquare(small, hyperbolic, prec);
    Ball sine = FixedPointSeries.factorial(u, j -> 2 * j * (2 * j + 1), prec).multiply(small, prec);
    Ball cosine = FixedPointSeries.factorial(u, j -> 2 * j * (2 * j - 1), prec);
    for (long i = 0; i < halvings; i++) {
      Ball square = signedSquare(sine, hyperbolic, prec);
      sine = sine.multiply(cosine, prec).scaleByPowerOfTwo(1);
      cosine = Ball.ONE.add(square.scaleByPowerOfTwo(1), prec);
    }
    return new Pair(sine, cosine);
  }

  /** x² for the hyperbolic functions and −x² for the circular ones. */
  private static Ball signedSquare(Ball x, boolean hyperbolic, int prec) {
    Ball square = x.multiply(x, prec);
    return hyperbolic ? square : square.negate();
  }
}
