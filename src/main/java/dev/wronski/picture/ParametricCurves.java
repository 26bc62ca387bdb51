package dev.wronski.picture;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Estimate;
import dev.wronski.plot.Plot.Curve;
import dev.wronski.plot.Plot.Point;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Solutions x = X(p), y = Y(p), as far as they stay above an interval of the horizontal axis. */
public record ParametricCurves(Problem problem, Extent span) {
  private static final int POINTS = 1200;

  /** The parameter runs as the hyperbolic sine of a number up to this size, so to about 27. */
  private static final double REACH = 4;

  /** Whether the equations are pairs, for the variable and then for the unknown. */
  public static boolean fit(Problem problem, List<Equation> equations) {
    return !equations.isEmpty()
        && equations.size() % 2 == 0
        && IntStream.range(0, equations.size())
            .allMatch(
                k ->
                    equations
                        .get(k)
                        .left()
                        .equals(k % 2 == 0 ? problem.variable() : problem.unknown()));
  }

  /**
   * A curve for each of the solver's pairs, whose constants are C1, C2, …; of a family, a few
   * members.
   */
  public List<Curve> of(List<Equation> equations) {
    List<Curve> curves = new ArrayList<>();
    for (int k = 0; k < equations.size(); k += 2) {
      Expr x = equations.get(k).right();
      Expr y = equations.get(k + 1).right();
      Symbol parameter =
          x.symbols().stream()
              .filter(letter -> !letter.name().matches("C\\d*"))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("the curve has no parameter"));
      List<Symbol> constants =
          new Tuple(List.of(x, y))
              .symbols().stream().filter(letter -> !letter.equals(parameter)).toList();
      for (Map<Symbol, Expr> choice : Curves.choices(constants, equations.size() == 2)) {
        curves.add(
            new Curve(
                choice.isEmpty() ? "the solution" : Curves.describe(choice),
                points(along(x, parameter, choice), along(y, parameter, choice)),
                true));
      }
    }
    return curves;
  }

  private static DoubleUnaryOperator along(
      Expr formula, Symbol parameter, Map<Symbol, Expr> choice) {
    return Estimate.of(
        formula.substituteAsGiven(choice), parameter, Map.of(), new Budget(1_000_000_000));
  }

  /** A point that is off the interval, or has leapt there past a pole, is a gap. */
  private List<Point> points(DoubleUnaryOperator x, DoubleUnaryOperator y) {
    List<Point> points = new ArrayList<>();
    double last = Double.NaN;
    for (int k = 0; k <= POINTS; k++) {
      double p = Math.sinh(REACH * (2.0 * k / POINTS - 1));
      double place = x.applyAsDouble(p);
      boolean isShown =
          place >= span.from()
              && place <= span.to()
              && Math.abs(place - last) < (span.to() - span.from()) / 10;
      points.add(
          isShown ? new Point(place, y.applyAsDouble(p)) : new Point(span.from(), Double.NaN));
      last = place;
    }
    return points;
  }
}
