package dev.wronski.picture;

import static dev.wronski.picture.Viewport.REACH;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Estimate;
import dev.wronski.plot.DirectionField.Window;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Problem;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The slope that a first-order equation gives to each point of the plane, in floating point. */
public final class Slopes {
  private static final long STEPS_FOR_A_POINT = 1_000_000;

  private Slopes() {}

  /**
   * A function that is NaN where there is no real slope.
   *
   * @throws IllegalArgumentException if the equation does not give one slope to each point
   */
  public static DoubleBinaryOperator of(Problem problem) {
    if (problem.order() != 1 || !problem.parameters().isEmpty()) {
      throw new IllegalArgumentException(
          "a direction field needs an equation of the first order, with numbers for its"
              + " parameters");
    }
    if (problem
        .equation()
        .difference()
        .anyMatch(node -> node.is(Function.GIVEN) || node.is(Function.VALUE_AT))) {
      throw new IllegalArgumentException(
          "a direction field needs a formula for the slope at each point");
    }
    Symbol slope = problem.unknown().withPrimes(1);
    List<Expr> slopes = Isolation.solve(problem.equation().difference().canonical(), slope);
    if (slopes.size() != 1) {
      throw new IllegalArgumentException(
          "a direction field needs an equation that gives one " + slope);
    }
    return (x, y) ->
        Estimate.of(
                slopes.get(0),
                problem.variable(),
                Map.of(problem.unknown(), Rational.of(BigDecimal.valueOf(y))),
                new Budget(STEPS_FOR_A_POINT))
            .applyAsDouble(x);
  }

  /**
   * Roughly, the heights up to 10,000 at which the slope changes its sign at both of two places.
   * None if there are many, as for sin y.
   */
  private static DoubleStream equilibria(DoubleBinaryOperator slope, Extent span) {
    double[] heights =
        IntStream.rangeClosed(-100, 100).mapToDouble(k -> Math.sinh((k + 0.3) / 10)).toArray();
    IntStream cells = IntStream.range(1, heights.length);
    for (double share : new double[] {0.23, 0.81}) {
      double x = span.from() + share * (span.to() - span.from());
      cells =
          cells.filter(
              k -> slope.applyAsDouble(x, heights[k - 1]) * slope.applyAsDouble(x, heights[k]) < 0);
    }
    double[] found = cells.mapToDouble(k -> (heights[k - 1] + heights[k]) / 2).toArray();
    return found.length > 4 ? DoubleStream.empty() : DoubleStream.of(found);
  }

  /**
   * The window holds the initial value and the equilibria. It depends on the problem alone, so it
   * gives nothing away.
   */
  public static Window window(Problem problem, Extent span) {

    DoubleStream starts =
        problem.conditions().stream()
            .flatMap(condition -> condition.prescribed().stream())
            .mapToDouble(Signs::roughly)
            .filter(height -> Math.abs(height) < 1e6);
    DoubleSummaryStatistics heights =
        DoubleStream.concat(
                DoubleStream.concat(starts, DoubleStream.of(0)), equilibria(of(problem), span))
            .summaryStatistics();
    if (heights.getMin() > 1 - REACH && heights.getMax() < REACH - 1) {
      return new Window(span.from(), span.to(), -REACH, REACH);
    }
    double margin = Math.max(2, (heights.getMax() - heights.getMin()) / 3);
    return new Window(span.from(), span.to(), heights.getMin() - margin, heights.getMax() + margin);
  }

  /** Whether so little of a plot lies in the window that it needs a window of its own. */
  public static boolean mostlyMisses(Plot plot, Window window) {
    return plot.curves().stream()
            .flatMap(curve -> curve.points().stream())
            .filter(at -> Double.isFinite(at.y()))
            .mapToInt(at -> at.y() >= window.bottom() && at.y() <= window.top() ? 1 : 0)
            .average()
            .orElse(1)
        < 0.15;
  }
}
