package dev.wronski.picture.phase;

import dev.wronski.plot.Diagram;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Picks the picture that suits the equilibria of a problem. */
public record PhasePictures(
    String title, FirstOrderForm form, Equilibria found, List<Interval> range) {
  /**
   * The phase line for one coordinate, the portrait for two, and a projection for more.
   *
   * @param start the state from which one solution of a system is to be stressed
   */
  public Diagram whole(Optional<double[]> start) {
    Optional<double[]> state =
        start.filter(values -> Arrays.stream(values).allMatch(value -> Math.abs(value) < 1e50));
    return switch (form.size()) {
      case 1 -> new PhaseLineDiagram(found, form.variable(), range).diagram(title);
      case 2 -> portrait(state).whole(title);
      default -> new ProjectedPortrait(found, form).diagram(title, state);
    };
  }

  /** The bare field of a plane system, in a window that holds a curve, which may have no points. */
  public Diagram field(List<Point> curve) {
    return portrait(Optional.empty()).field(title, curve);
  }

  private PhasePortrait portrait(Optional<double[]> start) {
    return new PhasePortrait(found, range, start.map(state -> new Point(state[0], state[1])));
  }
}
