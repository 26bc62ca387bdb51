package dev.wronski.algebra;

import dev.wronski.api.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.stream.IntStream;

/** An exact fraction in lowest terms, with a positive denominator. */
public record Rational(BigInteger numerator, BigInteger denominator)
    implements Expr, Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);
  public static final Rational TWO = of(2);
  public static final Rational MINUS_ONE = of(-1);
  public static final Rational HALF = of(1, 2);

  /**
   * Reduces the fraction.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public Rational {
    if (!denominator.equals(BigInteger.ONE)) {
      if (denominator.signum() == 0) {
        throw new UndefinedException("division by zero");
      }
      BigInteger common = gcd(numerator, denominator);
      if (denominator.signum() < 0) {
        common = common.negate();
      }
      if (!common.equals(BigInteger.ONE)) {
        numerator = numerator.divide(common);
        denominator = denominator.divide(common);
      }
    }
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return new Rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Exactly the decimal's value. */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : new Rational(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  private static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() > 62 || b.bitLength() > 62) {
      return a.gcd(b);
    }
    long larger = Math.abs(a.longValue());
    long smaller = Math.abs(b.longValue());
    while (smaller != 0) {
      long rest = larger % smaller;
      larger = smaller;
      smaller = rest;
    }
    return BigInteger.valueOf(larger);
  }

  /** n!, and 1 for n below 1. */
  public static Rational factorial(int n) {
    return of(
        IntStream.rangeClosed(1, n)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply));
  }

  /** C(n, k), also for negative n. */
  public static Rational binomial(long n, int k) {
    return IntStream.range(0, k).mapToObj(i -> of(n - i, i + 1L)).reduce(ONE, Rational::multiply);
  }

  public Rational add(Rational other) {
    if (denominator.equals(other.denominator)) {
      return new Rational(numerator.add(other.numerator), denominator);
    }
    return new Rational(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  public Rational multiply(Rational other) {
    if (isOne() || other.isOne()) {
      return isOne() ? other : this;
    }
    return new Rational(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  public Rational divide(Rational other) {
    return multiply(other.reciprocal());
  }

  public Rational reciprocal() {
    return new Rational(denominator, numerator);
  }

  @Override
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  @Internal
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  @Internal
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** A whole power, which the caller has found to be of reasonable size. */
  public Rational raise(int power) {
    return power < 0
        ? reciprocal().raise(-power)
        : new Rational(numerator.pow(power), denominator.pow(power));
  }

  /** The largest positive fraction of which both are whole multiples. */
  public Rational commonMeasure(Rational other) {
    return new Rational(
        gcd(numerator.multiply(other.denominator), other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  public Rational floor() {
    return isInteger()
        ? this
        : of(numerator.subtract(numerator.mod(denominator)).divide(denominator));
  }

  public int signum() {
    return numerator.signum();
  }

  @Override
  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isOne() {
    return isInteger() && numerator.equals(BigInteger.ONE);
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  /** Whether this is a whole number no further from zero than the bound. */
  public boolean isIntegerWithin(int bound) {
    return isInteger() && numerator.bitLength() < 31 && Math.abs(numerator.intValue()) <= bound;
  }

  /** The value of a whole number that fits. */
  public int intValue() {
    return numerator.intValueExact();
  }

  /** The bits of the longer of numerator and denominator. */
  public int bitLength() {
    return Math.max(numerator.abs().bitLength(), denominator.bitLength());
  }

  public double doubleValue() {
    return bitLength() < 1000
        ? numerator.doubleValue() / denominator.doubleValue()
        : new BigDecimal(numerator)
            .divide(new BigDecimal(denominator), MathContext.DECIMAL64)
            .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return denominator.equals(other.denominator)
        ? numerator.compareTo(other.numerator)
        : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    return isInteger() ? numerator.toString() : numerator + "/" + denominator;
  }
}
