package dev.wronski.numeric;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;
import java.math.BigInteger;

/**
 * A rectangle in the complex plane, under the contract of {@link Ball}. A number is known to be
 * real when its imaginary part is exactly zero, and arithmetic keeps it so.
 */
public record Complex(Ball re, Ball im) {
  public static final Complex ZERO = of(Ball.ZERO);
  public static final Complex ONE = of(Ball.ONE);
  public static final Complex I = new Complex(Ball.ZERO, Ball.ONE);

  private static final int MAX_POWER_BITS = 2048;

  public static Complex of(Ball value) {
    return new Complex(value, Ball.ZERO);
  }

  public static Complex of(long value) {
    return of(Ball.of(value));
  }

  public static Complex of(Rational value, int prec) {
    return of(Ball.of(value, prec));
  }

  public boolean isReal() {
    return im.isExactZero();
  }

  /**
   * The number itself.
   *
   * @throws NotRealException unless it is real
   */
  @Internal
  public Ball real() {
    if (!isReal()) {
      throw new NotRealException();
    }
    return re;
  }

  public boolean isExactZero() {
    return re.isExactZero() && im.isExactZero();
  }

  @Internal
  public boolean isExact() {
    return re.isExact() && im.isExact();
  }

  @Internal
  public boolean isExactInteger() {
    return isReal() && re.isExactInteger();
  }

  @Internal
  public boolean isExactNonPositiveInteger() {
    return isExactInteger() && re.certainSign() <= 0;
  }

  public boolean containsZero() {
    return re.containsZero() && im.containsZero();
  }

  /** An upper bound of log₂|z|, too large by about 1 at most; Long.MIN_VALUE for exact zero. */
  public long magnitude() {
    return upperBound().magnitude();
  }

  /** As {@link Ball#accurateBits}, relative to the modulus. */
  public long accurateBits() {
    if (isReal()) {
      return re.accurateBits();
    }
    if (isExact()) {
      return Long.MAX_VALUE;
    }
    return containsZero() ? 0 : Math.max(0, midpoint().magnitude() - radius().magnitude());
  }

  public Complex add(Complex other, int prec) {
    return new Complex(re.add(other.re, prec), im.add(other.im, prec));
  }

  public Complex subtract(Complex other, int prec) {
    return new Complex(re.subtract(other.re, prec), im.subtract(other.im, prec));
  }

  public Complex multiply(Complex other, int prec) {
    if (other.isReal()) {
      return multiply(other.re, prec);
    }
    if (isReal()) {
      return other.multiply(re, prec);
    }
    return new Complex(
        re.multiply(other.re, prec).subtract(im.multiply(other.im, prec), prec),
        re.multiply(other.im, prec).add(im.multiply(other.re, prec), prec));
  }

  @Internal
  public Complex multiply(Ball factor, int prec) {
    return new Complex(re.multiply(factor, prec), im.multiply(factor, prec));
  }

  public Complex divide(Complex other, int prec) {
    if (other.isReal()) {
      return divide(other.re, prec);
    }
    int work = prec + 4;
    Ball square = other.squaredModulus(work);
    if (square.accurateBits() < 2 && !other.isExact()) {
      // For a wide divisor, |1/z − 1/m| = |z − m|/(|z||m|) is far tighter.
      Complex inverse = ONE.divide(other.midpoint(), work);
      Bound spread = other.radius().multiply(inverse.upperBound()).divide(other.lowerBound());
      return multiply(inverse.widen(spread), prec);
    }
    return multiply(other.conjugate(), work).divide(square, prec);
  }

  @Internal
  public Complex divide(Ball divisor, int prec) {
    return new Complex(re.divide(divisor, prec), isReal() ? im : im.divide(divisor, prec));
  }

  public Complex negate() {
    return new Complex(re.negate(), im.negate());
  }

  public Ball abs(int prec) {
    if (isReal() || re.isExactZero()) {
      return isReal() ? re.abs() : im.abs();
    }
    // The modulus moves no further than its argument does.
    return midpoint().squaredModulus(2 * prec + 8).sqrt(prec).widen(radius());
  }

  /** A whole power; the zeroth power of anything is 1. */
  public Complex pow(BigInteger power, int prec) {
    BigInteger count = power.abs();
    if (count.bitLength() > MAX_POWER_BITS) {
      throw new IndeterminateException("an exponent is too large");
    }
    if (count.signum() == 0) {
      return ONE;
    }
    // A squaring doubles the relative error, and boxing the turned rectangle costs up to √2 more.
    int work = prec + 2 * count.bitLength() + 2;
    Complex base = power.signum() < 0 ? ONE.divide(this, work) : this;
    Complex result = base;
    for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
      Budget.stopIfInterrupted();
      result = result.multiply(result, work);
      if (count.testBit(bit)) {
        result = result.multiply(base, work);
      }
    }
    return result.round(prec);
  }

  Ball squaredModulus(int prec) {
    return re.multiply(re, prec).add(im.multiply(im, prec), prec);
  }

  @Internal
  public Complex conjugate() {
    return new Complex(re, im.negate());
  }

  @Internal
  public Complex timesI() {
    return new Complex(im.negate(), re);
  }

  @Internal
  public Complex overI() {
    return new Complex(im, re.negate());
  }

  @Internal
  public Complex scaleByPowerOfTwo(long shift) {
    return new Complex(re.scaleByPowerOfTwo(shift), im.scaleByPowerOfTwo(shift));
  }

  @Internal
  public Complex round(int prec) {
    return new Complex(re.round(prec), im.round(prec));
  }

  @Internal
  public Complex midpoint() {
    return new Complex(re.midpoint(), im.midpoint());
  }

  /** Widens both parts, so the result is not known to be real. */
  @Internal
  public Complex widen(Bound error) {
    return new Complex(re.widen(error), im.widen(error));
  }

  /** Widens only the real part of a value that is known to be real, and otherwise both. */
  @Internal
  public Complex widen(Bound error, boolean real) {
    return real ? of(re.widen(error)) : widen(error);
  }

  /** About the greatest modulus, for choosing a precision. */
  @Internal
  public double roughSize() {
    return upperBound().toBall().doubleValue();
  }

  /** At least the distance of every point from the midpoint. */
  @Internal
  public Bound radius() {
    return re.radius().hypotenuse(im.radius());
  }

  /** At least |z| for every point z. */
  @Internal
  public Bound upperBound() {
    return re.upperBound().hypotenuse(im.upperBound());
  }

  /** At most |z| for every point z: the larger of the bounds of the parts. */
  @Internal
  public Bound lowerBound() {
    Bound across = re.lowerBound();
    Bound up = im.lowerBound();
    return across.exceeds(up) ? across : up;
  }
}
