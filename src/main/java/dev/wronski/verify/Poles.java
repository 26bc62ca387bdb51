package dev.wronski.verify;

import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.sampling.LinearInUnknown;
import java.util.List;
import java.util.Map;

/** Looks, in floating point, for singular points between the points of a problem's conditions. */
public final class Poles {
  private Poles() {}

  /** The real zeros that a search finds. */
  public static List<Double> zeros(Expr function, Symbol x) {
    return Zeros.of(Estimate.of(function, x, Map.of(), new Budget(Long.MAX_VALUE)), 0);
  }

  /**
   * Whether a solution may jump or be infinite between two boundary points. One of a regular linear
   * equation cannot be infinite.
   */
  static boolean mayBreak(Equation answer, Problem problem) {
    long points = problem.conditionValues().stream().map(Condition.Value::point).distinct().count();
    if (points < 2) {
      return false;
    }
    Expr formulas = formulas(answer, problem.unknown());
    return isSingularBetweenPoints(tangents(formulas, problem.variable()), problem, false)
        || (LinearEquation.of(problem).map(linear -> isSingularInside(linear, problem)).orElse(true)
            && isSingularBetweenPoints(formulas, problem, false));
  }

  /**
   * The tangent of each angle that the formula gives by an arctangent or an arccotangent. At its
   * poles the angle jumps.
   */
  @Internal
  public static Expr tangents(Expr formula, Symbol x) {
    return new Tuple(
        formula.canonical().find(node -> (node.is(ATAN) || node.is(ACOT)) && node.has(x)).stream()
            .map(angle -> angle.parts().get(0).pow(angle.is(ATAN) ? 1 : -1))
            .toList());
  }

  /** The answer's formula, or those of its branches as far as it can be solved for y. */
  private static Expr formulas(Equation answer, Symbol y) {
    Equation solved = LinearInUnknown.solved(answer, y);
    return solved.isExplicitFor(y)
        ? solved.right()
        : new Tuple(Isolation.solve(answer.difference().canonical(), y));
  }

  /**
   * Whether the formula may be infinite somewhere from the first of the conditions' points to the
   * last.
   */
  public static boolean isSingularBetweenPoints(
      Expr formula, Problem problem, boolean endsIncluded) {
    Symbol x = problem.variable();
    double[] ends =
        problem.conditionValues().stream()
            .mapToDouble(value -> Signs.roughly(value.point()))
            .sorted()
            .toArray();
    double margin = endsIncluded ? 1e-9 : -1e-9;
    double low = ends[0] - margin;
    double high = ends[ends.length - 1] + margin;
    return ends[0] != ends[ends.length - 1]
        && Trigonometry.toSineAndCosine(formula.canonical())
            .find(
                node -> node.has(x) && (node.is(LOG) || node.exponent().coefficient().signum() < 0))
            .stream()
            .flatMap(
                node ->
                    Simplifier.factor(Signs.withoutBars(node.parts().get(0))).factors().stream())
            .map(factor -> Signs.withoutBars(factor.base()))
            .filter(base -> base.has(x) && Signs.of(base) == 0)
            .anyMatch(
                base ->
                    base.symbols().size() > 1
                        ? endsIncluded
                        : zeros(base, x).stream().anyMatch(zero -> !(zero < low || zero > high)));
  }

  /**
   * Whether a linear equation has a singular point strictly between the points of the problem's
   * conditions.
   */
  public static boolean isSingularInside(LinearEquation equation, Problem problem) {
    LinearEquation monic = equation.monic();
    return isSingularBetweenPoints(
        new Tuple(List.of(new Tuple(monic.coefficients()), monic.forcing())), problem, false);
  }
}
