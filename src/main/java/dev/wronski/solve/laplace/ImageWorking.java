package dev.wronski.solve.laplace;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Step;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.List;
import java.util.Optional;

/**
 * The first half of a solution by the Laplace transform: from the equations to Y(s). Each list has
 * a formula for every unknown.
 *
 * @param images the equations Y(s) = …, laid out for showing
 * @param atRest the transforms if all initial values were 0
 * @param unforced the transforms if there were no forcing
 */
public record ImageWorking(
    Symbol s, List<Equation> images, List<Expr> atRest, List<Expr> unforced, List<Step> steps) {

  /**
   * Empty unless the problem starts at 0 with all its values, and the transform turns it into
   * algebra.
   */
  public static Optional<ImageWorking> of(GeneralProblem problem) {
    return Tried.of(
            () ->
                Optional.of(problem).filter(TransformableProblem::fits).flatMap(ImageWorking::work))
        .result();
  }

  private static Optional<ImageWorking> work(GeneralProblem problem) {
    LaplaceSheet sheet = new LaplaceSheet(problem, true);
    TransformableProblem given = TransformableProblem.of(problem, sheet);
    TransformedProblem transformed = TransformedProblem.of(given, sheet);
    if (!given.start().isZero() || !sheet.worksheet().constants().isEmpty()) {
      return Optional.empty();
    }
    List<Equation> images = Equations.paired(transformed.images(), transformed.solved(sheet));
    List<TransformedEquation> separated = transformed.separated();
    return Optional.of(
        new ImageWorking(
            sheet.s(),
            images,
            separated.stream()
                .map(equation -> equation.forcing().over(equation.operator()))
                .toList(),
            separated.stream()
                .map(equation -> equation.initial().over(equation.operator()))
                .toList(),
            sheet.worksheet().steps()));
  }
}
