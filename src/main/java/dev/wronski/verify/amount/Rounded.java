package dev.wronski.verify.amount;

import dev.wronski.algebra.Rational;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.numeric.Ball;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A typed number as the rounding of another one.
 *
 * @param typed positive, with a decimal expansion that ends
 * @param digits how many significant digits it is taken to have: 0.5 may stand for 0.500
 */
record Rounded(BigDecimal typed, int digits) {

  /** The number with the digits that were typed, or with so many if that is more. */
  static Optional<Rounded> of(Rational number, TypedDecimals decimals, int least) {
    Rational size = number.abs();
    if (size.isZero() || !(size.isInteger() || decimals.digits().containsKey(size))) {
      return Optional.empty();
    }
    BigDecimal typed =
        new BigDecimal(size.numerator())
            .divide(new BigDecimal(size.denominator()))
            .stripTrailingZeros();
    return Optional.of(
        new Rounded(
            typed, Math.max(least, decimals.digits().getOrDefault(size, typed.precision()))));
  }

  Rational value() {
    return Rational.of(typed);
  }

  /** Half a unit of the last digit. */
  Rational reach() {
    return Rational.of(
        BigDecimal.valueOf(5).scaleByPowerOfTen(typed.precision() - typed.scale() - digits - 1));
  }

  /** Just below a power of ten the digits are finer: 0.9951 rounds to 0.995, and not to 1.00. */
  Rational lowest() {
    return value()
        .subtract(
            typed.unscaledValue().equals(BigInteger.ONE)
                ? reach().divide(Rational.of(10))
                : reach());
  }

  Rational highest() {
    return value().add(reach());
  }

  /** Whether a number may round to this one. A tie may go either way. */
  boolean admits(Ball number, int bits) {
    return number.subtract(Ball.of(lowest(), bits), bits).certainSign() >= 0
        && number.subtract(Ball.of(highest(), bits), bits).certainSign() <= 0;
  }
}
