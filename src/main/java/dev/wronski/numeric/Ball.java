package dev.wronski.numeric;

import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A real number known to lie within a radius of a binary floating-point midpoint.
 *
 * <p>The contract of this package: <b>every result encloses the exact value for all points of the
 * operands.</b> The precision {@code prec}, in bits, decides only how tight the result is. Where no
 * finite enclosure can be given with bounded work, {@link IndeterminateException} is thrown.
 * Arithmetic on exact operands is exact whenever the result fits the precision.
 */
public final class Ball {
  public static final Ball ZERO = new Ball(BigInteger.ZERO, 0, Bound.ZERO);
  public static final Ball ONE = of(1);

  // The midpoint is mantissa·2^exponent. A non-zero exact ball has an odd mantissa.
  private final BigInteger mantissa;
  private final long exponent;
  private final Bound radius;

  // Remembered, since a Taylor coefficient is a factor of many products. A race only repeats work.
  private @Nullable Bound midpointBound;

  private Ball(BigInteger mantissa, long exponent, Bound radius) {
    this.mantissa = mantissa;
    this.exponent = Bound.checkExponent(exponent);
    this.radius = radius;
  }

  public static Ball of(BigInteger mantissa, long exponent, Bound radius) {
    if (mantissa.signum() == 0) {
      return new Ball(mantissa, 0, radius);
    }
    int zeros = radius.isZero() ? mantissa.getLowestSetBit() : 0;
    return new Ball(mantissa.shiftRight(zeros), exponent + zeros, radius);
  }

  public static Ball of(BigInteger value) {
    return of(value, 0, Bound.ZERO);
  }

  public static Ball of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Ball of(Rational value, int prec) {
    Ball numerator = of(value.numerator());
    return value.isInteger()
        ? numerator.round(prec)
        : numerator.divide(of(value.denominator()), prec);
  }

  /** A new array of exact zeros. */
  @Internal
  public static Ball[] zeros(int length) {
    Ball[] zeros = new Ball[length];
    Arrays.fill(zeros, ZERO);
    return zeros;
  }

  /** The binary fraction that a finite double stands for. */
  public static Ball exactly(double value) {
    if (!Double.isFinite(value)) {
      throw new IndeterminateException(value + " is not a finite number");
    }
    int unit = Math.getExponent(value) - 52;
    return of(BigInteger.valueOf((long) Math.scalb(value, -unit)), unit, Bound.ZERO);
  }

  /** Cuts the mantissa to the precision, which costs less than one unit of what is left. */
  static Ball rounded(BigInteger mantissa, long exponent, Bound radius, int prec) {
    int excess = mantissa.bitLength() - prec;
    if (excess <= 0) {
      return of(mantissa, exponent, radius);
    }
    boolean lossless = mantissa.getLowestSetBit() >= excess;
    return of(
        mantissa.shiftRight(excess),
        exponent + excess,
        lossless ? radius : radius.add(Bound.powerOfTwo(exponent + excess)));
  }

  /** The same ball with a midpoint of at most so many bits. */
  public Ball round(int prec) {
    return mantissa.bitLength() <= prec ? this : rounded(mantissa, exponent, radius, prec);
  }

  public Ball add(Ball other, int prec) {
    if (other.mantissa.signum() == 0) {
      return widen(other.radius);
    }
    if (mantissa.signum() == 0) {
      return other.widen(radius);
    }
    // A term far below the last bit of the other only widens it; this also bounds the shifts.
    long gap = top() - other.top();
    if (Math.abs(gap) > prec + 4L) {
      return (gap > 0 ? widen(other) : other.widen(this)).round(prec);
    }
    long unit = Math.min(exponent, other.exponent);
    return rounded(floor(unit).add(other.floor(unit)), unit, radius.add(other.radius), prec);
  }

  public Ball subtract(Ball other, int prec) {
    return add(other.negate(), prec);
  }

  public Ball multiply(Ball other, int prec) {
    if (isExactZero() || other.isExactZero()) {
      return ZERO;
    }
    // |(a + s)(b + t) − ab| ≤ |s||b + t| + |a||t|.
    Bound error = isExact() ? Bound.ZERO : radius.multiply(other.upperBound());
    if (!other.isExact()) {
      error = error.add(midpointBound().multiply(other.radius));
    }
    return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, error, prec);
  }

  public Ball divide(Ball other, int prec) {
    Bound least = other.lowerBound();
    if (least.isZero()) {
      throw new IndeterminateException("a divisor may be zero");
    }
    int shift = Math.max(0, prec + 2 + other.mantissa.bitLength() - mantissa.bitLength());
    BigInteger[] division = mantissa.shiftLeft(shift).divideAndRemainder(other.mantissa);
    long unit = exponent - other.exponent - shift;
    Bound truncation = division[1].signum() == 0 ? Bound.ZERO : Bound.powerOfTwo(unit);
    // |(a + s)/(b + t) − a/b| ≤ (|s| + |a/b||t|) / |b + t|.
    Bound spread =
        other.isExact()
            ? radius
            : radius.add(Bound.above(division[0], unit).add(truncation).multiply(other.radius));
    return rounded(division[0], unit, spread.divide(least).add(truncation), prec);
  }

  /** The root of a ball that is positive or exactly zero. */
  public Ball sqrt(int prec) {
    if (isExactZero()) {
      return this;
    }
    if (certainSign() <= 0) {
      throw new IndeterminateException("the number under a real root may be negative");
    }
    int shift = Math.max(0, 2 * prec + 4 - mantissa.bitLength());
    shift += (int) ((exponent - shift) & 1);
    BigInteger square = mantissa.shiftLeft(shift);
    BigInteger root = Dyadics.floorOfRoot(square);
    long unit = (exponent - shift) / 2;
    if (isExact() && root.multiply(root).equals(square)) {
      return rounded(root, unit, Bound.ZERO, prec);
    }
    // |√(a + s) − √a| = |s| / (√(a + s) + √a) ≤ |s| / √a.
    Bound error = radius.divide(Bound.below(root, unit)).add(Bound.powerOfTwo(unit));
    return rounded(root, unit, error, prec);
  }

  public Ball negate() {
    return mantissa.signum() == 0 ? this : new Ball(mantissa.negate(), exponent, radius);
  }

  public Ball abs() {
    return mantissa.signum() < 0 ? negate() : this;
  }

  public Ball scaleByPowerOfTwo(long shift) {
    return isExactZero()
        ? this
        : of(mantissa, exponent + Bound.checkExponent(shift), radius.scaleByPowerOfTwo(shift));
  }

  /** The centre, as an exact ball. */
  public Ball midpoint() {
    return isExact() ? this : of(mantissa, exponent, Bound.ZERO);
  }

  /** The radius, as an exact ball. */
  public Ball error() {
    return radius.toBall();
  }

  /** A short exact number that is at least |x| for every point x. */
  public Ball size() {
    return upperBound().toBall();
  }

  /** The greatest multiple of 2^unit that is at most the midpoint. */
  public Ball floorTo(long unit) {
    return exponent >= unit ? midpoint() : of(floor(unit), unit, Bound.ZERO);
  }

  /** The length of the midpoint's mantissa, on which the cost of a product depends. */
  public int bitLength() {
    return mantissa.bitLength();
  }

  /** About log₂ of {@link #size}, for choosing steps; minus infinity for exact zero. */
  public double log2() {
    Bound size = upperBound();
    return StrictMath.log((double) size.mantissa()) / StrictMath.log(2) + (double) size.exponent();
  }

  /** Adds an upper bound of |error| to the radius. */
  public Ball widen(Ball error) {
    return widen(error.upperBound());
  }

  @Internal
  public Ball widen(Bound error) {
    return error.isZero() ? this : new Ball(mantissa, exponent, radius.add(error));
  }

  public boolean isExactZero() {
    return mantissa.signum() == 0 && isExact();
  }

  public boolean isExact() {
    return radius.isZero();
  }

  boolean isExactInteger() {
    return isExact() && exponent >= 0;
  }

  public boolean containsZero() {
    return !midpointBound().exceeds(radius);
  }

  /** The sign that all points share, or 0 if the ball contains zero. */
  public int certainSign() {
    return containsZero() ? 0 : mantissa.signum();
  }

  /** Whether the balls have a point in common, decided exactly. */
  public boolean overlaps(Ball other) {
    return Dyadics.areWithin(midpoint(), other.midpoint(), radius.toBall(), other.radius.toBall());
  }

  /** Whether the fraction is a point of the ball, decided exactly. */
  public boolean contains(Rational value) {
    BigInteger denominator = value.denominator();
    return Dyadics.areWithin(
        of(mantissa.multiply(denominator), exponent, Bound.ZERO),
        of(value.numerator()),
        of(
            denominator.multiply(BigInteger.valueOf(radius.mantissa())),
            radius.exponent(),
            Bound.ZERO),
        ZERO);
  }

  /** An upper bound of log₂|x|, too large by about 1 at most; Long.MIN_VALUE for exact zero. */
  public long magnitude() {
    return upperBound().magnitude();
  }

  /** About log₂(|midpoint|/radius): Long.MAX_VALUE if exact, else 0 if the ball contains zero. */
  public long accurateBits() {
    if (isExact()) {
      return Long.MAX_VALUE;
    }
    return containsZero() ? 0 : top() - radius.magnitude();
  }

  /** The midpoint, roughly; infinite or zero beyond the range of a double. */
  public double doubleValue() {
    int excess = Math.max(0, mantissa.bitLength() - 64);
    int scale = (int) Math.max(-4000, Math.min(4000, exponent + excess));
    return Math.scalb(mantissa.shiftRight(excess).doubleValue(), scale);
  }

  /**
   * The midpoint to so many significant digits, without trailing zeros: plain from 10⁻⁴ up to but
   * excluding 10⁶, and otherwise like {@code 1.25e-30}.
   */
  public String toDecimal(int digits) {
    return Decimals.ofExact(midpoint(), digits);
  }

  BigInteger mantissa() {
    return mantissa;
  }

  @Internal
  public long exponent() {
    return exponent;
  }

  @Internal
  public Bound radius() {
    return radius;
  }

  /** At least |x| for every point x. */
  @Internal
  public Bound upperBound() {
    return midpointBound().add(radius);
  }

  /** At least the size of the midpoint. */
  Bound midpointBound() {
    Bound bound = midpointBound;
    if (bound == null) {
      bound = Bound.above(mantissa, exponent);
      midpointBound = bound;
    }
    return bound;
  }

  /** At most |x| for every point x. */
  @Internal
  public Bound lowerBound() {
    return Bound.below(mantissa, exponent).subtractDown(radius);
  }

  /** The floor of midpoint/2^unit, which the caller has found to be of reasonable size. */
  BigInteger floor(long unit) {
    long shift = Math.max(exponent - unit, -mantissa.bitLength() - 1L);
    return mantissa.shiftLeft(Math.toIntExact(shift));
  }

  /** An integer nearest to the midpoint, which the caller has found to be of reasonable size. */
  @Internal
  public BigInteger nearestInteger() {
    return floor(-1).add(BigInteger.ONE).shiftRight(1);
  }

  /** A non-zero midpoint is between 2^(top − 1) and 2^top in size. */
  long top() {
    return exponent + mantissa.bitLength();
  }

  /** Equality of representation, which for exact balls is equality of value. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ball ball
        && exponent == ball.exponent
        && mantissa.equals(ball.mantissa)
        && radius.equals(ball.radius);
  }

  @Override
  public int hashCode() {
    return Objects.hash(mantissa, exponent, radius);
  }

  @Override
  public String toString() {
    return toDecimal(20) + (isExact() ? "" : " ± " + radius.toBall().toDecimal(3));
  }
}
