package dev.wronski.testkit;

import dev.wronski.algebra.Signs;
import dev.wronski.notation.ProblemReader;
import dev.wronski.picture.flow.Rates;
import dev.wronski.problem.FirstOrderForm;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;

/** Assertions on a one-step method. They drive it from the initial values in equal steps. */
public final class OneStepAssert extends AbstractAssert<OneStepAssert, OneStep> {
  /**
   * It is nonlinear, coupled and not autonomous. Easier problems hide mistakes: on y' = y a method
   * may take its slopes at the wrong times, and yet show its full order.
   */
  private static final String TRIAL = "x' = y + x cos(t), y' = t - x - x y^2, x(0) = 1, y(0) = 1/2";

  OneStepAssert(OneStep method) {
    super(method, OneStepAssert.class);
  }

  /**
   * It shows this order, no lower and no higher, on a nonlinear system that depends on the time.
   */
  public OneStepAssert hasOrder(int order) {
    ObservedOrder observed = observed(TRIAL, "1");
    return holds(observed.isAtLeast(order) && observed.isAtMost(order), observed, order);
  }

  /**
   * Its largest error among the unknowns falls at least like the step to this power, judged as by
   * {@link MethodAssert#convergesAtOrder}. The components are the unknowns in their order, each
   * followed by its derivatives below the highest.
   *
   * @param problem an equation or a system of any order, with its initial values
   * @throws IllegalArgumentException if the problem is none, has no value at the end, or is too
   *     easy to show an order
   */
  public OneStepAssert convergesAtOrder(double order, String problem, String end) {
    ObservedOrder observed = observed(problem, end);
    return holds(observed.isAtLeast(order), observed, order);
  }

  private OneStepAssert holds(boolean passes, ObservedOrder observed, double order) {
    if (!passes) {
      throw failure("%s", observed.insteadOf(order));
    }
    return this;
  }

  private ObservedOrder observed(String problem, String end) {
    isNotNull();
    FirstOrderForm form =
        FirstOrderForm.of(ProblemReader.readSystem(problem).problem())
            .filter(found -> found.start().isPresent() && found.eliminated().isEmpty())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "The problem must give the highest derivative of each unknown, and the"
                            + " initial values."));
    double last = Signs.roughly(ObservedOrder.point(end).canonical());
    return ObservedOrder.of(steps -> unknownsAt(last, steps, form), problem, end);
  }

  private double[] unknownsAt(double end, int steps, FirstOrderForm form) {
    Rates rates =
        new Rates(
            form.rates(),
            Stream.concat(Stream.of(form.variable()), form.state().stream()).toList());
    OneStep.RightSide f =
        (t, y) ->
            rates.at(
                DoubleStream.concat(DoubleStream.of(t), DoubleStream.of(sized(y, form))).toArray());
    FirstOrderForm.Start start = form.start().orElseThrow();
    double from = Signs.roughly(start.point());
    double h = (end - from) / steps;
    double[] state = start.values().stream().mapToDouble(Signs::roughly).toArray();
    for (int n = 0; n < steps; n++) {
      state = sized(actual.next(f, from + n * h, state, h), form);
    }
    double[] reached = state;
    return form.problem().symbols().stream()
        .mapToDouble(unknown -> reached[form.state().indexOf(unknown)])
        .toArray();
  }

  private double[] sized(double[] state, FirstOrderForm form) {
    if (state.length != form.size()) {
      throw failure(
          "%nExpecting a state of %s components, but the method made one of %s.",
          form.size(), state.length);
    }
    return state;
  }
}
