package dev.wronski.numeric;

import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;

/**
 * The home of rounding to decimals and of writing them: digits that are right for every point of a
 * ball, and the shorter forms in which doubles are shown. Nothing here depends on the locale.
 */
public final class Decimals {
  private static final double LOG10_OF_TWO = 0.30102999566398120;
  private static final double BITS_PER_DIGIT = 3.321928094887362;
  private static final int MOST_LEADING_ZEROS = 9;

  /**
   * A number that is this much more accurate than its digits need, and yet fixes none, is a tie.
   */
  @Internal public static final int TIE_BITS = 48;

  /** Up to this binary exponent a number is converted to decimal exactly. */
  private static final int EXACT_EXPONENT = 4000;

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

  /**
   * As {@link #rounded}, but a number that may be half way between two decimals keeps its final 5.
   */
  @Internal
  public static Optional<String> fixedBy(Ball x, int digits) {
    return rounded(x, digits)
        .or(
            () ->
                x.accurateBits() < (long) bits(digits) + TIE_BITS
                    ? Optional.empty()
                    : rounded(x, digits + 1));
  }

  /** The bits that so many digits take. */
  @Internal
  public static int bits(int digits) {
    return (int) Math.ceil(digits * BITS_PER_DIGIT);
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

  /** An exact ball, as {@link Ball#toDecimal} describes. */
  static String ofExact(Ball x, int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("at least one digit is needed, not " + digits);
    }
    if (x.isExactZero()) {
      return "0";
    }
    long tens = 0;
    Ball scaled = x;
    if (Math.abs(x.magnitude()) > EXACT_EXPONENT) {
      // The power of ten is applied in two halves, so that it cannot overflow where x does not.
      int prec = 4 * digits + 128;
      long half = (long) ((double) x.magnitude() * LOG10_OF_TWO / 2);
      Ball factor = Complex.of(10).pow(BigInteger.valueOf(-half), prec).re();
      scaled = x.multiply(factor, prec).multiply(factor, prec);
      tens = 2 * half;
    }
    BigDecimal rounded = decimal(scaled).round(nearest(digits)).stripTrailingZeros();
    int leading = rounded.precision() - rounded.scale() - 1;
    long power = tens + leading;
    return power >= -4 && power < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-leading).toPlainString() + "e" + power;
  }

  private static BigDecimal decimal(Ball x) {
    int exponent = Math.toIntExact(x.exponent());
    return exponent >= 0
        ? new BigDecimal(x.mantissa().shiftLeft(exponent))
        : new BigDecimal(x.mantissa().multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
  }

  private static MathContext nearest(int digits) {
    return new MathContext(digits, RoundingMode.HALF_EVEN);
  }

  /** With no exponent and no trailing zeros, as in 2.5 and 100. */
  @Internal
  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  /** Likewise, rounded to so many significant digits. */
  @Internal
  public static String plain(double number, int digits) {
    return plain(new BigDecimal(number, nearest(digits)));
  }

  /** With so many places after the point, as in 2.50. */
  @Internal
  public static String fixed(double number, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", number);
  }

  /** With so many significant digits and an exponent, as in 2.50e-03. */
  @Internal
  public static String scientific(double number, int digits) {
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", number);
  }

  /** An estimated error, rounded up to one digit, in a form that reads back, as in 3*10^(-9). */
  @Internal
  public static String error(double error) {
    return asFormula(roundedUp(error));
  }

  /** A number as far as the digit of its {@link #error}, and 0 if nothing is left of it. */
  @Internal
  public static String within(double number, double error) {
    return asFormula(
        new BigDecimal(number).setScale(roundedUp(error).scale(), RoundingMode.HALF_EVEN));
  }

  private static BigDecimal roundedUp(double error) {
    return new BigDecimal(error, new MathContext(1, RoundingMode.UP));
  }

  private static String asFormula(BigDecimal number) {
    return number.signum() == 0 ? "0" : number.toString().replaceFirst("E\\+?(.*)", "*10^($1)");
  }

  /** The decimal fraction of so many significant digits that is nearest to a double. */
  @Internal
  public static Rational fraction(double number, int digits) {
    return Rational.of(new BigDecimal(number, nearest(digits)));
  }

  /** A fraction rounded to a few significant digits as at school, so that 0.15 becomes 0.2. */
  @Internal
  public static Rational shortened(Rational number, int digits) {
    return Rational.of(BigDecimal.valueOf(number.doubleValue()).round(new MathContext(digits)));
  }
}
