package dev.wronski.picture.phase;

import static dev.wronski.picture.flow.PlaneVectors.cross;
import static dev.wronski.picture.flow.PlaneVectors.difference;
import static dev.wronski.picture.flow.PlaneVectors.distance;
import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.picture.flow.Orbit;
import dev.wronski.picture.flow.PlaneFlow;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Fills a portrait with evenly spaced trajectories. As in Jobard and Lefer's method, each new one
 * starts a fixed distance from those that are there. Unlike there, it is followed to its end, since
 * a line that stopped in mid-air would look like a solution that stops.
 */
record Streamlines(PlaneFlow flow, Strands strands, Predicate<Point> admits) {
  /** The distance between lines at a seed, in pixels. */
  private static final double SPACING = 24;

  private static final double LATTICE = 7;
  private static final long WORK = 6_000_000;

  /** Orbits about a centre, above it and then below, a little further apart as they grow. */
  void surround(Point centre) {
    for (int sense = 1; sense >= -1; sense -= 2) {
      for (double distance = SPACING;
          distance < flow.canvas().height();
          distance += SPACING + distance / 14) {
        Point seed = new Point(centre.x(), centre.y() + sense * distance);
        if (!sow(seed, 0.45 * SPACING).equals(Optional.of(Orbit.Ending.CLOSED))) {
          break;
        }
      }
    }
  }

  /** The parts of the axes between equilibria, which are trajectories of a population model. */
  void alongAxes() {
    Point origin = flow.canvas().pixel(new Point(0, 0));
    for (double distance = LATTICE; distance < flow.canvas().width(); distance += LATTICE) {
      for (Point axis : List.of(new Point(1, 0), new Point(0, 1))) {
        Point seed = moved(origin, distance, axis);
        if (Math.abs(cross(flow.direction(seed), axis)) < 1e-9) {
          sow(seed, LATTICE / 2);
        }
      }
    }
  }

  /**
   * Fills the gaps, from some pixels outwards. Each seed is followed by its image through the
   * middle of the frame, so that a symmetric flow gets a symmetric picture.
   */
  void fill(List<Point> foci) {
    Canvas canvas = flow.canvas();
    Point middle = new Point(canvas.width() / 2.0, canvas.height() / 2.0);
    List<Map.Entry<Double, Point>> seeds = new ArrayList<>();
    for (double x = LATTICE; x < canvas.width() - LATTICE / 2; x += LATTICE) {
      for (double y = LATTICE; y < canvas.height() - LATTICE / 2; y += LATTICE) {
        Point seed = new Point(x, y);
        double nearest = foci.isEmpty() ? distance(seed, middle) : Double.POSITIVE_INFINITY;
        for (Point focus : foci) {
          nearest = Math.min(nearest, distance(seed, focus));
        }
        seeds.add(Map.entry(nearest, seed));
      }
    }
    seeds.sort(Map.Entry.comparingByKey());
    long limit = flow.rates().work() + WORK;
    for (Map.Entry<Double, Point> seed : seeds) {
      if (flow.rates().work() < limit && sow(seed.getValue(), SPACING).isPresent()) {
        sow(moved(middle, 1, difference(middle, seed.getValue())), 0.9 * SPACING);
      }
    }
  }

  /** Adds the trajectory through a pixel that has so much room, and tells how it ends. */
  private Optional<Orbit.Ending> sow(Point seed, double room) {
    if (flow.canvas().depth(seed) < 0
        || !admits.test(flow.canvas().place(seed))
        || strands.clearance(seed, room) < room
        || Double.isNaN(flow.direction(seed).x())) {
      return Optional.empty();
    }
    Orbit orbit = flow.through(seed);
    if (orbit.ending() == Orbit.Ending.CLOSED) {
      strands.add(Ink.TRAJECTORY, orbit.pixels());
    } else {
      strands.addTrimmed(orbit);
    }
    return Optional.of(orbit.ending());
  }
}
