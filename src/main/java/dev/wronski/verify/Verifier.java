package dev.wronski.verify;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.generality.Freedom;
import dev.wronski.verify.pieces.Examination;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Setting;
import java.util.List;
import java.util.Optional;

/**
 * Substitutes solutions back into a problem. The same verifier passes the solvers' results and
 * grades students' answers. One instance has one budget, so it serves one answer.
 *
 * <p>Inside, every problem is a system and every answer comes in pieces. A scalar equation is the
 * case of one unknown, and a smooth answer that of one piece.
 */
public final class Verifier {
  /** The numerical work allowed for an answer, in units of about one 256-bit multiplication. */
  private static final long STEPS = 6_000_000;

  private final Setting setting;
  private final GeneralProblem problem;

  public Verifier(Problem problem) {
    this(problem.general());
  }

  @Internal
  public Verifier(GeneralProblem problem) {
    this(problem, new Budget(STEPS));
  }

  Verifier(GeneralProblem problem, Budget budget) {
    this.problem = problem;
    this.setting = new Setting(problem, budget);
  }

  /** As {@link #complete}, for one family, beside which the problem may have others. */
  @Internal
  public Finding completeFamily(Equation family) {
    return completeFamily(Candidate.smooth(family));
  }

  /** The same for a family that may have several unknowns and several pieces. */
  @Internal
  public Finding completeFamily(Candidate family) {
    return complete(List.of(family), false);
  }

  /**
   * Whether every branch solves the equation and meets the conditions, and some branch has as many
   * independent constants as the conditions leave free. A branch of a system is one equation after
   * another for each unknown.
   */
  public Finding complete(List<Equation> branches) {
    return completeCandidates(problem.candidates(branches));
  }

  /** The same for branches that may have several unknowns and several pieces. */
  @Internal
  public Finding completeCandidates(List<Candidate> branches) {
    return complete(branches, true);
  }

  private Finding complete(List<Candidate> branches, boolean countsFamilies) {
    if (branches.isEmpty()) {
      return new Finding.Open("it does not give one formula for each unknown");
    }
    Freedom freedom = Freedom.of(problem);
    Finding finding = new Examination(freedom.count(), countsFamilies, true).of(setting, branches);
    if (!freedom.isExact()
        && finding instanceof Finding.Fault
        && new Examination(0, true, true).of(setting, branches) instanceof Finding.Holds) {
      return new Finding.Open(
          problem.conditions().isEmpty()
              ? "it is a solution, but how many constants such a system needs is not known"
              : "it is a solution, but how many constants a condition at a singular point leaves"
                  + " free is not known");
    }
    return finding;
  }

  /** Whether the branches solve the problem, and one has so many independent constants. */
  @Internal
  public Finding withConstants(List<Equation> branches, int count) {
    return new Examination(count, true, false).of(setting, problem.candidates(branches));
  }

  /** Whether this solves the equation and meets the conditions, however few constants it has. */
  public Finding solves(Equation solution) {
    return solves(Candidate.smooth(solution));
  }

  /** The same for a solution that may have several unknowns and several pieces. */
  @Internal
  public Finding solves(Candidate solution) {
    return Examination.SUBSTITUTION.of(setting, List.of(solution));
  }

  /**
   * Whether exact algebra alone reduces the residual to zero. It works where numbers do not: with
   * unevaluated integrals.
   */
  public boolean provesExactly(Equation solution) {
    Optional<Family> family =
        Branch.of(setting, Candidate.smooth(solution)).map(branch -> branch.pieces().get(0));
    Expr residual = problem.equations().get(0).difference();
    // The exact derivative of a step is zero, which says nothing about its junction.
    return !new Tuple(List.of(residual, solution.difference())).anyMatch(Switches::isStep)
        && family
            .flatMap(curves -> curves.substituteInto(residual).filter(curves::provesZero))
            .isPresent();
  }
}
