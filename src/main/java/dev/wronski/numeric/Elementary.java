package dev.wronski.numeric;

import dev.wronski.api.Internal;
import dev.wronski.numeric.RealFunctions.Pair;

/**
 * The elementary functions of a complex ball, on their principal branches. A number that is exactly
 * on a cut takes the value that is continuous counter-clockwise, so log(−1) = iπ; a ball that
 * straddles a cut is indeterminate.
 */
@Internal
public final class Elementary {
  public record SineCosine(Complex sin, Complex cos) {}

  private static final int GUARD_BITS = 8;
  private static final int WIDE_BITS = 4;

  private Elementary() {}

  public static Ball pi(int prec) {
    return RealFunctions.pi(prec);
  }

  public static Complex exp(Complex z, int prec) {
    if (z.isReal()) {
      return Complex.of(RealFunctions.exp(z.re(), prec));
    }
    int work = prec + GUARD_BITS;
    Pair turn = RealFunctions.circular(z.im(), work);
    return new Complex(turn.cosine(), turn.sine()).multiply(RealFunctions.exp(z.re(), work), prec);
  }

  public static Complex log(Complex z, int prec) {
    Ball x = z.re();
    Ball y = z.im();
    if (z.isReal()) {
      return new Complex(RealFunctions.log(x.abs(), prec), argument(x, y, prec));
    }
    int work = prec + GUARD_BITS;
    if (z.accurateBits() < WIDE_BITS) {
      // Over a wide ball the logarithm moves by at most its radius times the slope 1/|z|.
      requireOneSideOfCut(z);
      return log(z.midpoint(), prec).widen(z.radius().divide(z.lowerBound()));
    }
    // Near 1, |z|² − 1 = (x − 1)(x + 1) + y² keeps the relative accuracy.
    Ball excess =
        x.subtract(Ball.ONE, work)
            .multiply(x.add(Ball.ONE, work), work)
            .add(y.multiply(y, work), work);
    Ball logOfSquare =
        excess.magnitude() < 0
            ? RealFunctions.logOfOnePlus(excess, work)
            : RealFunctions.log(z.squaredModulus(work), work);
    return new Complex(logOfSquare.scaleByPowerOfTwo(-1), argument(x, y, work)).round(prec);
  }

  /** The angle of x + iy, in (−π, π]. */
  private static Ball argument(Ball x, Ball y, int prec) {
    int across = x.certainSign();
    int up = y.certainSign();
    if (y.isExactZero() && across != 0) {
      return across > 0 ? Ball.ZERO : pi(prec);
    }
    if (across > 0 && (up == 0 || x.magnitude() >= y.magnitude())) {
      return RealFunctions.atan(y.divide(x, prec), prec);
    }
    if (up == 0) {
      throw onBranchCut();
    }
    return RealFunctions.rightAngle(up, prec)
        .subtract(RealFunctions.atan(x.divide(y, prec), prec), prec);
  }

  /** The larger part of the root is t = √((|z| + |x|)/2), and the other is y/2t up to sign. */
  public static Complex sqrt(Complex z, int prec) {
    Ball x = z.re();
    Ball y = z.im();
    if (z.isReal()) {
      Complex root = Complex.of(x.abs().sqrt(prec));
      return x.certainSign() < 0 ? root.timesI() : root;
    }
    requireOneSideOfCut(z);
    int work = prec + GUARD_BITS;
    Ball larger = z.abs(work).add(x.abs(), work).scaleByPowerOfTwo(-1).sqrt(work);
    Ball smaller = y.divide(larger, work).scaleByPowerOfTwo(-1);
    if (x.midpoint().certainSign() >= 0) {
      return new Complex(larger, smaller).round(prec);
    }
    Complex root = new Complex(smaller, larger).round(prec);
    return y.certainSign() > 0 ? root : root.negate();
  }

  /** The principal value of base^exponent. */
  public static Complex power(Complex base, Complex exponent, int prec) {
    if (exponent.isExactInteger() && exponent.magnitude() < Long.SIZE) {
      return base.pow(exponent.re().nearestInteger(), prec);
    }
    if (base.isExactZero() && exponent.re().certainSign() > 0) {
      return base;
    }
    // The digits of exponent·log(base) before the point are lost, and exp takes under 64 of them.
    int work = prec + Long.SIZE;
    return exp(exponent.multiply(log(base, work), work), prec);
  }

  public static Complex sin(Complex z, int prec) {
    return sineCosine(z, prec).sin();
  }

  public static Complex cos(Complex z, int prec) {
    return sineCosine(z, prec).cos();
  }

  public static SineCosine sineCosine(Complex z, int prec) {
    if (z.isReal()) {
      Pair pair = RealFunctions.circular(z.re(), prec);
      return new SineCosine(Complex.of(pair.sine()), Complex.of(pair.cosine()));
    }
    Pair x = RealFunctions.circular(z.re(), prec + GUARD_BITS);
    Pair y = RealFunctions.hyperbolic(z.im(), prec + GUARD_BITS);
    return new SineCosine(
        new Complex(x.sine().multiply(y.cosine(), prec), x.cosine().multiply(y.sine(), prec)),
        new Complex(
            x.cosine().multiply(y.cosine(), prec), x.sine().multiply(y.sine(), prec).negate()));
  }

  /**
   * atan(x + iy) = ½ arg(1 − x² − y² + 2ix) + (i/4) log(1 + 4y/(x² + (1 − y)²)). The function is
   * odd, on its cuts too, and the formula is used in the upper half-plane.
   */
  public static Complex atan(Complex z, int prec) {
    Ball x = z.re();
    Ball y = z.im();
    if (z.isReal()) {
      return Complex.of(RealFunctions.atan(x, prec));
    }
    if (y.certainSign() < 0) {
      return atan(z.negate(), prec).negate();
    }
    int work = prec + GUARD_BITS;
    Ball xSquared = x.multiply(x, work);
    Ball gap = Ball.ONE.subtract(y, work);
    Ball inside = gap.multiply(Ball.ONE.add(y, work), work).subtract(xSquared, work);
    Ball growth = y.scaleByPowerOfTwo(2).divide(xSquared.add(gap.multiply(gap, work), work), work);
    return new Complex(
            argument(inside, x.scaleByPowerOfTwo(1), work).scaleByPowerOfTwo(-1),
            RealFunctions.logOfOnePlus(growth, work).scaleByPowerOfTwo(-2))
        .round(prec);
  }

  /** Rejects a ball that meets the half-line z ≤ 0, unless it is real and excludes zero. */
  public static void requireOneSideOfCut(Complex z) {
    if (z.isReal() ? z.containsZero() : (z.im().containsZero() && z.re().certainSign() <= 0)) {
      throw onBranchCut();
    }
  }

  private static IndeterminateException onBranchCut() {
    return new IndeterminateException("an argument may lie on either side of a branch cut");
  }
}
