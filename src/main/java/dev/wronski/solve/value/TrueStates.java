package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Stretches;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The state of an initial value problem's solution at several points, from one continuation.
 *
 * @param states at the first points, as far as the solution could be followed
 * @param stop why it could not be followed further, as a clause
 * @param needsPrecision whether more precision may get further
 */
@Internal
public record TrueStates(List<List<Ball>> states, Optional<String> stop, boolean needsPrecision) {
  /**
   * The states at a precision. The problem has a {@link FirstOrderForm} with a start of numbers.
   *
   * @param points canonical numbers that lead away from the start on one side
   */
  public static TrueStates of(
      GeneralProblem problem, List<Expr> points, int precision, Budget budget) {
    List<List<Ball>> states = new ArrayList<>();
    try {
      List<LinearCondition> conditions = LinearCondition.of(problem);
      Stretches stretches =
          Stretches.of(
              problem, LinearCondition.points(conditions), List.of(points.get(points.size() - 1)));
      Walk walk = new SteppedSolution(problem, stretches, conditions, budget).walk(precision);
      for (Expr point : points) {
        states.add(problem.state().stream().map(walk.to(point)::value).toList());
      }
      return new TrueStates(states, Optional.empty(), false);
    } catch (UndecidedException | IndeterminateException needsMore) {
      return new TrueStates(states, Optional.ofNullable(needsMore.getMessage()), true);
    } catch (UnsuitableException unsuitable) {
      return new TrueStates(states, Optional.of(unsuitable.clause()), false);
    } catch (DeadEndException | LimitExceededException | UndefinedException stopped) {
      return new TrueStates(states, Optional.ofNullable(stopped.getMessage()), false);
    }
  }
}
