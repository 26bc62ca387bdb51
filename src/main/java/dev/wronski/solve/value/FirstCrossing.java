package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Stretches;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.List;
import java.util.Optional;

/**
 * The first point after the start at which a quantity along the solution changes its sign. Each
 * Taylor step is searched for a zero as a whole, so two crossings within one step are both seen.
 *
 * @param values the unknowns and their derivatives there
 */
@Internal
public record FirstCrossing(Ball place, java.util.function.Function<Symbol, Ball> values) {
  /** What an author is told if the search finds nothing. */
  public static final String NOT_FOUND =
      "only the time after the start is searched, and no point was found at which 'when' holds";

  private static final int WIDENING = 8;
  private static final int FARTHEST = 1 << 21;
  private static final int GUARD_BITS = 64;

  /**
   * Follows an initial value problem with numbers.
   *
   * @param quantity a canonical formula in the variable, the unknowns and their derivatives
   * @throws DeadEndException if no crossing is found
   */
  public static FirstCrossing of(GeneralProblem problem, Expr quantity, int precision) {
    Budget budget = new Budget(Digits.WORK / 10);
    List<LinearCondition> conditions = LinearCondition.of(problem);
    try {
      for (int reach = WIDENING; reach <= FARTHEST; reach *= WIDENING) {
        Expr end =
            problem.range().to().orElse(problem.conditionPoints().get(0).plus(Rational.of(reach)));
        Stretches stretches =
            Stretches.of(problem, LinearCondition.points(conditions), List.of(end));
        Optional<FirstCrossing> found =
            new SteppedSolution(problem, stretches, conditions, budget)
                .walk(precision + GUARD_BITS)
                .until(quantity, end);
        if (found.isPresent()) {
          return found.get();
        } else if (problem.range().to().isPresent()) {
          break;
        }
      }
    } catch (LimitExceededException farEnough) {
      throw new DeadEndException(NOT_FOUND + ", as far as the solution could be followed");
    } catch (UndecidedException | IndeterminateException unclear) {
      throw new DeadEndException(String.valueOf(unclear.getMessage()));
    }
    throw new DeadEndException(NOT_FOUND);
  }
}
