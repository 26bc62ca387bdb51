package dev.wronski.picture.flow;

import static dev.wronski.picture.flow.PlaneVectors.difference;
import static dev.wronski.picture.flow.PlaneVectors.distance;
import static dev.wronski.picture.flow.PlaneVectors.moved;

import dev.wronski.plot.Canvas;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Finds isolated closed orbits by Poincaré's return map. A closed orbit surrounds an equilibrium
 * that is no saddle, and so crosses the ray from it to the right. Where the displacement along that
 * ray after one turn changes its sign, bisection gives a candidate, which is kept if it closes.
 */
public final class LimitCycles {
  private static final double RATIO = 1.3;
  private static final int RADII = 27;
  private static final int BISECTIONS = 11;
  private static final long WORK = 1_500_000;

  /** A start is put so many pixels from the equilibrium. */
  private static final double ARM = 100;

  /** A smaller displacement, as a share of the radius, is taken for that of a centre's orbits. */
  private static final double SIGNIFICANT = 1e-3;

  private final Rates rates;
  private final Point centre;
  private final double aspect;

  /** A closed orbit in the order of time, and whether the orbits near it wind onto it. */
  public record Cycle(List<Point> places, boolean attracts) {}

  /**
   * One turn about the equilibrium.
   *
   * @param displacement as a share of the radius; infinite if it flies off, and NaN if it gets
   *     stuck
   */
  private record Turn(List<Point> places, double displacement) {}

  private LimitCycles(Rates rates, Point centre, double aspect) {
    this.rates = rates;
    this.centre = centre;
    this.aspect = aspect;
  }

  /** The cycles about some equilibria, from 1/30 of the size of the dynamics to 30 times that. */
  public static List<Cycle> around(List<Point> centres, Rates rates, Point size) {
    List<Cycle> cycles = new ArrayList<>();
    for (Point centre : centres) {
      new LimitCycles(rates, centre, size.y() / size.x())
          .scan(size.x() / 30, cycles, Integer.MAX_VALUE, WORK / centres.size());
    }
    return cycles;
  }

  /** The first cycle about one equilibrium that reaches further than a radius. */
  public static Optional<Cycle> beyond(double radius, Point centre, Rates rates, double aspect) {
    List<Cycle> cycles = new ArrayList<>();
    new LimitCycles(rates, centre, aspect).scan(radius, cycles, 1, WORK / 6);
    return cycles.stream().findFirst();
  }

  /** Goes outwards along the ray and adds to a list of cycles, until it has so many. */
  private void scan(double first, List<Cycle> cycles, int most, long work) {
    long limit = rates.work() + work;
    double inner = 0;
    double innerSign = 0;
    for (int k = 0; k < RADII && rates.work() < limit && cycles.size() < most; k++) {
      double radius = first * StrictMath.pow(RATIO, k);
      double displacement = turn(radius, 1).displacement();
      if (Math.abs(displacement) > SIGNIFICANT) {
        if (innerSign * displacement < 0) {
          between(inner, radius, innerSign > 0)
              .filter(found -> isNew(found, cycles))
              .ifPresent(cycles::add);
        }
        inner = radius;
        innerSign = Math.signum(displacement);
      }
    }
  }

  /** A repelling cycle is followed backwards, for then errors die away. */
  private Optional<Cycle> between(double inner, double outer, boolean attracts) {
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (inner + outer) / 2;
      if ((turn(middle, 1).displacement() > 0) == attracts) {
        inner = middle;
      } else {
        outer = middle;
      }
    }
    double radius = inner;
    for (int k = 0; k < 4; k++) {
      Turn turn = turn(radius, attracts ? 1 : -1);
      if (!(Math.abs(turn.displacement()) < 0.1)) {
        break;
      } else if (k > 0 && Math.abs(turn.displacement()) < SIGNIFICANT / 4) {
        List<Point> places = new ArrayList<>(turn.places());
        places.set(places.size() - 1, places.get(0));
        if (!attracts) {
          Collections.reverse(places);
        }
        return Optional.of(new Cycle(places, attracts));
      }
      radius *= 1 + turn.displacement();
    }
    return Optional.empty();
  }

  private boolean isNew(Cycle cycle, List<Cycle> known) {
    Point start = cycle.places().get(0);
    Canvas canvas = canvas(start.x() - centre.x());
    return known.stream()
        .flatMap(other -> other.places().stream())
        .noneMatch(place -> distance(canvas.pixel(place), canvas.pixel(start)) < 4);
  }

  private Canvas canvas(double radius) {
    double half = 2.5 * radius;
    return new Canvas(
        new Window(
            centre.x() - half,
            centre.x() + half,
            centre.y() - aspect * half,
            centre.y() + aspect * half),
        Canvas.Shape.SQUARE);
  }

  private Turn turn(double radius, int sense) {
    Canvas canvas = canvas(radius);
    Point middle = canvas.pixel(centre);
    Winding winding = new Winding(middle, canvas.pixel(new Point(centre.x() + radius, centre.y())));
    new PlaneFlow(rates, canvas, List.of()).trace(winding.pixels.get(0), sense, winding::accepts);
    return new Turn(canvas.places(winding.pixels), winding.displacement);
  }

  /** Watches the angle of a trajectory about a pixel until it has gone round. */
  private static final class Winding {
    private static final int MOST_POINTS = 4000;

    private final Point middle;
    private final List<Point> pixels = new ArrayList<>();
    private double angle;
    private double displacement = Double.NaN;

    Winding(Point middle, Point start) {
      this.middle = middle;
      pixels.add(start);
    }

    boolean accepts(Point next) {
      Point last = pixels.get(pixels.size() - 1);
      pixels.add(next);
      angle += PlaneVectors.angle(difference(last, middle), difference(next, middle));
      double away = distance(next, middle);
      if (Math.abs(angle) >= 2 * Math.PI) {
        Point crossing =
            moved(last, (middle.y() - last.y()) / (next.y() - last.y()), difference(next, last));
        displacement = distance(crossing, middle) / distance(pixels.get(0), middle) - 1;
      } else if (away < ARM / 100 || away > 25 * ARM) {
        displacement = away < ARM ? -1 : Double.POSITIVE_INFINITY;
      }
      return Double.isNaN(displacement) && pixels.size() < MOST_POINTS;
    }
  }
}
