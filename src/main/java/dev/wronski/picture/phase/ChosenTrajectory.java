package dev.wronski.picture.phase;

import dev.wronski.picture.IntegralCurves;
import dev.wronski.picture.flow.Orbit;
import dev.wronski.picture.flow.PlaneFlow;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The trajectory through a point that a reader has picked on a picture.
 *
 * @param svg elements to lay over the frame of that picture
 * @param description where it goes, for a reader who cannot see it
 */
public record ChosenTrajectory(String svg, String description) {
  /**
   * That of a plane autonomous system, or the solution curve of one equation of the first order.
   *
   * @throws IllegalArgumentException for any other problem
   */
  public static ChosenTrajectory of(GeneralProblem problem, Canvas canvas, Point place) {
    Optional<Problem> scalar = problem.scalar().filter(one -> one.order() == 1);
    if (scalar.isPresent()) {
      List<Point> curve = IntegralCurves.of(scalar.get(), canvas.window()).through(place);
      return new ChosenTrajectory(
          Diagram.overlay(canvas, new Layer(Ink.SOLUTION, "", List.of(curve)), place),
          curve.size() < 3
              ? "No solution passes through " + Captions.place(place) + "."
              : "The solution through %s runs from %s to %s."
                  .formatted(
                      Captions.place(place),
                      Captions.place(curve.get(0)),
                      Captions.place(curve.get(curve.size() - 1))));
    }
    FirstOrderForm form =
        FirstOrderForm.of(problem)
            .filter(first -> first.size() == 2 && first.isAutonomous())
            .orElseThrow(
                () -> new IllegalArgumentException("a trajectory needs a plane autonomous system"));
    Orbit orbit =
        new PlaneFlow(new Rates(form.rates(), form.state()), canvas, List.of())
            .through(canvas.pixel(place));
    Strands strands = new Strands(canvas);
    strands.mark(canvas.pixel(place));
    strands.add(Ink.SOLUTION, orbit.pixels());
    return new ChosenTrajectory(
        Diagram.overlay(canvas, strands.layers(Map.of(Ink.SOLUTION, "")).get(0), place),
        "The trajectory through " + Captions.place(place) + " " + fate(orbit, canvas) + ".");
  }

  private static String fate(Orbit orbit, Canvas canvas) {
    List<Point> pixels = orbit.pixels();
    Point last = pixels.get(pixels.size() - 1);
    if (pixels.size() == 1) {
      return "does not move, or is not defined";
    } else if (orbit.ending() == Orbit.Ending.CLOSED) {
      return "is closed, as far as the picture can show";
    } else if (canvas.depth(last) < 0) {
      int inside = pixels.size() - 1;
      while (inside > 0 && canvas.depth(pixels.get(inside)) < 0) {
        inside--;
      }
      return "leaves the picture near " + Captions.nearby(pixels.get(inside), canvas);
    }
    return (orbit.ending() == Orbit.Ending.CROWDED
            ? "winds round and round, and passes near "
            : "ends near ")
        + Captions.nearby(last, canvas);
  }
}
