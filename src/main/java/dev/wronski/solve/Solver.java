package dev.wronski.solve;

import dev.wronski.api.Internal;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.search.Search;
import dev.wronski.solve.search.SpecialCases;
import dev.wronski.solve.search.SurplusConditions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries the methods in order, and returns the first result that the verifier passes. */
public final class Solver {
  private final List<Method> methods;
  private final List<ProblemMethod> problemMethods;

  /** The methods come in the order in which a teacher would think of them. */
  public Solver(List<Method> methods) {
    this(methods, List.of());
  }

  /** With methods for whole problems, which come first where they are the usual ones. */
  @Internal
  public Solver(List<Method> methods, List<ProblemMethod> problemMethods) {
    this.methods = List.copyOf(methods);
    this.problemMethods = List.copyOf(problemMethods);
  }

  public List<String> methodNames() {
    return Stream.concat(
            methods.stream().map(Method::name), problemMethods.stream().map(ProblemMethod::name))
        .toList();
  }

  /**
   * Solves the problem, by the named method if one is given.
   *
   * @throws IllegalArgumentException if no method has that name
   */
  public Outcome solve(Problem problem, Optional<String> method) {
    for (ProblemMethod whole : problemMethods) {
      if (method.equals(Optional.of(whole.name()))) {
        return whole.applies(problem)
            ? whole.solve(problem, this)
            : new Outcome.Unsolved(
                Sentence.of("The method '{}' does not apply to this problem.", whole.name()),
                List.of(),
                List.of());
      } else if (method.isEmpty() && whole.applies(problem) && whole.isUsualFor(problem)) {
        Outcome outcome = whole.solve(problem, this);
        if (!(outcome instanceof Outcome.Unsolved)) {
          return outcome;
        }
      }
    }
    List<Method> chosen =
        methods.stream()
            .filter(candidate -> method.isEmpty() || candidate.name().equals(method.get()))
            .toList();
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no method '"
              + method.orElse("")
              + "'. The methods are: "
              + String.join(", ", methodNames())
              + ".");
    }
    return solveBy(problem, chosen);
  }

  /**
   * Solves the problem by one of these methods; the usual ones serve for the equations that it
   * leads to.
   */
  public Outcome solveBy(Problem problem, List<Method> chosen) {
    Search search = new Search(problem, problem.parameters(), chosen, methods);
    Outcome outcome =
        new SurplusConditions(problem, chosen, methods)
            .determine()
            .map(SurplusConditions.Determination::outcome)
            .orElseGet(search::run);
    List<Sentence> cases = new SpecialCases(problem, methods).of(search.assumptions());
    if (outcome instanceof Outcome.NoSolution none) {
      Sentence reason =
          Sentence.join(Stream.concat(Stream.of(none.reason()), cases.stream()).toList());
      return new Outcome.NoSolution(reason, none.method(), none.evidence(), none.steps());
    }
    if (!(outcome instanceof Outcome.Solved solved)) {
      return outcome;
    }
    return new Outcome.Solved(
        solved.solutions(),
        solved.singular(),
        solved.method(),
        search.alsoApplying(solved.method()),
        solved.evidence(),
        Stream.concat(solved.remarks().stream(), cases.stream()).toList(),
        solved.steps());
  }

  /**
   * The general solution on the interval of the problem's conditions. What it assumes is added to
   * the assumptions.
   */
  public Outcome generalSolution(Problem problem, Assumptions assumptions) {
    Search search = new Search(problem, problem.parameters(), methods, methods);
    Outcome outcome = search.runWithoutFitting();
    search.assumptions().forEach(assumptions::include);
    return outcome;
  }

  /** The parameters that surplus conditions determine; empty if the problem has no such ones. */
  @Internal
  public Optional<SurplusConditions.Determination> determine(Problem problem) {
    return new SurplusConditions(problem, methods, methods).determine();
  }
}
