package dev.wronski.solve.laplace;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.laplace.forward.Abscissa;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.transform.TransformCheck;
import java.util.Optional;

/** The transform Y(s) of the solution of an initial value problem at 0. */
public final class SolutionImage {
  private SolutionImage() {}

  /**
   * Y(s) from the transformed equation, laid out for showing. It is empty if an initial value is
   * missing, or if the defining integral of the verified solution does not confirm it.
   */
  public static Optional<Expr> of(Problem problem, Expr solution) {
    return Tried.of(() -> of(problem, solution.canonical(), new LaplaceSheet(problem, false)))
        .result();
  }

  private static Optional<Expr> of(Problem problem, Expr solution, LaplaceSheet sheet) {
    TransformableEquation equation = TransformableEquation.of(problem, sheet);
    if (!equation.start().isZero()) {
      return Optional.empty();
    }
    Expr image = TransformedEquation.of(equation, sheet).solved(sheet);
    if (!sheet.worksheet().constants().isEmpty()) {
      return Optional.empty();
    }
    sheet.assumeDefined(solution, problem.parameters());
    TransformCheck check =
        new TransformCheck(sheet.assumed(problem), sheet.s(), new Abscissa(sheet).of(solution));
    return Optional.of(image)
        .filter(
            any ->
                Identity.holds(check.of(solution, image.canonical(), sheet.partners()).evidence()));
  }
}
