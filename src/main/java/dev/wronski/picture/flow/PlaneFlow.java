package dev.wronski.picture.flow;

import static dev.wronski.picture.flow.PlaneVectors.difference;
import static dev.wronski.picture.flow.PlaneVectors.distance;
import static dev.wronski.picture.flow.PlaneVectors.dot;
import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.plot.Canvas;
import dev.wronski.plot.Plot.Point;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.sampling.ODEStateInterpolator;

/**
 * A plane autonomous system on a canvas. Trajectories are followed by their length in pixels, and
 * not by time, so that one which creeps or blows up costs no more than any other.
 *
 * @param rests the pixels at which a trajectory ends when it comes to them
 * @param reach how many pixels beyond the frame it is followed, since it may come back
 */
public record PlaneFlow(Rates rates, Canvas canvas, List<Point> rests, double reach) {
  /** The most pixels between two points of an orbit. */
  private static final double GRAIN = 3;

  private static final double LONGEST_ORBIT = 40_000;
  private static final Stepper STEPPER = new Stepper(1e-7, 24, 1e-5, 0, 30_000);

  public PlaneFlow {
    rests = List.copyOf(rests);
  }

  /** With the usual reach. */
  public PlaneFlow(Rates rates, Canvas canvas, List<Point> rests) {
    this(rates, canvas, rests, 0.7 * canvas.width());
  }

  /** The flow with more pixels at which trajectories end. */
  public PlaneFlow endingAt(List<Point> more) {
    return new PlaneFlow(
        rates, canvas, Stream.concat(rests.stream(), more.stream()).toList(), reach);
  }

  /** In pixels for each unit of time. */
  public Point velocity(Point pixel) {
    Point place = canvas.place(pixel);
    double[] rate = rates.at(place.x(), place.y());
    return new Point(rate[0] * canvas.scaleAcross(), rate[1] * canvas.scaleUp());
  }

  /** The unit vector of the motion; NaN at an equilibrium and outside the domain. */
  public Point direction(Point pixel) {
    Point velocity = velocity(pixel);
    return PlaneVectors.unit(velocity.x(), velocity.y());
  }

  /** The trajectory after a pixel, or before it if the sense is −1. */
  public Orbit follow(Point start, int sense) {
    Lookout lookout =
        new Lookout(
            start,
            moved(new Point(0, 0), sense, direction(start)),
            rests,
            pixel -> canvas.depth(pixel) > -reach);
    trace(start, sense, lookout::accepts);
    return sense > 0 ? lookout.orbit() : lookout.orbit().reversed();
  }

  /** The whole trajectory through a pixel. */
  public Orbit through(Point pixel) {
    Orbit after = follow(pixel, 1);
    if (after.ending() == Orbit.Ending.CLOSED) {
      return after;
    }
    return new Orbit(
        Stream.concat(follow(pixel, -1).pixels().stream(), after.pixels().stream().skip(1))
            .toList(),
        after.ending());
  }

  /** Shows the pixels of a trajectory to a watcher, until that says to stop or none is left. */
  void trace(Point start, int sense, Predicate<Point> watcher) {
    if (!Double.isNaN(direction(start).x())) {
      STEPPER.follow(
          (length, at) -> {
            Point direction = direction(new Point(at[0], at[1]));
            return new double[] {sense * direction.x(), sense * direction.y()};
          },
          0,
          new double[] {start.x(), start.y()},
          LONGEST_ORBIT,
          step -> shows(step, watcher));
    }
  }

  /** A step that gets nowhere has met a place where the direction turns back, as at a pole. */
  private static boolean shows(ODEStateInterpolator step, Predicate<Point> watcher) {
    double from = step.getPreviousState().getTime();
    double length = step.getCurrentState().getTime() - from;
    Point end = pixel(step.getCurrentState());
    double progress = distance(pixel(step.getPreviousState()), end) / length;
    if (!(progress > 0.5 && progress < 1.5)) {
      return false;
    }
    int parts = (int) Math.ceil(length / GRAIN);
    for (int k = 1; k < parts; k++) {
      if (!watcher.test(pixel(step.getInterpolatedState(from + k * length / parts)))) {
        return false;
      }
    }
    return watcher.test(end);
  }

  private static Point pixel(ODEState state) {
    double[] at = state.getPrimaryState();
    return new Point(at[0], at[1]);
  }

  /** A real eigenvalue of a linearisation, with its unit eigenvector in pixels. */
  public record Eigendirection(double value, Point vector) {}

  /**
   * Those of an equilibrium: none for a spiral, a centre or a star, and one for an improper node.
   */
  public List<Eigendirection> eigendirections(Point pixel) {
    Point first = slope(pixel, new Point(1, 0));
    Point second = slope(pixel, new Point(0, 1));
    double mean = (first.x() + second.y()) / 2;
    double half = first.x() - mean;
    double discriminant = half * half + first.y() * second.x();
    double noise = 1e-12 * (dot(first, first) + dot(second, second));
    if (!(discriminant > -noise * 1e4)
        || half * half + first.y() * first.y() + second.x() * second.x() < noise) {
      return List.of();
    }
    double root = discriminant < noise * 1e4 ? 0 : Math.sqrt(discriminant);
    return Stream.of(root, 0 - root)
        .distinct()
        .map(
            offset ->
                new Eigendirection(
                    mean + offset,
                    Math.abs(second.x()) + Math.abs(offset - half)
                            > Math.abs(offset + half) + Math.abs(first.y())
                        ? PlaneVectors.unit(second.x(), offset - half)
                        : PlaneVectors.unit(offset + half, first.y())))
        .toList();
  }

  /** The derivative of the velocity in a direction. */
  private Point slope(Point pixel, Point direction) {
    double step = 1e-3;
    Point change =
        difference(
            velocity(moved(pixel, step, direction)), velocity(moved(pixel, -step, direction)));
    return new Point(change.x() / (2 * step), change.y() / (2 * step));
  }
}
