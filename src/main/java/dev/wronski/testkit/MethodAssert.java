package dev.wronski.testkit;

import java.util.function.IntToDoubleFunction;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a numerical method, given as its result for a number of equal steps. */
public final class MethodAssert extends AbstractAssert<MethodAssert, IntToDoubleFunction> {

  MethodAssert(IntToDoubleFunction method) {
    super(method, MethodAssert.class);
  }

  /**
   * Its error at the point falls at least like the step to this power. The steps are doubled from 2
   * to 1,024, or until only rounding is left, and the last two doublings are judged. The true value
   * is Wronski's, to 20 digits.
   *
   * @param end where the method stops, such as "1" or "pi/2"
   * @throws IllegalArgumentException if the problem has no such value, or is too easy to show an
   *     order
   */
  public MethodAssert convergesAtOrder(double order, String problem, String end) {
    isNotNull();
    ObservedOrder observed =
        ObservedOrder.of(steps -> new double[] {actual.applyAsDouble(steps)}, problem, end);
    if (!observed.isAtLeast(order)) {
      throw failure("%s", observed.insteadOf(order));
    }
    return this;
  }
}
