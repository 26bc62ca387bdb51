package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.ProblemMethod;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Conditions;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Solves a homogeneous boundary value problem that has a parameter: y = 0, unless the parameter is
 * one of the eigenvalues, which are named with their eigenfunctions.
 */
final class EigenvalueMethod implements ProblemMethod {
  private static final int DIGITS = 10;

  @Override
  public String name() {
    return "eigenvalues";
  }

  @Override
  public boolean applies(Problem problem) {
    return problem.conditions().size() > 1
        && !problem.parameters().isEmpty()
        && read(problem).isPresent();
  }

  private static Optional<EigenProblem> read(Problem problem) {
    try {
      return new Conditions(problem).points().size() < 2
          ? Optional.empty()
          : Tried.of(() -> Optional.of(EigenProblem.of(problem, Optional.empty()))).result();
    } catch (IllegalArgumentException ofAnotherKind) {
      return Optional.empty();
    }
  }

  @Override
  public boolean isUsualFor(Problem problem) {
    return true;
  }

  @Override
  public Outcome solve(Problem problem, Solver solver) {
    Computed<Spectrum> computed = Spectrum.of(problem, Optional.empty(), DIGITS, solver);
    Equation zero = new Equation(problem.unknown(), ZERO);
    Optional<Spectrum> found = computed.found().filter(spectrum -> !spectrum.isEmpty());
    if (found.isEmpty() || !(new Verifier(problem).solves(zero) instanceof Finding.Holds holds)) {
      return new Outcome.Unsolved(
          computed instanceof Computed.GaveUp<Spectrum> stopped
              ? stopped.reason()
              : Sentence.of("The problem has no real eigenvalue."),
          List.of(),
          List.of());
    }
    Spectrum spectrum = found.get();
    List<Sentence> remarks = new ArrayList<>();
    remarks.add(
        Sentence.of(
            "This is the only solution unless {} is an eigenvalue. Then any combination of its"
                + " eigenfunctions is a solution. These are the eigenvalues and eigenfunctions.",
            spectrum.letter()));
    remarks.addAll(spectrum.wording().sentences(spectrum.families()));
    if (!spectrum.isClosedForm() && !spectrum.first().isEmpty()) {
      remarks.add(
          Sentence.of(
              "The first eigenvalues are about {}.",
              spectrum.first().stream().map(Spectrum.Member::decimal).toList()));
    }
    remarks.addAll(spectrum.remarks());
    return new Outcome.Solved(
        List.of(zero),
        List.of(),
        name(),
        List.of(),
        holds.evidence().and(spectrum.evidence()),
        remarks,
        spectrum.steps());
  }
}
