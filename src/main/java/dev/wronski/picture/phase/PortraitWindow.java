package dev.wronski.picture.phase;

import static dev.wronski.picture.flow.PlaneVectors.dot;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Tuple;
import dev.wronski.picture.Extent;
import dev.wronski.picture.Trace;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.result.Equilibria;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Chooses the part of the plane that a portrait shows: equal scales about the equilibrium of a
 * linear system, the first quadrant for populations, three periods for a pendulum, and otherwise
 * the equilibria with as much room around them as there is between them.
 */
final class PortraitWindow {
  /** Half the width of a window, if nothing sets a scale. */
  private static final double USUAL = 4;

  /** The share of the window that is shown beyond an axis or the end of a range. */
  private static final double RIM = 0.03;

  private static final int MOST_POINTS = 9;

  private final Equilibria found;
  private final Rates rates;
  private final List<Interval> range;
  private final List<Point> points;
  private final PopulationModel populations;
  private final boolean isLinear;
  private final boolean isQuadrant;

  /** The range limits the first coordinates. */
  PortraitWindow(Equilibria found, Rates rates, List<Interval> range) {
    this.found = found;
    this.rates = rates;
    this.range = range;
    this.points =
        RestPoint.of(found).stream()
            .map(RestPoint::place)
            .sorted(Comparator.comparingDouble(at -> dot(at, at)))
            .limit(range.isEmpty() ? MOST_POINTS : Integer.MAX_VALUE)
            .toList();
    Expr all = new Tuple(found.system().rates());
    this.isLinear =
        !all.anyMatch(node -> node instanceof Call && !node.symbols().isEmpty())
            && found.system().jacobian().stream()
                .flatMap(List::stream)
                .allMatch(entry -> entry.symbols().isEmpty());
    this.populations = new PopulationModel(found, rates, points);
    this.isQuadrant = range.isEmpty() && !isLinear && populations.fits();
  }

  boolean isLinear() {
    return isLinear;
  }

  /** Whether a place belongs to the model, as a negative population does not. */
  boolean admits(Point place, Canvas canvas) {
    return !isQuadrant
        || (place.x() * canvas.scaleAcross() > -1e-3 && place.y() * canvas.scaleUp() > -1e-3);
  }

  boolean isQuadrant() {
    return isQuadrant;
  }

  /** The canvas that also holds the places of cycles, which then set the scale, and some others. */
  Canvas showing(List<Point> cycles, List<Point> others) {
    List<Point> places = Stream.concat(cycles.stream(), others.stream()).toList();
    if (isLinear) {
      return centred(places);
    }
    Point size =
        cycles.isEmpty() || points.size() > 1
            ? size()
            : new Point(spread(cycles, Point::x) / 2, spread(cycles, Point::y) / 2);
    Extent across = extent(0, Point::x, size.x(), places);
    Extent up = extent(1, Point::y, size.y(), places);
    if (range.isEmpty()
        && !isQuadrant
        && !isAngle(0)
        && isAbout(length(up) / length(across), 1.5)
        && isDefinedAtCorner(across, up)) {
      double half = Math.max(length(across), length(up)) / 2;
      across = about((across.from() + across.to()) / 2, half);
      up = about((up.from() + up.to()) / 2, half);
    }
    boolean isWide =
        !isQuadrant
            && !isAngle(1)
            && (isAngle(0) || length(across) / size.x() > 1.6 * length(up) / size.y());
    return canvas(across, up, isWide ? Canvas.Shape.WIDE : Canvas.Shape.SQUARE);
  }

  /**
   * A linear system looks the same at every scale, so the places alone decide how much is shown.
   */
  private Canvas centred(List<Point> places) {
    Point centre = points.isEmpty() ? new Point(0, 0) : points.get(0);
    double aspect = aspect();
    ToDoubleFunction<Point> reach =
        at -> 1.3 * Math.max(Math.abs(at.x() - centre.x()), Math.abs(at.y() - centre.y()) / aspect);
    double half =
        places.stream()
            .mapToDouble(reach)
            .filter(distance -> distance > 0)
            .max()
            .orElse(Math.max(USUAL, reach.applyAsDouble(new Point(0, 0))));
    Extent across = asked(range, 0).orElseGet(() -> about(centre.x(), half));
    return canvas(
        across,
        asked(range, 1).orElseGet(() -> about(centre.y(), aspect * length(across) / 2)),
        Canvas.Shape.SQUARE);
  }

  private static Canvas canvas(Extent across, Extent up, Canvas.Shape shape) {
    return new Canvas(new Window(across.from(), across.to(), up.from(), up.to()), shape);
  }

  private boolean isDefinedAtCorner(Extent across, Extent up) {
    return !isUndefined(rates.at(across.from(), up.from()));
  }

  private Extent extent(
      int index, ToDoubleFunction<Point> coordinate, double size, List<Point> places) {
    Optional<Extent> asked = asked(range, index);
    if (asked.isPresent()) {
      return asked.get();
    }
    DoubleSummaryStatistics own =
        (points.isEmpty() ? DoubleStream.of(0) : points.stream().mapToDouble(coordinate))
            .summaryStatistics();
    double margin = Math.max(size, (own.getMax() - own.getMin()) / 4);
    OptionalDouble period = RestPoint.period(found, index);
    double low =
        period.isPresent()
            ? (found.periods().size() > 1 ? -1.1 : -1.62) * period.getAsDouble()
            : own.getMin() - margin;
    double high = period.isPresent() ? -low : own.getMax() + margin;
    if (isQuadrant) {
      low = 0;
      high = populations.top(index);
    }
    if (!places.isEmpty()) {
      DoubleSummaryStatistics more = places.stream().mapToDouble(coordinate).summaryStatistics();
      double room =
          isQuadrant
              ? 0.15 * more.getMax()
              : Math.max(size / 4, 0.27 * (more.getMax() - more.getMin()));
      high = Math.max(high, more.getMax() + room);
      low = Math.min(low, isQuadrant && more.getMin() >= 0 ? 0 : more.getMin() - room);
    }
    return fromZero(low, high, place -> isUndefinedAt(index, place));
  }

  /**
   * Whether the rates are undefined when one coordinate of each equilibrium is given this value.
   */
  private boolean isUndefinedAt(int index, double value) {
    return !points.isEmpty()
        && points.stream()
            .allMatch(
                at -> isUndefined(index == 0 ? rates.at(value, at.y()) : rates.at(at.x(), value)));
  }

  private static boolean isUndefined(double[] values) {
    return Arrays.stream(values).anyMatch(Double::isNaN);
  }

  /**
   * An interval; without its negative part if the rates are undefined there, as √x and ln x are.
   */
  static Extent fromZero(double low, double high, DoublePredicate isUndefined) {
    boolean startsAtZero =
        low == 0 || (low < 0 && high > 0 && isUndefined.test(low) && isUndefined.test(low / 100));
    return new Extent(startsAtZero ? -RIM * high : low, high);
  }

  /** The range of a coordinate with a rim, so that an equilibrium at its end is seen whole. */
  static Optional<Extent> asked(List<Interval> range, int index) {
    if (index >= range.size() || range.get(index).ends().size() < 2) {
      return Optional.empty();
    }
    double low = Trace.number(range.get(index).ends().get(0));
    double high = Trace.number(range.get(index).ends().get(1));
    return Optional.of(new Extent(low - RIM * (high - low), high + RIM * (high - low)));
  }

  /** For each coordinate, the distance over which the flow changes its look. */
  Point size() {
    double aspect = aspect();
    double length = RestPoint.period(found, 0).orElse(0) / 2;
    if (points.size() > 1) {
      length =
          Math.max(spread(points, Point::x), spread(points, Point::y) / aspect)
              / Math.min(points.size() - 1, isAngle(0) ? Integer.MAX_VALUE : 2);
      length = Math.max(length, RestPoint.period(found, 0).orElse(0) / 2);
    } else if (length == 0) {
      length = points.isEmpty() || isLinear ? USUAL : 2 * linearReach(points.get(0), aspect);
    }
    return new Point(
        length, length * aspect * (points.size() > 1 && spread(points, Point::y) == 0 ? 1.25 : 1));
  }

  private static double spread(List<Point> places, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics values = places.stream().mapToDouble(coordinate).summaryStatistics();
    return values.getMax() - values.getMin();
  }

  /** The radius at which the nonlinear terms have grown to half the size of the linear ones. */
  private double linearReach(Point centre, double aspect) {
    double[][] jacobian = rates.jacobian(centre.x(), centre.y());
    for (double radius = 1.0 / 1024; radius < 1e4; radius *= Math.sqrt(2)) {
      double linear = 0;
      double rest = 0;
      for (int k = 0; k < 8; k++) {
        double dx = radius * StrictMath.cos(0.4 + k * Math.PI / 4);
        double dy = radius * aspect * StrictMath.sin(0.4 + k * Math.PI / 4);
        double[] rate = rates.at(centre.x() + dx, centre.y() + dy);
        for (int i = 0; i < 2; i++) {
          double part = jacobian[i][0] * dx + jacobian[i][1] * dy;
          linear += Math.abs(part) / (i == 0 ? 1 : aspect);
          rest += Math.abs(rate[i] - part) / (i == 0 ? 1 : aspect);
        }
      }
      if (!(rest < linear / 2)) {
        return radius < 1e-3 ? 1 : radius;
      }
    }
    return USUAL / 2;
  }

  /**
   * The height that matches a unit of width. Where the coordinates drive each other, as position
   * and speed do, it makes the orbits round. It is 1 if that would do nearly as well.
   */
  private double aspect() {
    double logarithm =
        (points.isEmpty() && isLinear ? List.of(new Point(0, 0)) : points)
            .stream()
                .map(at -> rates.jacobian(at.x(), at.y()))
                .filter(PortraitWindow::isCoupled)
                .mapToDouble(j -> StrictMath.log(Math.abs(j[1][0] / j[0][1])) / 2)
                .average()
                .orElse(
                    points.size() > 1 && spread(points, Point::x) * spread(points, Point::y) > 0
                        ? StrictMath.log(spread(points, Point::y) / spread(points, Point::x))
                        : 0);
    double aspect = StrictMath.exp(logarithm);
    return !Double.isFinite(aspect) || isAbout(aspect, isLinear ? 4.5 : isAngle(0) ? 1 : 2)
        ? 1
        : aspect;
  }

  /** Whether a Jacobian's off-diagonal entries both count beside the others. */
  private static boolean isCoupled(double[][] j) {
    double gap = j[0][0] - j[1][1];
    return Math.abs(j[0][1] * j[1][0])
        > 1e-9 * (Math.abs(j[0][1]) + Math.abs(j[1][0])) + 0.005 * gap * gap;
  }

  private boolean isAngle(int index) {
    return RestPoint.period(found, index).isPresent()
        || Captions.ruler(found.system(), index).inPi();
  }

  private static boolean isAbout(double ratio, double factor) {
    return ratio < factor && ratio > 1 / factor;
  }

  private static Extent about(double middle, double half) {
    return new Extent(middle - half, middle + half);
  }

  private static double length(Extent extent) {
    return extent.to() - extent.from();
  }
}
