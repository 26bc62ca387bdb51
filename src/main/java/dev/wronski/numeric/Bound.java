package dev.wronski.numeric;

import dev.wronski.api.Internal;
import java.math.BigInteger;

/**
 * A non-negative number mantissa·2^exponent for error bounds. The mantissa is zero or has exactly
 * 30 bits. Arithmetic rounds up, except where the name says otherwise.
 */
@Internal
public record Bound(long mantissa, long exponent) {
  private static final int BITS = 30;

  /** Small enough that a sum of a few exponents cannot overflow. */
  private static final long MAX_EXPONENT = 1L << 60;

  public static final Bound ZERO = new Bound(0, 0);
  public static final Bound ONE = powerOfTwo(0);

  public Bound {
    checkExponent(exponent);
  }

  public static long checkExponent(long exponent) {
    if (exponent > MAX_EXPONENT || exponent < -MAX_EXPONENT) {
      throw new IndeterminateException("a number is too large or too small to represent");
    }
    return exponent;
  }

  public static Bound powerOfTwo(long exponent) {
    return new Bound(1L << (BITS - 1), exponent - (BITS - 1));
  }

  /** The least bound that is at least value·2^exponent, for a value that is not negative. */
  public static Bound above(long value, long exponent) {
    int excess = Long.SIZE - Long.numberOfLeadingZeros(value) - BITS;
    return excess <= 0
        ? below(value, exponent)
        : below(((value - 1) >> excess) + 1, exponent + excess);
  }

  /** The greatest bound that is at most value·2^exponent, for a value that is not negative. */
  static Bound below(long value, long exponent) {
    if (value == 0) {
      return ZERO;
    }
    int excess = Long.SIZE - Long.numberOfLeadingZeros(value) - BITS;
    return new Bound(excess < 0 ? value << -excess : value >> excess, exponent + excess);
  }

  /** The least bound that is at least |value|·2^exponent. */
  static Bound above(BigInteger value, long exponent) {
    BigInteger size = value.abs();
    int excess = Math.max(0, size.bitLength() - BITS);
    int carry = excess > 0 && size.getLowestSetBit() < excess ? 1 : 0;
    return above(size.shiftRight(excess).longValue() + carry, exponent + excess);
  }

  /** The greatest bound that is at most |value|·2^exponent. */
  static Bound below(BigInteger value, long exponent) {
    BigInteger size = value.abs();
    int excess = Math.max(0, size.bitLength() - BITS);
    return below(size.shiftRight(excess).longValue(), exponent + excess);
  }

  boolean isZero() {
    return mantissa == 0;
  }

  public boolean exceeds(Bound other) {
    return (isZero() || other.isZero() || exponent == other.exponent)
        ? mantissa > other.mantissa
        : exponent > other.exponent;
  }

  /** The ceiling of the binary logarithm; Long.MIN_VALUE for zero. */
  public long magnitude() {
    return isZero() ? Long.MIN_VALUE : exponent + BITS - (Long.bitCount(mantissa) == 1 ? 1 : 0);
  }

  Bound max(Bound other) {
    return exceeds(other) ? this : other;
  }

  public Bound add(Bound other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return exponent < other.exponent
        ? other.add(this)
        : above((mantissa << BITS) + other.inUnitsOf(exponent - BITS), exponent - BITS);
  }

  /** The difference rounded down, or zero if it is negative. */
  public Bound subtractDown(Bound other) {
    if (other.isZero()) {
      return this;
    }
    return exceeds(other)
        ? below((mantissa << BITS) - other.inUnitsOf(exponent - BITS), exponent - BITS)
        : ZERO;
  }

  /** The ceiling of this/2^unit, for a non-zero bound below 2^(unit + 60). */
  private long inUnitsOf(long unit) {
    long shift = exponent - unit;
    return shift >= 0 ? mantissa << shift : ((mantissa - 1) >> Math.min(-shift, BITS)) + 1;
  }

  public Bound multiply(Bound other) {
    return above(mantissa * other.mantissa, exponent + other.exponent);
  }

  public Bound divide(Bound other) {
    if (other.isZero()) {
      throw new IndeterminateException("a divisor may be zero");
    }
    return above(
        ((mantissa << BITS) + other.mantissa - 1) / other.mantissa,
        exponent - other.exponent - BITS);
  }

  public Bound scaleByPowerOfTwo(long shift) {
    return isZero() ? this : new Bound(mantissa, exponent + shift);
  }

  /** An upper bound of the length of the vector (this, other). */
  Bound hypotenuse(Bound other) {
    if (isZero() || other.isZero()) {
      return add(other);
    }
    Bound square = multiply(this).add(other.multiply(other));
    int shift = BITS + (int) (square.exponent & 1);
    // The double is exact and its root is correctly rounded, so the next integer is above the root.
    long root = (long) Math.sqrt((double) (square.mantissa << shift)) + 1;
    return above(root, (square.exponent - shift) / 2);
  }

  /** Exactly this number. */
  public Ball toBall() {
    return Ball.of(BigInteger.valueOf(mantissa), exponent, ZERO);
  }
}
