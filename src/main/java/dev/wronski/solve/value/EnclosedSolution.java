package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.Operator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The solution that a problem's conditions pick, as far as it can be enclosed. */
sealed interface EnclosedSolution permits LinearSolution, NonlinearSolution {
  static EnclosedSolution of(Problem problem, Budget budget) {
    if (!problem.parameters().isEmpty()) {
      throw new UnsuitableException(
          "Put numbers for the parameters: "
              + problem.parameters().stream().map(Symbol::name).collect(Collectors.joining(", "))
              + ".");
    } else if (problem.conditions().isEmpty()) {
      throw new UnsuitableException(
          "The problem needs conditions, after commas, as in \"y' = x y, y(0) = 1\".");
    }
    List<LinearCondition> conditions = LinearCondition.of(problem);
    return LinearEquation.of(problem)
        .<EnclosedSolution>map(
            linear ->
                new LinearSolution(
                    Operator.of(linear, problem.variable(), LinearCondition.points(conditions)),
                    conditions,
                    budget))
        .orElseGet(() -> new NonlinearSolution(problem, conditions, budget));
  }

  /** The best evidence that a value can have. */
  Evidence evidence();

  /** The point of the first condition. */
  Expr origin();

  Enclosure at(Expr point, int precision);

  /**
   * Hands over the values at points that lead away from the origin on one side, in order, until the
   * last or a failure.
   */
  void along(List<Ball> points, int precision, Consumer<Ball> values);
}
