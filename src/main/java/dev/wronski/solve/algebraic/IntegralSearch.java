package dev.wronski.solve.algebraic;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Step;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What came of looking for a rational first integral by Lagutinsky's method. */
public sealed interface IntegralSearch {
  /** The degree up to which the search goes unless it is told otherwise. */
  int USUAL_DEGREE = 10;

  /** The highest degree that may be asked for. */
  int HIGHEST_DEGREE = 20;

  /** The highest order of an exact determinant that may be asked for. */
  int HIGHEST_ORDER = 21;

  /**
   * The question is settled for P dx + Q dy = 0, and the answer is proved.
   *
   * @param degree that of the integral, which is the least possible; without one, the degree up to
   *     which there is none
   * @param integral in lowest terms
   * @param matrix the matrix, if it was asked for
   */
  record Finished(
      Expr p,
      Expr q,
      int degree,
      Optional<Expr> integral,
      Optional<Matrix> matrix,
      List<Step> steps)
      implements IntegralSearch {
    public Finished {
      steps = List.copyOf(steps);
    }
  }

  /**
   * The problem is not a polynomial equation of the first order; the sentence says what to change.
   */
  record NotApplicable(String why) implements IntegralSearch {}

  /** A limit on the work ended the search; the sentence names it. */
  record GaveUp(String why) implements IntegralSearch {}

  /** The wall-clock limit ended the search. */
  record TimedOut(Duration limit) implements IntegralSearch {}

  /** Lagutinsky's matrix Mₙ and its exact determinant Δₙ. */
  record Matrix(List<List<Expr>> rows, Expr determinant) {
    public Matrix {
      rows = rows.stream().map(List::copyOf).toList();
    }
  }
}
