package dev.wronski.solve.stepping;

import dev.wronski.algebra.Expr;
import dev.wronski.solve.value.Approximation;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/**
 * What is asked of a one-step method.
 *
 * @param step its size; towards an earlier point it may be given with either sign
 * @param at where the steps end
 * @param digits the significant digits of the result
 * @param tableDigits those of the table and the working
 * @param every show each row whose number is a multiple of this; if empty, a long table loses its
 *     middle
 */
public record StepRequest(
    OneStepMethod method, Expr step, Expr at, int digits, int tableDigits, OptionalInt every) {
  public static final int MOST_DIGITS = 200;
  public static final int USUAL_TABLE_DIGITS = 8;
  private static final int MOST_ROWS = 1000;
  private static final int MOST_STEPS_IN_FULL = 40;
  private static final int FIRST_ROWS = 11;
  private static final int LAST_ROWS = 5;

  /**
   * @throws IllegalArgumentException if a count is out of its range; the message says which
   */
  public StepRequest {
    if (Math.min(digits, tableDigits) < 1 || Math.max(digits, tableDigits) > MOST_DIGITS) {
      throw new IllegalArgumentException(
          "The number of digits must be from 1 to " + MOST_DIGITS + ".");
    } else if (every.orElse(1) < 1) {
      throw new IllegalArgumentException("The distance between the rows must be at least 1.");
    }
  }

  /** With the usual digits and rows. */
  public StepRequest(OneStepMethod method, Expr step, Expr at) {
    this(method, step, at, Approximation.USUAL_DIGITS, USUAL_TABLE_DIGITS, OptionalInt.empty());
  }

  /** With so many digits in the result and in the table. */
  public StepRequest withDigits(int count) {
    return new StepRequest(method, step, at, count, count, every);
  }

  public StepRequest withEvery(int distance) {
    return new StepRequest(method, step, at, digits, tableDigits, OptionalInt.of(distance));
  }

  /**
   * Which rows are shown of a table with so many steps. The first and the last always are.
   *
   * @throws IllegalArgumentException if they are too many
   */
  IntPredicate rows(int count) {
    if (every.isEmpty()) {
      return n -> count <= MOST_STEPS_IN_FULL || n < FIRST_ROWS || n > count - LAST_ROWS;
    } else if (count / every.getAsInt() > MOST_ROWS) {
      throw new IllegalArgumentException(
          "A table shows at most %d steps. Show every %d at the closest."
              .formatted(MOST_ROWS, (count - 1) / MOST_ROWS + 1));
    }
    return n -> n % every.getAsInt() == 0 || n == count;
  }
}
