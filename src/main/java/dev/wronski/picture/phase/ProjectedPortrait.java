package dev.wronski.picture.phase;

import dev.wronski.picture.Extent;
import dev.wronski.picture.flow.TimeCourse;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some trajectories of a system of three or more coordinates, seen in the plane where they turn
 * most. They start at a given state, or else near the equilibria. They may cross, as those of a
 * plane system never do.
 */
public final class ProjectedPortrait {
  private static final int SAMPLES = 3000;
  private static final int TRAJECTORIES = 8;

  /** How long a trajectory is followed, in units of the time of the fastest motion. */
  private static final double DURATION = 160;

  /** One that goes further from its start than so many times the scale has flown off. */
  private static final double FAR = 6;

  private final Equilibria found;
  private final FirstOrderForm form;
  private final List<RestPoint> points;

  public ProjectedPortrait(Equilibria found, FirstOrderForm form) {
    this.found = found;
    this.form = form;
    this.points = RestPoint.of(found);
  }

  public Diagram diagram(String title, Optional<double[]> start) {
    double scale =
        DoubleStream.concat(
                points.stream()
                    .flatMap(point -> point.at().stream())
                    .mapToDouble(Double::doubleValue),
                start.stream().flatMapToDouble(Arrays::stream))
            .map(Math::abs)
            .filter(size -> size > 0)
            .max()
            .orElse(2);
    List<List<double[]>> courses =
        start.map(List::of).orElseGet(() -> seeds(scale)).stream()
            .map(seed -> follow(seed, scale))
            .toList();
    int second =
        IntStream.range(1, form.size())
            .boxed()
            .max(Comparator.comparingDouble(index -> sweep(courses, index)))
            .orElseThrow();
    Function<RestPoint, Point> place =
        point -> new Point(point.at().get(0), point.at().get(second));
    List<List<Point>> curves =
        courses.stream()
            .map(
                course -> course.stream().map(state -> new Point(state[0], state[second])).toList())
            .toList();
    List<Point> all =
        Stream.concat(curves.stream().flatMap(List::stream), points.stream().map(place)).toList();
    Extent across = holding(all, Point::x, scale);
    Extent up = holding(all, Point::y, scale);
    Canvas canvas =
        new Canvas(new Window(across.from(), across.to(), up.from(), up.to()), Canvas.Shape.SQUARE);
    Strands strands = new Strands(canvas);
    points.forEach(point -> strands.mark(canvas.pixel(place.apply(point))));
    curves.forEach(
        curve -> strands.add(Ink.TRAJECTORY, curve.stream().map(canvas::pixel).toList()));
    List<Diagram.Spot> spots = new ArrayList<>();
    start.ifPresent(
        state ->
            spots.add(
                new Diagram.Spot(new Point(state[0], state[second]), Emblem.SQUARE, "start")));
    points.forEach(point -> spots.add(point.spot(place.apply(point))));
    return new Diagram(
        title,
        "Trajectories, projected on a plane. "
            + Captions.window(
                found.system().state().get(0), found.system().state().get(second), canvas.window())
            + " "
            + Captions.equilibria(points),
        canvas,
        Captions.ruler(found.system(), 0),
        Captions.ruler(found.system(), second),
        strands.layers(Map.of(Ink.TRAJECTORY, "projected on this plane")),
        spots,
        List.of(),
        false);
  }

  /** How much the trajectories turn in the plane of the first coordinate and another. */
  private static double sweep(List<List<double[]>> courses, int index) {
    DoubleSummaryStatistics heights =
        courses.stream()
            .flatMap(List::stream)
            .mapToDouble(state -> state[index])
            .summaryStatistics();
    double area = 0;
    for (List<double[]> course : courses) {
      for (int k = 2; k < course.size(); k++) {
        double[] before = course.get(k - 2);
        double[] at = course.get(k - 1);
        double[] after = course.get(k);
        area +=
            Math.abs(
                (at[0] - before[0]) * (after[index] - at[index])
                    - (at[index] - before[index]) * (after[0] - at[0]));
      }
    }
    return area > 0 ? area / (heights.getMax() - heights.getMin()) : 0;
  }

  /**
   * Pairs of opposite states about the equilibria, in directions that no eigenvector is likely to
   * have.
   */
  private List<double[]> seeds(double scale) {
    List<double[]> seeds = new ArrayList<>();
    for (int k = 0;
        k < (points.size() > 1 ? Math.min(points.size(), TRAJECTORIES) : TRAJECTORIES);
        k++) {
      double[] seed = new double[form.size()];
      for (int i = 0; i < seed.length; i++) {
        double centre = points.isEmpty() ? 0 : points.get(k % points.size()).at().get(i);
        int pair = k / 2;
        seed[i] =
            centre + (k % 2 == 0 ? 0.4 : -0.4) * scale * StrictMath.cos((1 + pair) * (1 + 2.4 * i));
      }
      seeds.add(seed);
    }
    return seeds;
  }

  private List<double[]> follow(double[] seed, double scale) {
    TimeCourse course = new TimeCourse(form, 0, seed);
    double pace = course.pace();
    double duration = DURATION / (pace > 0 ? pace : 1);
    return Arrays.stream(
            course.at(
                IntStream.rangeClosed(0, SAMPLES)
                    .mapToDouble(k -> duration * k / SAMPLES)
                    .toArray()))
        .takeWhile(
            state ->
                IntStream.range(0, seed.length)
                    .allMatch(i -> Math.abs(state[i] - seed[i]) < FAR * scale))
        .toList();
  }

  private static Extent holding(
      List<Point> places, ToDoubleFunction<Point> coordinate, double scale) {
    DoubleSummaryStatistics all = places.stream().mapToDouble(coordinate).summaryStatistics();
    double margin =
        all.getMax() - all.getMin() > 1e-6 * scale ? 0.08 * (all.getMax() - all.getMin()) : scale;
    return new Extent(all.getMin() - margin, all.getMax() + margin);
  }
}
