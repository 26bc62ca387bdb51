package dev.wronski.testkit;

import static dev.wronski.testkit.OdeAssertions.WRONSKI;

import dev.wronski.notation.ReadProblem;
import dev.wronski.numeric.Decimals;
import dev.wronski.solve.value.Approximation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a numerical method, given as its result for a number of equal steps. */
public final class MethodAssert extends AbstractAssert<MethodAssert, IntToDoubleFunction> {
  private static final int FIRST_STEPS = 2;
  private static final int MOST_STEPS = 1024;

  /** Below this share of the value, an error may be rounding and says nothing about the order. */
  private static final double ROUNDING = 1e-13;

  private static final int HALVINGS_JUDGED = 2;
  private static final double SLACK = 0.4;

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
    double exact = exact(problem, end);
    List<Double> errors = new ArrayList<>();
    for (int steps = FIRST_STEPS; steps <= MOST_STEPS; steps *= 2) {
      errors.add(Math.abs(actual.applyAsDouble(steps) - exact));
    }
    while (!errors.isEmpty()
        && errors.get(errors.size() - 1) <= ROUNDING * Math.max(1, Math.abs(exact))) {
      errors.remove(errors.size() - 1);
    }
    if (errors.size() < 2) {
      throw new IllegalArgumentException(
          "The method is exact but for rounding on "
              + problem
              + ", so no order shows. Take a harder problem or a longer interval.");
    }
    int halvings = Math.min(HALVINGS_JUDGED, errors.size() - 1);
    double observed =
        Math.log(errors.get(errors.size() - 1 - halvings) / errors.get(errors.size() - 1))
            / Math.log(2)
            / halvings;
    if (!(observed >= order - Math.min(SLACK, order / 2))) {
      throw failure(
          "%nExpecting the method to converge at order %s on%n  %s%nbut it shows the order %s:%n%s",
          order, problem, Decimals.fixed(observed, 2), table(errors));
    }
    return this;
  }

  private static double exact(String problem, String end) {
    ReadProblem read = WRONSKI.read(problem);
    Approximation value =
        WRONSKI.value(read.problem(), WRONSKI.readPoint(read, end), Approximation.USUAL_DIGITS);
    if (value instanceof Approximation.Found found) {
      return Double.parseDouble(found.decimal());
    }
    throw new IllegalArgumentException("The true value was not found: " + value);
  }

  private static String table(List<Double> errors) {
    return IntStream.range(0, errors.size())
        .mapToObj(
            k ->
                String.format(
                    Locale.ROOT, "%6d steps: error %.2e%n", FIRST_STEPS << k, errors.get(k)))
        .collect(Collectors.joining());
  }
}
