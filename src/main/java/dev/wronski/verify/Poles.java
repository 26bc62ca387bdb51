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
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.sampling.LinearInUnknown;
import java.util.ArrayList;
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
  @Internal
  public static boolean mayBreak(Candidate answer, GeneralProblem problem) {
    List<Condition.Value> values = problem.conditionValues();
    if (values.stream().map(Condition.Value::point).distinct().count() < 2) {
      return false;
    }
    Symbol x = problem.variable();
    for (int i = 0; i < answer.pieces().size(); i++) {
      Span span = Span.of(values).within(answer.interval(i, problem.range()));
      Expr formulas = formulas(answer.pieces().get(i), problem);
      if (span.hasPole(tangents(formulas, x), x, false)
          || (!isRegularAndLinear(problem) && span.hasPole(formulas, x, false))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRegularAndLinear(GeneralProblem problem) {
    return problem
        .scalar()
        .flatMap(
            scalar -> LinearEquation.of(scalar).filter(linear -> !isSingularInside(linear, scalar)))
        .isPresent();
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

  /** The formulas of one piece, or those of its branches as far as it can be solved for y. */
  private static Expr formulas(List<Equation> piece, GeneralProblem problem) {
    List<Expr> formulas = new ArrayList<>();
    for (Equation equation : piece) {
      for (GeneralProblem.Unknown unknown : problem.unknowns()) {
        Symbol y = unknown.symbol();
        Equation solved = LinearInUnknown.solved(equation, y);
        if (solved.isExplicitFor(y)) {
          formulas.add(solved.right());
        } else if (equation.difference().has(y)) {
          formulas.addAll(Isolation.solve(equation.difference().canonical(), y));
        }
      }
    }
    return new Tuple(formulas);
  }

  /**
   * Whether the formula may be infinite somewhere from the first of the conditions' points to the
   * last.
   */
  public static boolean isSingularBetweenPoints(
      Expr formula, Problem problem, boolean endsIncluded) {
    return Span.of(problem.conditionValues()).hasPole(formula, problem.variable(), endsIncluded);
  }

  /** The stretch from the first of some points to the last. An end that holds a letter is NaN. */
  private record Span(double first, double last) {
    static Span of(List<Condition.Value> values) {
      double[] ends =
          values.stream().mapToDouble(value -> Signs.roughly(value.point())).sorted().toArray();
      return new Span(ends[0], ends[ends.length - 1]);
    }

    /** The part of it in an interval, as far as the ends are numbers. */
    Span within(Interval interval) {
      double from = interval.from().map(Signs::roughly).filter(end -> end > first).orElse(first);
      return new Span(
          from, interval.to().map(Signs::roughly).filter(end -> end < last).orElse(last));
    }

    boolean hasPole(Expr formula, Symbol x, boolean endsIncluded) {
      double margin = endsIncluded ? 1e-9 : -1e-9;
      double low = first - margin;
      double high = last + margin;
      return !(first >= last)
          && Trigonometry.toSineAndCosine(formula.canonical())
              .find(
                  node ->
                      node.has(x) && (node.is(LOG) || node.exponent().coefficient().signum() < 0))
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
