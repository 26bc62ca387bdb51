package dev.wronski.verify.spectrum;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.RealBalls;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Looks for lost eigenvalues where Sturm's theory cannot count them, as for beams. The conditions
 * are applied to a verified basis, and the determinant is taken in ball arithmetic with nothing
 * simplified. Wherever it changes its sign on a fine grid, there must be a claimed root.
 *
 * @param problem has no parameter but μ
 */
public record DeterminantSigns(Problem problem, Symbol mu, List<Expr> basis) {
  private static final int CELLS = 47;
  private static final int PRECISION = 320;
  private static final long STEPS = 20_000_000;

  /** Whether the roots account for every change of sign between 0 and the bound. */
  public boolean areExplainedBy(List<Ball> roots, Ball bound) {
    List<Symbol> constants = LinearSystem.unknowns(basis.size());
    Expr general =
        Expr.sum(
            IntStream.range(0, basis.size())
                .mapToObj(k -> constants.get(k).times(basis.get(k)))
                .toList());
    Problem equation = new Assumption(mu, 1).addedTo(problem.withoutConditions());
    List<List<Expr>> entries =
        problem.conditions().stream()
            .map(
                condition ->
                    basis.stream()
                        .flatMap(
                            member ->
                                ConditionValues.gap(condition, member, problem.variable()).stream())
                        .toList())
            .toList();
    if (entries.size() != basis.size()
        || entries.stream().anyMatch(row -> row.size() != basis.size())
        || !(new Verifier(equation).complete(List.of(new Equation(problem.unknown(), general)))
            instanceof Finding.Holds)) {
      return false;
    }
    Evaluator evaluator = new Evaluator(new Budget(STEPS));
    Ball cell = bound.divide(Ball.of(CELLS), PRECISION).midpoint();
    int before = 0;
    for (int k = 1; k <= CELLS; k++) {
      Ball place = cell.multiply(Ball.of(k), 2 * PRECISION);
      int sign =
          sign(
              entries,
              evaluator.at(
                  Map.of(mu, Series.constant(Complex.of(place))), 1, PRECISION, node -> false));
      Ball half = cell.scaleByPowerOfTwo(-1);
      Ball between = place.subtract(half, PRECISION).widen(half);
      if (sign * before < 0 && roots.stream().noneMatch(between::overlaps)) {
        return false;
      }
      before = sign;
    }
    return true;
  }

  private static int sign(List<List<Expr>> entries, Evaluation at) {
    try {
      return Matrix.of(
              new RealBalls(PRECISION),
              entries.size(),
              entries.size(),
              (i, j) -> at.of(entries.get(i).get(j)).value().re())
          .determinant()
          .certainSign();
    } catch (IndeterminateException tooClose) {
      return 0;
    }
  }
}
