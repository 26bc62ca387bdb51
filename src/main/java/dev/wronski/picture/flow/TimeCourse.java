package dev.wronski.picture.flow;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.FirstOrderForm;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The solution of a first-order system that has a given state at a given time. */
public final class TimeCourse {
  private static final double ACCURACY = 1e-9;
  private static final int EVALUATIONS = 300_000;

  /** A solution that grows by more than this has left every picture. */
  private static final double GROWTH = 1e30;

  private final Rates rates;
  private final double time;
  private final double[] state;

  /**
   * The solution through a state.
   *
   * @throws IllegalArgumentException if the rates have letters or impulses
   */
  public TimeCourse(FirstOrderForm form, double time, double[] state) {
    Expr all = new Tuple(form.rates());
    if (all.calls(Function.DIRAC) || all.calls(Function.DIRAC_DERIVATIVE)) {
      throw new IllegalArgumentException("a system with impulses is drawn only from a formula");
    }
    this.rates =
        new Rates(
            form.rates(),
            Stream.concat(form.state().stream(), Stream.of(form.variable())).toList());
    this.time = time;
    this.state = state.clone();
  }

  /** The states at ascending times. Those that the solution does not reach are NaN. */
  public double[][] at(double[] times) {
    double[][] states = new double[times.length][state.length];
    for (int k = 0; k < times.length; k++) {
      Arrays.fill(states[k], Double.NaN);
      states[k] = times[k] == time ? state.clone() : states[k];
    }
    fill(states, times, times[times.length - 1]);
    if (times[0] < time) {
      fill(states, times, times[0]);
    }
    return states;
  }

  /** The steps are short enough not to pass over a pulse that would be seen. */
  private void fill(double[][] states, double[] times, double end) {
    double length = Math.abs(end - time);
    if (length == 0 || !Arrays.stream(derivative(time, state)).allMatch(Double::isFinite)) {
      return;
    }
    double size = Arrays.stream(state).map(Math::abs).filter(value -> value > 0).max().orElse(1);
    new Stepper(1e-13 * length, length / 300, ACCURACY * Math.min(1, size), ACCURACY, EVALUATIONS)
        .follow(
            this::derivative,
            time,
            state,
            end,
            step -> {
              double one = step.getPreviousState().getTime();
              double other = step.getCurrentState().getTime();
              double last = Math.max(one, other) + 1e-12 * length;
              int found = Arrays.binarySearch(times, Math.min(one, other) - 1e-12 * length);
              for (int k = found < 0 ? -found - 1 : found;
                  k < times.length && times[k] <= last;
                  k++) {
                states[k] = step.getInterpolatedState(times[k]).getPrimaryState();
              }
              return Arrays.stream(step.getCurrentState().getPrimaryState())
                  .allMatch(value -> Math.abs(value) < GROWTH * size);
            });
  }

  private double[] derivative(double now, double[] at) {
    return rates.at(withTime(at, now));
  }

  private static double[] withTime(double[] at, double now) {
    double[] point = Arrays.copyOf(at, at.length + 1);
    point[at.length] = now;
    return point;
  }

  /**
   * Roughly, the largest size of an eigenvalue of the Jacobian at the start: how fast things move.
   */
  public double pace() {
    double[][] jacobian = rates.jacobian(withTime(state, time));
    double[] vector = IntStream.range(0, state.length).mapToDouble(i -> 1 / (1.3 + i)).toArray();
    int powers = 2 * state.length + 8;
    double logarithm = 0;
    for (int power = 0; power < powers; power++) {
      double[] last = vector;
      double[] image =
          Arrays.stream(jacobian)
              .mapToDouble(
                  row -> IntStream.range(0, last.length).mapToDouble(k -> row[k] * last[k]).sum())
              .toArray();
      double size = Arrays.stream(image).map(Math::abs).max().orElseThrow();
      if (!(size > 0 && size < 1e100)) {
        return 0;
      }
      logarithm += StrictMath.log(size);
      vector = Arrays.stream(image).map(entry -> entry / size).toArray();
    }
    return StrictMath.exp(logarithm / powers);
  }
}
