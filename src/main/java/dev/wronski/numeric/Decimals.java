package dev.wronski.numeric;

import dev.wronski.algebra.Rational;
import java.math.BigInteger;
import java.util.Optional;

/** Decimal digits that are right for every point of a ball. */
public final class Decimals {
  private static final double LOG10_OF_TWO = 0.30102999566398120;
  private static final int MOST_LEADING_ZEROS = 9;

  private Decimals() {}

  /**
   * The decimal of so many significant digits that is nearest to all points of the ball, if they
   * agree on one. Trailing zeros are kept. It is written like {@code 1.250e-30} where the plain
   * form would need zeros that are not significant before the point, or many after it.
   */
  public static Optional<String> rounded(Ball x, int digits) {
    if (x.accurateBits() < 2) {
      return Optional.empty();
    } else if (x.isExactZero()) {
      return Optional.of("0");
    }
    int prec = (int) (digits / LOG10_OF_TWO) + 128;
    BigInteger limit = BigInteger.TEN.pow(digits);
    Ball half = Ball.of(Rational.HALF, prec);
    double estimate = (double) (x.top() - 1) * LOG10_OF_TWO;
    long power = (long) Math.floor(estimate - 1e-14 * Math.abs(estimate));
    Ball factor = Complex.of(10).pow(BigInteger.valueOf(digits - 1 - power), prec).re();
    Ball scaled = x.abs().multiply(factor, prec);
    Ball carry = Ball.of(limit).subtract(half, prec);
    for (; scaled.subtract(carry, prec).certainSign() > 0; power++) {
      scaled = scaled.divide(Ball.of(10), prec);
    }
    BigInteger nearest = scaled.nearestInteger();
    Ball distance = scaled.subtract(Ball.of(nearest), prec).abs();
    return half.subtract(distance, prec).certainSign() > 0
        ? Optional.of((x.certainSign() < 0 ? "-" : "") + written(nearest.toString(), power))
        : Optional.empty();
  }

  private static String written(String digits, long power) {
    if (power >= digits.length() || power < -MOST_LEADING_ZEROS) {
      return written(digits, 0) + "e" + power;
    } else if (power < 0) {
      return "0." + "0".repeat((int) -power - 1) + digits;
    }
    int point = (int) power + 1;
    return point == digits.length()
        ? digits
        : digits.substring(0, point) + "." + digits.substring(point);
  }
}
