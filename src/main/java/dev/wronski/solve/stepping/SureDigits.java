package dev.wronski.solve.stepping;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import java.util.Optional;

/** Writes enclosures as decimals whose digits are all right. */
final class SureDigits {
  /** What to say if no precision is enough. */
  static final String TOO_WIDE = "rounding errors grow too fast for the limit on precision";

  /** How far below its last place a number is followed before it is written as 0.000…. */
  private static final int ZERO_BITS = 32;

  private SureDigits() {}

  /**
   * So many significant digits, or so many places of a number that cannot be told from zero. It is
   * empty if the enclosure is too wide for either.
   */
  static Optional<String> of(Ball number, int digits) {
    boolean isNegligible =
        number.containsZero() && number.magnitude() < -Decimals.bits(digits) - ZERO_BITS;
    return isNegligible && !number.isExact()
        ? Optional.of("0." + "0".repeat(digits))
        : Decimals.fixedBy(number, digits);
  }

  /** The same for a number of a finished {@link MethodRun}. */
  static String of(StepNumber number, int digits) {
    return of(number.ball(), digits).orElseThrow();
  }
}
