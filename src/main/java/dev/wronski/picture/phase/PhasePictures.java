package dev.wronski.picture.phase;

import dev.wronski.picture.Trace;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks the picture that suits the equilibria of a problem. */
public record PhasePictures(
    String title, FirstOrderForm form, Equilibria found, List<Interval> range) {
  /**
   * The phase line for one coordinate, the portrait for two, and a projection for more.
   *
   * @param start the state from which one solution is to be stressed
   */
  public Diagram whole(Optional<double[]> start) {
    if (found.sets().stream().anyMatch(set -> set.equations().isEmpty())) {
      throw new IllegalArgumentException("every point is an equilibrium");
    }
    Optional<double[]> state =
        start.filter(values -> Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e50));
    return switch (form.size()) {
      case 1 ->
          new PhaseLineDiagram(
                  found,
                  form.variable(),
                  range,
                  state.map(this::inTime).filter(at -> Math.abs(at.x()) < 1e6))
              .diagram(title);
      case 2 -> portrait(state).whole(heading());
      default -> new ProjectedPortrait(found, form).diagram(heading(), state);
    };
  }

  /** The bare field of a plane system, in a window that holds a curve, which may have no points. */
  public Diagram field(List<Point> curve) {
    return portrait(Optional.empty()).field(heading(), curve);
  }

  private PhasePortrait portrait(Optional<double[]> start) {
    return new PhasePortrait(found, range, start.map(state -> new Point(state[0], state[1])));
  }

  private Point inTime(double[] state) {
    return new Point(form.start().map(start -> Trace.number(start.point())).orElse(0.0), state[0]);
  }

  /** The title, with what new names such as v stand for. */
  private String heading() {
    return IntStream.range(0, form.size())
        .filter(i -> !found.system().state().get(i).equals(form.state().get(i)))
        .mapToObj(
            i ->
                ", "
                    + Captions.name(found.system().state().get(i))
                    + " = "
                    + Captions.name(form.state().get(i)))
        .collect(Collectors.joining("", title, ""));
  }
}
