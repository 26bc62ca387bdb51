package dev.wronski.picture;

import dev.wronski.algebra.Signs;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Piecewise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;

/**
 * Follows a direction field by arc length, for an equation whose solutions have no formula. The
 * window is taken as the unit square. A curve ends where it turns vertical or meets a singular
 * point, since a solution ends there. It also ends at an impulse, which the field does not show.
 *
 * @param steps the places where the field changes abruptly, and a curve goes on with a corner
 */
public record IntegralCurves(
    DoubleBinaryOperator slope, Window window, List<Double> steps, List<Double> impulses) {
  private static final double LONGEST_STEP = 0.01;
  private static final double SHORTEST_STEP = 1e-4;
  private static final double CORNER_STEP = 1e-3;
  private static final double SHARPEST_TURN = 0.06;
  private static final int MOST_STEPS = 600;
  private static final int SEEDS = 5;

  /** How near to another curve none is started. */
  private static final double APART = 0.11;

  /** For the field of a problem. */
  public static IntegralCurves of(Problem problem, Window window) {
    Optional<Piecewise> split =
        Junctions.split(problem.general(), new Extent(window.left(), window.right()));
    return new IntegralCurves(
        Slopes.of(problem),
        window,
        split.map(Junctions::places).orElse(List.of()),
        split.stream()
            .flatMap(equation -> equation.impulses().stream())
            .map(impulse -> Signs.roughly(impulse.at()))
            .toList());
  }

  /** Curves that are spread over the window. */
  public Curve spread() {
    List<Point> square = new ArrayList<>();
    for (double across : new double[] {0.52, 0.27, 0.77, 0.07, 0.93}) {
      for (int row = 0; row < SEEDS; row++) {
        Point seed = new Point(across, (row + 0.6) / SEEDS);
        if (square.stream()
            .noneMatch(at -> Math.hypot(at.x() - seed.x(), at.y() - seed.y()) < APART)) {
          square.addAll(bothWays(seed));
          square.add(new Point(across, Double.NaN));
        }
      }
    }
    return new Curve("some solutions, computed", places(square), true);
  }

  /** The curve through a place of the window. */
  public List<Point> through(Point place) {
    return places(
        bothWays(
            new Point(
                (place.x() - window.left()) / (window.right() - window.left()),
                (place.y() - window.bottom()) / (window.top() - window.bottom()))));
  }

  private List<Point> places(List<Point> square) {
    return square.stream().map(at -> new Point(window.x(at.x()), window.y(at.y()))).toList();
  }

  private List<Point> bothWays(Point seed) {
    List<Point> points = follow(seed, -1);
    Collections.reverse(points);
    points.addAll(follow(seed, 1));
    return points;
  }

  /** The classical Runge-Kutta method, with steps so short that the direction hardly turns. */
  private List<Point> follow(Point seed, int sense) {
    List<Point> points = new ArrayList<>(List.of(seed));
    Point at = seed;
    double step = LONGEST_STEP;
    for (int tries = 0; tries < MOST_STEPS && step >= SHORTEST_STEP && isInside(at); tries++) {
      double h = sense * step;
      double a = angle(at);
      double b = angle(moved(at, a, h / 2));
      double c = angle(moved(at, b, h / 2));
      double d = angle(moved(at, c, h));
      boolean isCorner =
          step < CORNER_STEP && passes(steps, at, h) && Double.isFinite(a + b + c + d);
      if (isCorner && passes(impulses, at, h)) {
        break;
      } else if (isCorner
          || (Math.abs(b - a) + Math.abs(c - b) + Math.abs(d - c) < SHARPEST_TURN
              && !passes(steps, at, h))) {
        at = moved(moved(moved(moved(at, a, h / 6), b, h / 3), c, h / 3), d, h / 6);
        points.add(at);
        step = Math.min(LONGEST_STEP, 1.5 * step);
      } else {
        step /= 2;
      }
    }
    return points;
  }

  /** Whether a step of this signed length may pass one of the places. */
  private boolean passes(List<Double> places, Point from, double h) {
    return places.stream()
        .anyMatch(place -> (place - window.x(from.x())) * (place - window.x(from.x() + h)) <= 0);
  }

  private static boolean isInside(Point at) {
    return Math.abs(at.x() - 0.5) <= 0.5 && Math.abs(at.y() - 0.5) <= 0.5;
  }

  private static Point moved(Point from, double angle, double length) {
    return new Point(from.x() + length * Math.cos(angle), from.y() + length * Math.sin(angle));
  }

  private double angle(Point at) {
    double stretch = (window.right() - window.left()) / (window.top() - window.bottom());
    return Double.isNaN(at.y())
        ? Double.NaN
        : Math.atan(stretch * slope.applyAsDouble(window.x(at.x()), window.y(at.y())));
  }
}
