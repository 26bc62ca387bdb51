package dev.wronski.verify;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Compares the inequalities that an answer states, such as y &gt; 0, with a problem's conditions.
 */
record InequalitiesAtConditions(GeneralProblem problem) {
  private static final long STEPS = 100_000;
  private static final int PRECISION = 256;

  /** Whether an unknown is one side of the inequality, as in y &gt; 0. */
  boolean bindsUnknown(Formula inequality) {
    return problem.symbols().stream().anyMatch(inequality.sides()::contains);
  }

  /** Whether the formula for an unknown plainly breaks an inequality at a condition's point. */
  boolean breaksAtACondition(Equation formula, List<Formula> inequalities) {
    return problem.symbols().stream().anyMatch(formula::isExplicitFor)
        && inequalities.stream()
            .anyMatch(
                each ->
                    problem.conditionValues().stream()
                        .anyMatch(
                            value ->
                                fails(
                                    each, Map.of(formula.left(), formula.right()), value.point())));
  }

  /** The values that the conditions give the unknowns themselves at a point. */
  private Map<Expr, Expr> prescribedAt(Expr point) {
    Map<Expr, Expr> values = new HashMap<>();
    problem
        .symbols()
        .forEach(y -> problem.prescribed(y, point).ifPresent(value -> values.put(y, value)));
    return values;
  }

  /** Whether an inequality such as y &gt; 0 rules out a value that a condition prescribes. */
  boolean excludesAValue(Formula inequality) {
    return bindsUnknown(inequality)
        && problem.conditionValues().stream()
            .anyMatch(value -> fails(inequality, prescribedAt(value.point()), value.point()));
  }

  /**
   * Whether a prescribed value is a letter, of which the problem does not assume this inequality.
   */
  boolean dependsOnALetter(Formula inequality) {
    return problem.conditionValues().stream()
        .flatMap(value -> prescribedAt(value.point()).entrySet().stream())
        .filter(
            given ->
                inequality.sides().contains(given.getKey())
                    && !given.getValue().symbols().isEmpty())
        .map(
            given ->
                Inequalities.ascending(inequality).stream()
                    .map(side -> side.equals(given.getKey()) ? given.getValue() : side)
                    .toList())
        .anyMatch(
            sides ->
                problem.assumptions().stream()
                    .map(Inequalities::ascending)
                    .noneMatch(sides::equals));
  }

  /** Whether an inequality plainly fails at a point, with these formulas for unknowns. */
  private boolean fails(Formula inequality, Map<Expr, Expr> formulas, Expr point) {
    List<Expr> sides =
        Inequalities.ascending(inequality).stream()
            .map(
                side ->
                    side.substituteAsGiven(formulas)
                        .substituteAsGiven(Map.of(problem.variable(), point)))
            .toList();
    if (!new Tuple(sides).symbols().isEmpty()) {
      return false;
    }
    try {
      Complex gap =
          new Evaluator(new Budget(STEPS))
              .value(Sum.difference(sides.get(1), sides.get(0)), PRECISION);
      return gap.isReal() && gap.re().certainSign() < 0;
    } catch (IndeterminateException | LimitExceededException | UndefinedException noValue) {
      return false;
    }
  }

  boolean leavesOutACondition(List<Formula> inequalities) {
    return inequalities.stream()
        .filter(each -> each.sides().contains(problem.variable()))
        .anyMatch(
            each ->
                problem.conditionValues().stream()
                    .anyMatch(value -> fails(each, Map.of(), value.point())));
  }
}
