package dev.wronski.picture.phase;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Decimals;
import dev.wronski.picture.Extent;
import dev.wronski.picture.Trace;
import dev.wronski.picture.flow.PlaneFlow;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Canvas;
import dev.wronski.plot.Diagram;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Emblem;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Interval;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The phase line of x' = f(x), beside solutions against time on the same vertical scale. */
public final class PhaseLineDiagram {
  private static final int SAMPLES = 380;
  private static final int MOST_POINTS = 9;

  /** The place of the phase line, as a share of the frame's width. */
  private static final double LINE = 1.1;

  /** The shares of the time at which a solution is drawn through the middle of each stretch. */
  private static final List<Double> SHIFTS = List.of(0.06, 0.28, 0.5, 0.72, 0.94);

  private final Equilibria found;
  private final Optional<Point> start;
  private final Symbol time;
  private final Symbol unknown;
  private final Rates rates;
  private final Extent heights;
  private final List<RestPoint> points;
  private final List<Stretch> stretches;

  /** Heights between which x moves one way, and the time that it would take at its usual speed. */
  private record Stretch(double low, double high, double sign, double duration) {
    double middle() {
      return (low + high) / 2;
    }
  }

  /**
   * Chooses the window.
   *
   * @param range limits x, if it has an interval
   * @param start the time and the value from which one solution is to be stressed
   */
  public PhaseLineDiagram(
      Equilibria found, Symbol time, List<Interval> range, Optional<Point> start) {
    this.start = start;
    this.found = found;
    this.time = time;
    this.unknown = found.system().state().get(0);
    this.rates =
        new Rates(List.of(Rational.ONE, found.system().rates().get(0)), List.of(time, unknown));
    this.heights = PortraitWindow.asked(range, 0).orElseGet(() -> holdingStart(usualHeights()));
    this.points =
        RestPoint.of(found).stream()
            .flatMap(point -> point.copies(found, 0, heights.from(), heights.to()))
            .sorted(Comparator.comparingDouble(PhaseLineDiagram::height))
            .toList();
    this.stretches = stretches();
  }

  private static double height(RestPoint point) {
    return point.at().get(0);
  }

  private Extent holdingStart(Extent usual) {
    double height = start.map(Point::y).orElse((usual.from() + usual.to()) / 2);
    double room = 0.1 * Math.max(height - usual.from(), usual.to() - height);
    return new Extent(Math.min(usual.from(), height - room), Math.max(usual.to(), height + room));
  }

  private Extent usualHeights() {
    OptionalDouble period = RestPoint.period(found, 0);
    DoubleSummaryStatistics own =
        RestPoint.of(found).stream()
            .map(PhaseLineDiagram::height)
            .sorted(Comparator.comparingDouble(Math::abs))
            .limit(MOST_POINTS)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    if (period.isPresent()) {
      return new Extent(-1.2 * period.getAsDouble(), 1.2 * period.getAsDouble());
    } else if (own.getCount() == 0) {
      return aboutSlowest();
    }
    double margin =
        own.getCount() > 1
            ? (own.getMax() - own.getMin()) * (own.getCount() == 2 ? 0.45 : 0.3)
            : Math.max(2, 1.15 * Math.abs(own.getMax()));
    return PortraitWindow.fromZero(
        own.getMin() - margin, own.getMax() + margin, x -> Double.isNaN(rate(x)));
  }

  /**
   * Without equilibria, the thing to see is the bottleneck where x moves most slowly, if it has
   * one.
   */
  private Extent aboutSlowest() {
    double slowest =
        IntStream.rangeClosed(-100, 100)
            .mapToObj(k -> StrictMath.sinh(k / 10.0))
            .filter(x -> Double.isFinite(rate(x)))
            .min(
                Comparator.comparingDouble((Double x) -> Math.abs(rate(x)))
                    .thenComparingDouble(Math::abs))
            .filter(x -> Math.abs(x) < 1e4 && rate(x) != 0)
            .orElse(0.0);
    double half = Math.max(4, 1.5 * Math.abs(slowest));
    return new Extent(slowest - half, slowest + half);
  }

  private double rate(double x) {
    return rates.at(0, x)[1];
  }

  /** They end at equilibria, and wherever else the rate changes its sign or ceases to be real. */
  private List<Stretch> stretches() {
    List<Stretch> all = new ArrayList<>();
    double step = (heights.to() - heights.from()) / SAMPLES;
    List<Double> speeds = new ArrayList<>();
    for (int k = 0; k < SAMPLES; k++) {
      double x = heights.from() + (k + 0.47) * step;
      double sign = Math.signum(rate(x));
      speeds.add(Math.abs(rate(x)));
      if (k == SAMPLES - 1
          || sign != Math.signum(rate(x + step))
          || points.stream().anyMatch(point -> height(point) > x && height(point) <= x + step)) {
        double length = speeds.size() * step;
        Collections.sort(speeds);
        if (Math.abs(sign) == 1) {
          all.add(
              new Stretch(
                  x + step / 2 - length,
                  x + step / 2,
                  sign,
                  length / speeds.get(speeds.size() / 2)));
        }
        speeds.clear();
      }
    }
    return all;
  }

  /** Time enough to pass from one equilibrium to the next, or else across the window. */
  private double duration() {
    List<Stretch> inner =
        stretches.size() > 2 ? stretches.subList(1, stretches.size() - 1) : stretches;
    double mean =
        StrictMath.exp(
            inner.stream()
                .mapToDouble(stretch -> StrictMath.log(stretch.duration()))
                .average()
                .orElse(0));
    return mean > 1e-30 && mean < 1e30 ? Decimals.fraction(2.6 * mean, 2).doubleValue() : 4;
  }

  public Diagram diagram(String title) {
    double first = start.map(Point::x).orElse(0.0);
    Window window = new Window(first, first + duration(), heights.from(), heights.to());
    Canvas canvas = new Canvas(window, Canvas.Shape.MARGINED);
    double line = window.x(LINE);
    List<Layer> layers = new ArrayList<>(List.of(solutions(canvas), phaseLine(canvas, line)));
    List<Diagram.Spot> spots = new ArrayList<>();
    start.ifPresent(
        place ->
            layers.add(
                new Layer(
                    Ink.SOLUTION,
                    "this solution",
                    List.of(canvas.places(flow(canvas).follow(canvas.pixel(place), 1).pixels())))));
    List<Diagram.Note> notes = new ArrayList<>();
    for (RestPoint point : points) {
      Point place = new Point(line, height(point));
      layers.add(
          new Layer(
              BifurcationDiagram.ink(point.behaviour().stability()),
              "",
              List.of(List.of(new Point(first, place.y()), new Point(window.right(), place.y())))));
      spots.add(spot(point, place, canvas));
      notes.add(new Diagram.Note(place, label(point), false));
    }
    return new Diagram(
        title,
        description(window),
        canvas,
        new Diagram.Ruler(Captions.name(time), false),
        Captions.ruler(found.system(), 0),
        layers,
        spots,
        notes,
        true);
  }

  /** The graphs of solutions are the trajectories of t' = 1, x' = f(x). */
  private PlaneFlow flow(Canvas canvas) {
    return new PlaneFlow(rates, canvas, List.of(), 5);
  }

  private Layer solutions(Canvas canvas) {
    PlaneFlow flow = flow(canvas);
    List<List<Point>> curves = new ArrayList<>();
    for (Stretch stretch : stretches) {
      for (double shift : SHIFTS) {
        Point seed = canvas.pixel(new Point(canvas.window().x(shift), stretch.middle()));
        curves.add(canvas.places(flow.through(seed).pixels()));
      }
    }
    return new Layer(Ink.TRAJECTORY, "solutions", curves);
  }

  private Layer phaseLine(Canvas canvas, double line) {
    return new Layer(
        Ink.MARGIN,
        "",
        List.of(List.of(new Point(line, heights.from()), new Point(line, heights.to()))),
        stretches.stream()
            .filter(stretch -> (stretch.high() - stretch.low()) * canvas.scaleUp() > 16)
            .map(
                stretch ->
                    new Layer.Arrow(
                        new Point(line, stretch.middle()),
                        new Point(line, stretch.sign() > 0 ? stretch.high() : stretch.low())))
            .toList());
  }

  /** A semistable point is filled on the side from which it attracts. */
  private Diagram.Spot spot(RestPoint point, Point place, Canvas canvas) {
    return point.behaviour().stability() == Stability.SEMISTABLE
            && rate(place.y() + 0.1 / canvas.scaleUp()) < 0
        ? new Diagram.Spot(place, Emblem.UPPER_HALF, point.name())
        : point.spot(place);
  }

  /** The exact value, which for a copy of a periodic point is some periods from the one found. */
  private String label(RestPoint point) {
    Expr period = found.periods().getOrDefault(unknown, Rational.ONE);
    return found.points().stream()
        .map(own -> own.at().get(0))
        .map(
            own ->
                found.periods().isEmpty()
                    ? own
                    : own.plus(
                        period.times(
                            Math.round(
                                (height(point) - Trace.number(own)) / Trace.number(period)))))
        .min(Comparator.comparingDouble(value -> Math.abs(Trace.number(value) - height(point))))
        .map(value -> Captions.equation(unknown, value))
        .orElseThrow();
  }

  private String description(Window window) {
    return "Phase line, beside solutions against time. %s %s From below, %s %s."
        .formatted(
            Captions.window(time, unknown, window),
            Captions.equilibria(points),
            Captions.name(unknown),
            stretches.isEmpty()
                ? "does not move"
                : stretches.stream()
                    .map(stretch -> stretch.sign() > 0 ? "rises" : "falls")
                    .collect(Collectors.joining(", then ")));
  }
}
