package dev.wronski.solve.spectral;

import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.verify.fourier.SeriesParts;
import java.util.Optional;

/**
 * A forced boundary value problem Ly = f by eigenfunction expansion. If Lφₙ = dₙwφₙ and f/w =
 * Σcₙφₙ, then y = Σ(cₙ/dₙ)φₙ. Where dₙ = 0, there is no solution unless cₙ = 0, and then any
 * multiple of φₙ may be added. Example: y'' + 2y = x with y(0) = y(1) = 0 has φₙ = sin nπx and dₙ =
 * 2 − n²π².
 */
final class EigenfunctionMethod implements SeriesMethod {
  @Override
  public String name() {
    return "eigenfunction-expansion";
  }

  @Override
  public boolean applies(Problem problem) {
    return problem.conditions().size() == problem.order()
        && (problem.order() == 2 || problem.order() == 4)
        && new Conditions(problem).points().size() == 2
        && read(problem)
            .filter(BoundaryProblem::isForced)
            .filter(EigenfunctionMethod::maySuit)
            .isPresent();
  }

  /**
   * Conditions that join the ends give orthogonal eigenfunctions only if each ties one derivative.
   */
  private static boolean maySuit(BoundaryProblem boundary) {
    return !BoundaryForm.joinEnds(boundary.problem())
        || boundary.problem().conditions().stream()
            .allMatch(
                condition ->
                    condition.values().size() == 2
                        && condition
                            .values()
                            .get(0)
                            .function()
                            .equals(condition.values().get(1).function()));
  }

  private static Optional<BoundaryProblem> read(Problem problem) {
    try {
      return Tried.of(() -> Optional.of(BoundaryProblem.of(problem))).result();
    } catch (IllegalArgumentException ofAnotherKind) {
      return Optional.empty();
    }
  }

  /** A closed form says more than a series, unless the forcing is one already. */
  @Override
  public boolean isUsualFor(Problem problem) {
    return SeriesParts.occurIn(problem.equation().difference(), problem.variable());
  }

  @Override
  public Outcome work(Problem problem, Solver solver, Assumptions assumptions) {
    BoundaryProblem boundary = BoundaryProblem.of(problem);
    return new EigenfunctionSolution(boundary, Eigenbasis.of(boundary, solver), solver, assumptions)
        .outcome(name());
  }
}
