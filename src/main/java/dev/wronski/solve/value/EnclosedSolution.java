package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.LinearStretches;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The solution that a problem's conditions pick, as far as it can be enclosed. */
sealed interface EnclosedSolution permits LinearSolution, SteppedSolution {
  /** The solution, as far as it is needed to reach some points. */
  static EnclosedSolution of(GeneralProblem problem, List<Expr> targets, Budget budget) {
    requireFormulas(problem);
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
    Stretches stretches = Stretches.of(problem, LinearCondition.points(conditions), targets);
    return problem.unknowns().size() == 1
            && stretches.isLinear()
            && !(stretches.hasUnlistedJunctions() && stretches.starts().size() == 1)
        ? new LinearSolution(new LinearStretches(stretches), conditions, budget)
        : new SteppedSolution(problem, stretches, conditions, budget);
  }

  /** Refuses what no number can come of. */
  static void requireFormulas(GeneralProblem problem) {
    Expr equation = problem.differences();
    Optional<Expr> given = equation.find(node -> node.is(Function.GIVEN)).stream().findFirst();
    if (given.isPresent()) {
      throw new UnsuitableException(
          "Put a formula for "
              + Notation.TEXT.print(given.get())
              + ". The command 'solve' takes it as it is.");
    }
    if (equation.calls(Function.VALUE_AT)) {
      throw new UnsuitableException(
          "The unknown stands under an integral, so this is no differential equation. The command"
              + " 'solve' takes such an equation.");
    }
  }

  Stretches stretches();

  /** The best evidence that a value can have. */
  Evidence evidence();

  /** The point of the first condition. */
  Expr origin();

  /** Each unknown's value at a point, or just before it if the solution jumps there. */
  List<Enclosure> at(Expr point, int precision);

  /** The same just after a point at which an impulse acts. */
  List<Enclosure> after(Expr point, int precision);

  /**
   * Hands over the first unknown's values at points that lead away from the origin on one side, in
   * order, until the last or a failure.
   */
  void along(List<Ball> points, int precision, Consumer<Ball> values);
}
