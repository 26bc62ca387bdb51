package dev.wronski.numeric;

import dev.wronski.algebra.Budget;
import java.math.BigInteger;
import java.util.function.LongUnaryOperator;

/**
 * The power series behind the elementary functions, summed in integers that count units of 2^−prec.
 * Each has coefficients of size at most 1 and a variable |u| ≤ 1/2, so its derivative is at most Σ
 * j·2^(1−j) = 4, which bounds the effect of u's radius and of cutting u to whole units.
 */
final class FixedPointSeries {
  private static final Bound HALF = Bound.powerOfTwo(-1);

  private FixedPointSeries() {}

  /**
   * Σ uʲ / (d(1)⋯d(j)) for whole divisors d ≥ 1.
   *
   * <p>A term inherits at most half the error of the one before and is truncated twice, so it is
   * off by less than 4 units. The sum stops at a term of at most 1 unit, truly less than 5, and the
   * tail is no larger than that term.
   */
  static Ball factorial(Ball u, LongUnaryOperator divisor, int prec) {
    BigInteger variable = units(u, prec);
    BigInteger term = BigInteger.ONE.shiftLeft(prec);
    BigInteger sum = term;
    long j = 0;
    while (!isNegligible(term)) {
      Budget.stopIfInterrupted();
      j++;
      term =
          term.multiply(variable)
              .shiftRight(prec)
              .divide(BigInteger.valueOf(divisor.applyAsLong(j)));
      sum = sum.add(term);
    }
    return enclose(sum, 4 * j + 5, u, prec);
  }

  /**
   * Σ uʲ / (2j + 1).
   *
   * <p>A power is off by less than 2 units, and so is a term. The sum stops at a power that is
   * truly less than 3 units, and the tail is no larger than that.
   */
  static Ball oddHarmonic(Ball u, int prec) {
    BigInteger variable = units(u, prec);
    BigInteger power = BigInteger.ONE.shiftLeft(prec);
    BigInteger sum = power;
    long j = 0;
    while (!isNegligible(power)) {
      Budget.stopIfInterrupted();
      j++;
      power = power.multiply(variable).shiftRight(prec);
      sum = sum.add(power.divide(BigInteger.valueOf(2 * j + 1)));
    }
    return enclose(sum, 2 * j + 3, u, prec);
  }

  /**
   * Σ signʲ / ((2j + 1)·n^(2j+1)) for n ≥ 2: atan(1/n) for sign −1, atanh(1/n) for sign 1. The
   * errors are those of {@link #oddHarmonic}, but no long numbers are multiplied.
   */
  static Ball inverseTangentOfReciprocal(long n, int sign, int prec) {
    BigInteger ratio = BigInteger.valueOf(sign * n * n);
    BigInteger power = BigInteger.ONE.shiftLeft(prec).divide(BigInteger.valueOf(n));
    BigInteger sum = power;
    long j = 0;
    while (!isNegligible(power)) {
      Budget.stopIfInterrupted();
      j++;
      power = power.divide(ratio);
      sum = sum.add(power.divide(BigInteger.valueOf(2 * j + 1)));
    }
    return Ball.of(sum, -prec, Bound.above(2 * j + 4, -prec));
  }

  private static boolean isNegligible(BigInteger term) {
    return term.bitLength() == 0;
  }

  private static BigInteger units(Ball u, int prec) {
    if (u.upperBound().exceeds(HALF)) {
      throw new IndeterminateException("the precision is too low to reduce an argument");
    }
    return u.floor(-prec);
  }

  private static Ball enclose(BigInteger sum, long error, Ball u, int prec) {
    return Ball.of(sum, -prec, Bound.above(error + 4, -prec).add(u.radius().scaleByPowerOfTwo(2)));
  }
}
