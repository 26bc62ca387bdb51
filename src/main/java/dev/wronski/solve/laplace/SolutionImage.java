package dev.wronski.solve.laplace;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.laplace.forward.Abscissa;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.transform.TransformCheck;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The transform Y(s) of the solution of an initial value problem at 0. */
public final class SolutionImage {
  private SolutionImage() {}

  /**
   * Y(s) from the transformed equation, laid out for showing. It is empty if an initial value is
   * missing, or if the defining integral of the verified solution does not confirm it.
   */
  public static Optional<Expr> of(Problem problem, Expr solution) {
    return of(problem.general(), List.of(new Equation(problem.unknown(), solution))).stream()
        .map(Equation::right)
        .findFirst();
  }

  /** The same for any number of unknowns, as equations X(s) = …; all of them, or none. */
  public static List<Equation> of(GeneralProblem problem, List<Equation> solution) {
    return Tried.of(() -> of(problem, solution, new LaplaceSheet(problem, false)))
        .result()
        .orElse(List.of());
  }

  private static Optional<List<Equation>> of(
      GeneralProblem problem, List<Equation> solution, LaplaceSheet sheet) {
    TransformableProblem given = TransformableProblem.of(problem, sheet);
    if (!given.start().isZero()) {
      return Optional.empty();
    }
    TransformedProblem transformed = TransformedProblem.of(given, sheet);
    List<Expr> images = transformed.solved(sheet);
    return sheet.worksheet().constants().isEmpty()
            && IntStream.range(0, images.size())
                .allMatch(
                    k ->
                        confirms(
                            problem, solution.get(k).right().canonical(), images.get(k), sheet))
        ? Optional.of(Equations.paired(transformed.images(), images))
        : Optional.empty();
  }

  private static boolean confirms(
      GeneralProblem problem, Expr function, Expr image, LaplaceSheet sheet) {
    sheet.assumeDefined(function, problem.parameters());
    GeneralProblem assumed = sheet.assumed(problem);
    Problem setting =
        problem.scalar().isPresent()
            ? assumed.scalar().orElseThrow()
            : new TransformRequest(function, sheet.t(), sheet.s(), assumed.assumptions(), false)
                .problem();
    TransformCheck check = new TransformCheck(setting, sheet.s(), new Abscissa(sheet).of(function));
    return Identity.holds(check.of(function, image.canonical(), sheet.partners()).evidence());
  }
}
