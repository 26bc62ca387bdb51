package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.api.Internal;
import dev.wronski.problem.GeneralProblem.Unknown;
import java.util.List;

/**
 * The derivative of each equation by the highest derivative of each unknown. Where its determinant
 * is not zero, the equations can be solved for those derivatives.
 */
@Internal
public record LeadingMatrix(Matrix<Expr> entries) {
  public static LeadingMatrix of(GeneralProblem problem) {
    return of(problem.differences().canonical().parts(), problem.unknowns());
  }

  /** For the equations that set these canonical expressions to zero. */
  public static LeadingMatrix of(List<Expr> equations, List<Unknown> unknowns) {
    int n = unknowns.size();
    return new LeadingMatrix(
        Matrix.of(
            Arithmetic.expressions(),
            n,
            n,
            (i, j) -> equations.get(i).derivative(unknowns.get(j).highest())));
  }

  public Expr determinant() {
    return entries.width() == 1 ? entries.get(0, 0) : entries.determinant();
  }

  /** Whether the determinant is proved to be zero throughout. */
  public boolean isSingular() {
    return NormalForm.provesZero(determinant());
  }
}
