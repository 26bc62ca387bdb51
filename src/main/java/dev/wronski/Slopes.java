package dev.wronski;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Estimate;
import dev.wronski.problem.Problem;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The slope that a first-order equation gives to each point of the plane, in floating point. */
final class Slopes {
  private static final long STEPS_FOR_A_POINT = 1_000_000;

  private Slopes() {}

  /**
   * A function that is NaN where there is no real slope.
   *
   * @throws IllegalArgumentException if the equation does not give one slope to each point
   */
  static DoubleBinaryOperator of(Problem problem) {
    if (problem.order() != 1 || !problem.parameters().isEmpty()) {
      throw new IllegalArgumentException(
          "a direction field needs an equation of the first order, with numbers for its"
              + " parameters");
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
  static DoubleStream equilibria(DoubleBinaryOperator slope, Graphs.Span span) {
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
}
