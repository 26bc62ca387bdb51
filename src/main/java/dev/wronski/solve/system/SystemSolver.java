package dev.wronski.solve.system;

import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Solver;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.solve.tidy.ShownSolution;
import dev.wronski.solve.tidy.Tidying;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tries the methods for systems in order, and returns the first result that the verifier passes.
 */
public final class SystemSolver {
  private final List<SystemMethod> methods;
  private final Solver scalarSolver;

  /** The methods come in the order in which a teacher would think of them. */
  public SystemSolver(List<SystemMethod> methods, Solver scalarSolver) {
    this.methods = List.copyOf(methods);
    this.scalarSolver = scalarSolver;
  }

  public List<String> methodNames() {
    return methods.stream().map(SystemMethod::name).distinct().toList();
  }

  /**
   * Solves the problem, by the named method if one is given. One with a single unknown goes to the
   * scalar solver.
   *
   * @throws IllegalArgumentException if no method has that name
   */
  public Outcome solve(GeneralProblem problem, Optional<String> method) {
    Optional<Problem> scalar = problem.scalar();
    if (scalar.isPresent()) {
      return scalarSolver.solve(scalar.get(), method);
    }
    if (method.isPresent() && !methodNames().contains(method.get())) {
      throw new IllegalArgumentException(
          "There is no method '"
              + method.get()
              + "' for systems. The methods are: "
              + String.join(", ", methodNames())
              + ".");
    }
    OdeSystem system = OdeSystem.of(problem, this);
    SystemSearch search = new SystemSearch(system, methods);
    Assumptions made = new Assumptions(Premises.of(problem));
    Outcome outcome = search.run(method, made);
    if (!(outcome instanceof Outcome.Solved)) {
      Optional<SurplusConditions.Determination> determined =
          new SurplusConditions(problem, this::solvePart).determine();
      if (determined.isPresent()) {
        return ShownSolution.withDefinitions(problem, determined.get().outcome());
      }
    }
    outcome = tidied(problem, outcome, made);
    List<Sentence> cases = SystemCases.outside(made.made(), system);
    if (outcome instanceof Outcome.NoSolution none) {
      Sentence reason =
          Sentence.join(Stream.concat(Stream.of(none.reason()), cases.stream()).toList());
      return new Outcome.NoSolution(reason, none.method(), none.evidence(), none.steps());
    }
    Outcome named = ShownSolution.withDefinitions(problem, outcome);
    return named instanceof Outcome.Solved solved
        ? solved.alsoBy(search.applyingBesides(solved.method())).remarking(cases)
        : named;
  }

  /** Solves a problem that is part of another. What it assumes is added to the assumptions. */
  public Outcome solvePart(GeneralProblem problem, Assumptions assumptions) {
    return problem
        .scalar()
        .map(one -> scalarSolver.solvePart(one, assumptions))
        .orElseGet(
            () ->
                new SystemSearch(OdeSystem.of(problem, this), methods)
                    .run(Optional.empty(), assumptions));
  }

  Solver scalarSolver() {
    return scalarSolver;
  }

  /** The outcome in a book's form, if it is a solution. The assumptions are restated with it. */
  static Outcome tidied(GeneralProblem problem, Outcome outcome, Assumptions made) {
    return outcome instanceof Outcome.Solved solved
        ? new Tidying(problem, made).of(solved)
        : outcome;
  }
}
