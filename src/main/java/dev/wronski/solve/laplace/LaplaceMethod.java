package dev.wronski.solve.laplace;

import dev.wronski.problem.Condition;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.search.SpecialCases;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.solve.tidy.Tidying;
import java.util.List;
import java.util.Optional;

/**
 * Solves a linear equation with constant coefficients, or a Volterra equation of convolution type,
 * by the Laplace transform: transform both sides, solve for Y(s), and invert.
 *
 * <p>For example, y'' + y = H(t - 1) with y(0) = y'(0) = 0 has Y = e⁻ˢ/(s(s² + 1)), and so y = (1 -
 * cos(t - 1)) H(t - 1).
 */
final class LaplaceMethod implements ProblemMethod {

  /** From this order on, a boundary value problem is taken for a beam. */
  private static final int ORDER_OF_A_BEAM = 4;

  @Override
  public String name() {
    return LaplaceMethods.NAME;
  }

  @Override
  public boolean applies(Problem problem) {
    return Tried.passes(() -> TransformableProblem.fits(problem.general()));
  }

  @Override
  public boolean isUsualFor(Problem problem) {

    if (TransformableProblem.hasUnknownUnderIntegral(problem.general())) {
      return true;
    } else if (problem.conditions().isEmpty() || !TransformableProblem.jumps(problem.general())) {
      return false;
    }
    long points = problem.conditionValues().stream().map(Condition.Value::point).distinct().count();
    return (points == 1 || problem.order() >= ORDER_OF_A_BEAM)
        && Tried.passes(() -> !new LaplaceSolution(problem.general()).missesEarlierJunctions());
  }

  @Override
  public Outcome solve(Problem problem, Solver solver) {
    Assumptions made = new Assumptions();
    Outcome outcome = solve(problem, made);
    if (outcome instanceof Outcome.NoSolution) {
      // A condition too many may be there to determine a parameter.
      return new SurplusConditions(problem, LaplaceMethod::solve, List.of())
          .determine()
          .map(SurplusConditions.Determination::outcome)
          .orElse(outcome);
    }
    return outcome instanceof Outcome.Solved found
        ? LaplaceSolution.withIntegralsNamed(
            new Tidying(problem.general(), made)
                .of(found)
                .remarking(new SpecialCases(problem, LaplaceMethod::solve).of(made.made())))
        : outcome;
  }

  /** What the work assumes, other than the order of the junctions, is added to the assumptions. */
  private static Outcome solve(Problem problem, Assumptions made) {
    Tried<Outcome> tried = Tried.of(() -> Optional.of(LaplaceSolution.of(problem.general(), made)));
    return tried
        .result()
        .orElseGet(
            () ->
                new Outcome.Unsolved(
                    Sentence.of(
                        "The Laplace transform does not lead to a solution: {}.",
                        tried.obstacle().orElseThrow()),
                    List.of(),
                    List.of()));
  }
}
