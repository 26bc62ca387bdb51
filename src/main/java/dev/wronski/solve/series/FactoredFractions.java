package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static java.math.BigInteger.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Scalars;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Fractions that know the prime factors of their denominators. A recurrence divides only by small
 * numbers, so sums need no greatest common divisor, and lowest terms only tests of divisibility.
 */
final class FactoredFractions implements Scalars<FactoredFractions.Fraction> {
  private static final long STEPS = 1_500_000_000;
  private static final int LONGEST_RATIONAL = 400;

  private static final int[] NO_PRIMES = {};

  /** A fraction, with the power in its denominator of each of the {@link Primes} in turn. */
  static final class Fraction {
    private final BigInteger top;
    private final BigInteger bottom;
    private final int[] powers;
    private final boolean lowest;

    private Fraction(BigInteger top, BigInteger bottom, int[] powers, boolean lowest) {
      this.top = top;
      this.bottom = bottom;
      this.powers = powers;
      this.lowest = lowest || powers.length == 0;
    }

    private int power(int prime) {
      return prime < powers.length ? powers[prime] : 0;
    }
  }

  private final Primes primes = new Primes();
  private final Budget budget = new Budget(STEPS);

  @Override
  public Fraction of(Expr constant) {
    if (!(constant instanceof Rational number)) {
      throw new OutsideException();
    }
    return new Fraction(
        number.numerator(),
        number.denominator(),
        number.isInteger() ? NO_PRIMES : primes.factor(number.denominator()),
        true);
  }

  @Override
  public Fraction add(Fraction a, Fraction b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? b : a;
    }
    int[] powers = new int[Math.max(a.powers.length, b.powers.length)];
    BigInteger scaleA = ONE;
    BigInteger scaleB = ONE;
    for (int i = 0; i < powers.length; i++) {
      int gap = a.power(i) - b.power(i);
      powers[i] = Math.max(a.power(i), b.power(i));
      if (gap > 0) {
        scaleB = times(scaleB, primes.power(i, gap));
      } else if (gap < 0) {
        scaleA = times(scaleA, primes.power(i, -gap));
      }
    }
    return new Fraction(
        times(a.top, scaleA).add(times(b.top, scaleB)), times(a.bottom, scaleA), powers, false);
  }

  @Override
  public Fraction multiply(Fraction a, Fraction b) {
    if (isZero(a) || isZero(b)) {
      return isZero(a) ? a : b;
    }
    int[] powers = new int[Math.max(a.powers.length, b.powers.length)];
    for (int i = 0; i < powers.length; i++) {
      powers[i] = a.power(i) + b.power(i);
    }
    return new Fraction(times(a.top, b.top), times(a.bottom, b.bottom), powers, false);
  }

  private BigInteger times(BigInteger a, BigInteger b) {
    budget.spend(20 + (1L + a.bitLength() / 64) * (1 + b.bitLength() / 64));
    return a.equals(ONE) ? b : b.equals(ONE) ? a : a.multiply(b);
  }

  @Override
  public Fraction inverse(Fraction a) {
    BigInteger size = a.top.abs();
    return new Fraction(
        a.top.signum() < 0 ? a.bottom.negate() : a.bottom, size, primes.factor(size), a.lowest);
  }

  @Override
  public boolean isZero(Fraction a) {
    return a.top.signum() == 0;
  }

  @Override
  public Fraction reduced(Fraction a) {
    if (a.lowest || isZero(a)) {
      return isZero(a) ? of(0) : a;
    }
    budget.spend((long) a.powers.length * (1 + a.top.bitLength() / 256));
    int[] common = primes.multiplicities(a.top, a.powers);
    BigInteger divisor = ONE;
    for (int i = 0; i < common.length; i++) {
      divisor = common[i] == 0 ? divisor : times(divisor, primes.power(i, common[i]));
    }
    int[] powers = new int[common.length];
    Arrays.setAll(powers, i -> a.powers[i] - common[i]);
    return divisor.equals(ONE)
        ? new Fraction(a.top, a.bottom, powers, true)
        : new Fraction(a.top.divide(divisor), a.bottom.divide(divisor), powers, true);
  }

  /** A long fraction stays an integer over an integer, since a {@link Rational} reduces itself. */
  @Override
  public Expr expression(Fraction a) {
    Fraction lowest = reduced(a);
    return lowest.bottom.bitLength() <= LONGEST_RATIONAL
        ? new Rational(lowest.top, lowest.bottom)
        : new Product(
            List.of(Rational.of(lowest.top), new Power(Rational.of(lowest.bottom), MINUS_ONE)));
  }
}
