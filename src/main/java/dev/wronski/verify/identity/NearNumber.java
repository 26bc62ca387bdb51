package dev.wronski.verify.identity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import java.math.BigDecimal;

/**
 * A number, and how far an answer may be from it.
 *
 * @param value right to its last digit, which lies {@link #GUARD_DIGITS} beyond those that count
 */
public record NearNumber(BigDecimal value, BigDecimal allowed) {
  public static final int GUARD_DIGITS = 10;
  private static final int NEAR_MISS = 10;

  /** Whether a number that a worked solution reaches is well within the tolerance. */
  public boolean isWellMet(double number) {
    return Math.abs(number - value.doubleValue()) <= allowed.doubleValue() / NEAR_MISS;
  }

  /** An answer on the very edge of the tolerance is right. */
  public Comparison with(Expr typed) {
    if (!typed.symbols().isEmpty()) {
      return Comparison.unreadable("Type a number, not a formula with letters in it.");
    }
    int bits = 256 + 4 * value.precision();
    Ball distance =
        new Evaluator(new Budget(6_000_000))
            .value(Sum.difference(typed, Rational.of(value)), bits)
            .abs(bits);
    BigDecimal slack = value.signum() == 0 ? allowed.movePointLeft(GUARD_DIGITS) : value.ulp();
    int side =
        distance.subtract(Ball.of(Rational.of(allowed.add(slack)), bits), bits).certainSign();
    if (side == 0) {
      return Comparison.undecided("it could not be evaluated precisely enough");
    } else if (side < 0) {
      return Comparison.correct("Your number is within the tolerance.");
    }
    Ball near = Ball.of(Rational.of(allowed.multiply(BigDecimal.valueOf(NEAR_MISS))), bits);
    return distance.subtract(near, bits).certainSign() <= 0
            && distance.doubleValue() < value.abs().doubleValue() / 2
        ? Comparison.incorrect(Flaw.IMPRECISE, "Your number is near, but not within the tolerance.")
        : Comparison.incorrect(Flaw.WRONG_ANSWER, "Your number is not within the tolerance.");
  }
}
