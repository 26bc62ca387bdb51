package dev.wronski.picture;

import dev.wronski.picture.flow.TimeCourse;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** How fast the solutions of a problem move, as far as its equations tell without being solved. */
final class Pace {
  /** Between these rates, the usual few units of the variable show what happens. */
  private static final double SLOW = 0.25;

  private static final double FAST = 10;
  private static final double TIME_CONSTANTS = 5;
  private static final double RADIANS = 8 * Math.PI;

  private Pace() {}

  /** The time that a picture needs, if the problem is much slower or faster than usual. */
  static OptionalDouble unusualLength(GeneralProblem problem) {
    double rate = FirstOrderForm.of(problem).map(Pace::rate).orElse(0.0);
    double forcing =
        TimeScales.of(Junctions.equations(problem), problem.variable()).stream()
            .flatMap(scales -> scales.frequencies().stream())
            .reduce(0.0, Math::max);
    double fastest = Math.max(rate, forcing);
    return fastest < 1e-30 || fastest > 1e30 || (fastest >= SLOW && fastest <= FAST)
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            forcing > 0 ? RADIANS / forcing : TIME_CONSTANTS * problem.order() / rate);
  }

  /** The rate at the start or at the zero state: halfway up, a logistic equation has none. */
  private static double rate(FirstOrderForm form) {
    if (form.size() == 0 || !form.problem().parameters().isEmpty()) {
      return 0;
    }
    double time = Viewport.initialPoint(form.problem()).orElse(0);
    try {
      return Stream.concat(
              Stream.of(new double[form.size()]),
              form.start().stream()
                  .map(start -> start.values().stream().mapToDouble(Trace::number).toArray()))
          .mapToDouble(state -> new TimeCourse(form, time, state).pace())
          .max()
          .orElseThrow();
    } catch (IllegalArgumentException impulses) {
      return 0;
    }
  }
}
