package dev.wronski.solve.stepping;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.problem.piecewise.NumberLine;

/**
 * The points from a start to an end in equal steps. If the step does not divide the interval, the
 * last one is shorter. All is canonical.
 *
 * @param step negative if the end lies before the start
 * @param count the number of steps
 */
public record Grid(Expr start, Expr step, Expr end, int count) {
  public static final int MOST_STEPS = 20_000;

  /**
   * The grid for a step that is given by its size, or with the sign of its direction.
   *
   * @throws IllegalArgumentException if there is none; the message says why
   */
  static Grid of(NumberLine line, Expr start, Expr step, Expr end) {
    int direction = line.compare(end, start);
    int sign = line.sign(step);
    if (sign == 0) {
      throw new IllegalArgumentException("The step must not be 0.");
    } else if (direction == 0) {
      throw new IllegalArgumentException(
          "The point is that of the initial values, so there is no step to take. Choose another.");
    } else if (sign < 0 && direction > 0) {
      throw new IllegalArgumentException(
          "A negative step leads away from the point, which lies after the start. Make it"
              + " positive.");
    }
    Expr signed = sign == direction ? step : step.negate();
    if (line.compare(end.minus(start).over(signed), Rational.of(MOST_STEPS)) > 0) {
      throw new IllegalArgumentException(
          "That needs more than " + MOST_STEPS + " steps. Choose a longer step or a nearer point.");
    }
    return covering(line, start, signed, end);
  }

  private static Grid covering(NumberLine line, Expr start, Expr step, Expr end) {
    Rational count = line.wholePart(start.minus(end).over(step)).negate();
    return new Grid(start, step, end, count.intValue());
  }

  Grid halved(NumberLine line) {
    return covering(line, start, length(0).over(2), end);
  }

  /** The point after so many steps. */
  public Expr point(int n) {
    return n == count ? end : start.plus(step.times(n));
  }

  /** The step that leaves point n. */
  Expr length(int n) {
    return n == count - 1 && !isEven() ? end.minus(point(n)) : step;
  }

  boolean isEven() {
    return NormalForm.provesZero(start.plus(step.times(count)).minus(end));
  }
}
