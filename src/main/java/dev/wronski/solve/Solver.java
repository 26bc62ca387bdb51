package dev.wronski.solve;

import static dev.wronski.algebra.Function.SUM;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.api.Internal;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.OutlyingJunctions;
import dev.wronski.problem.piecewise.StartingImpulse;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.search.Search;
import dev.wronski.solve.search.SpecialCases;
import dev.wronski.solve.search.SurplusConditions;
import dev.wronski.solve.tidy.ShownSolution;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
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
    return ShownSolution.withDefinitions(problem.general(), found(problem, method));
  }

  private Outcome found(Problem problem, Optional<String> method) {
    Outcome outcome =
        method
            .map(name -> byName(problem, name))
            .orElseGet(() -> byUsual(problem, () -> solveBy(problem, methods)));
    if (outcome instanceof Outcome.Unsolved open) {
      return new Outcome.Unsolved(
          open.reason(),
          open.withIntegrals(),
          open.steps(),
          open.indirect().map(found -> withCaveats(problem, found)));
    }
    if (!(outcome instanceof Outcome.Solved solved)) {
      return outcome;
    }
    Set<String> others = new LinkedHashSet<>(solved.otherMethods());
    others.addAll(applying(problem));
    others.remove(solved.method());
    return withCaveats(problem, solved.alsoBy(List.copyOf(others)));
  }

  /** What must be said of the junctions, whichever method found the solution. */
  private static Outcome.Solved withCaveats(Problem problem, Outcome.Solved solved) {
    // A series of waves is not built from a start, so no junction is lost on it.
    boolean isSeries =
        solved.solutions().stream()
            .map(Equation::right)
            .anyMatch(
                formula -> formula.calls(SUM) && !Switches.occurIn(formula, problem.variable()));
    Optional<Sentence> stretch =
        isSeries
            ? Optional.empty()
            : Tried.of(() -> OutlyingJunctions.remark(problem.general(), solved.reach())).result();
    Optional<Sentence> warning =
        Tried.of(() -> StartingImpulse.warningAtEnd(problem.general())).result();
    return solved.remarking(Stream.concat(stretch.stream(), warning.stream()).toList());
  }

  private Outcome byName(Problem problem, String name) {
    if (!methodNames().contains(name)) {
      throw new IllegalArgumentException(
          "There is no method '"
              + name
              + "'. The methods are: "
              + String.join(", ", methodNames())
              + ".");
    }
    for (ProblemMethod whole : problemMethods) {
      if (whole.name().equals(name)) {
        return whole.applies(problem)
            ? whole.solve(problem, this)
            : refusal(problem, name, "does not apply to this problem");
      }
    }
    if (remembers(problem)) {
      return refusal(problem, name, "does not apply to an integral equation");
    }
    return jumps(problem)
        ? refusal(problem, name, "cannot cross a step or an impulse")
        : solveBy(
            problem,
            methods.stream()
                .filter(method -> method.name().equals(name))
                .map(Method::whenAskedFor)
                .toList());
  }

  private Outcome refusal(Problem problem, String name, String why) {
    List<String> others = applying(problem);
    String advice = others.isEmpty() ? "" : " Try " + String.join(" or ", others) + ".";
    return new Outcome.Unsolved(
        Sentence.of("The method '{}' {}.{}", name, why, advice), List.of(), List.of());
  }

  /**
   * The result of the first usual method for whole problems that has one, or else of the methods
   * for equations. If all fail, a method that knew the problem's kind has the better reason.
   */
  private Outcome byUsual(Problem problem, Supplier<Outcome> byEquation) {
    Optional<Outcome> failure = Optional.empty();
    for (ProblemMethod whole : problemMethods) {
      if (whole.applies(problem) && whole.isUsualFor(problem)) {
        Outcome outcome = whole.solve(problem, this);
        if (!isEmpty(outcome)) {
          return outcome;
        }
        failure = Optional.of(outcome);
      }
    }
    if (jumps(problem) && failure.isPresent()) {
      return determine(problem).map(SurplusConditions.Determination::outcome).orElse(failure.get());
    }
    Outcome outcome =
        remembers(problem)
            ? new Outcome.Unsolved(
                Sentence.of(
                    "No closed form was found: none of the methods solves this integral equation."),
                List.of(),
                List.of())
            : byEquation.get();
    return isEmpty(outcome) ? byLastResort(problem).orElse(failure.orElse(outcome)) : outcome;
  }

  private Optional<Outcome> byLastResort(Problem problem) {
    return problemMethods.stream()
        .filter(whole -> whole.isLastResort() && whole.applies(problem))
        .map(whole -> whole.solve(problem, this))
        .filter(outcome -> !isEmpty(outcome))
        .findFirst();
  }

  private static boolean isEmpty(Outcome outcome) {
    return outcome instanceof Outcome.Unsolved unsolved
        && unsolved.withIntegrals().isEmpty()
        && unsolved.indirect().isEmpty();
  }

  /** Whether the equation has a step or an impulse, which the methods for equations cannot see. */
  private static boolean jumps(Problem problem) {
    return problem
        .equation()
        .difference()
        .anyMatch(node -> Switches.isStep(node) && problem.general().varies(node));
  }

  /** Whether the unknown stands under an integral, where those methods cannot see it either. */
  private static boolean remembers(Problem problem) {
    return problem
        .equation()
        .difference()
        .anyMatch(node -> Binding.binds(node) && node.anyMatch(problem::isUnknown));
  }

  private List<String> applying(Problem problem) {
    return problemMethods.stream()
        .filter(whole -> !whole.isLastResort() && whole.applies(problem))
        .map(ProblemMethod::name)
        .toList();
  }

  /** Solves a problem that is part of another. What it assumes is added to the assumptions. */
  @Internal
  public Outcome solvePart(Problem problem, Assumptions assumptions) {
    return byUsual(problem, () -> search(problem, problem.parameters(), methods, assumptions));
  }

  private Outcome search(
      Problem problem, Set<Symbol> reserved, List<Method> chosen, Assumptions assumptions) {
    Search search = new Search(problem, reserved, chosen, methods);
    Outcome outcome = search.run();
    search.assumptions().forEach(assumptions::include);
    return outcome;
  }

  /**
   * Solves the problem by one of these methods; the usual ones serve for the equations that it
   * leads to.
   */
  public Outcome solveBy(Problem problem, List<Method> chosen) {
    Search search = new Search(problem, problem.parameters(), chosen, methods);
    Outcome outcome =
        new SurplusConditions(
                problem,
                (first, made) -> search(first, problem.parameters(), chosen, made),
                methods)
            .determine()
            .map(SurplusConditions.Determination::outcome)
            .orElseGet(search::runToShow);
    List<Sentence> cases =
        new SpecialCases(
                problem,
                (special, made) -> {
                  Search inCase = new Search(special, problem.parameters(), methods, methods);
                  Outcome found = inCase.runToShow();
                  inCase.assumptions().forEach(made::include);
                  return found;
                })
            .of(search.assumptions());
    if (outcome instanceof Outcome.NoSolution none) {
      Sentence reason =
          Sentence.join(Stream.concat(Stream.of(none.reason()), cases.stream()).toList());
      return new Outcome.NoSolution(reason, none.method(), none.evidence(), none.steps());
    }
    if (!(outcome instanceof Outcome.Solved solved)) {
      return outcome;
    }
    return solved.alsoBy(search.alsoApplying(solved.method())).remarking(cases);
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

  /** A fresh sheet for a system, on which its scalar equations are solved by these methods. */
  @Internal
  public Worksheet worksheet(GeneralProblem problem, Integrator integrator) {
    Premises stated = Premises.of(problem);
    return new Worksheet(
        new Worksheet.Desk(
            problem,
            problem.parameters(),
            methods,
            problem.assumptions().isEmpty() ? integrator : integrator.knowing(stated::usualSign),
            new HashMap<>()),
        new Assumptions(stated));
  }

  /** The parameters that surplus conditions determine; empty if the problem has no such ones. */
  @Internal
  public Optional<SurplusConditions.Determination> determine(Problem problem) {
    return new SurplusConditions(problem, this::solvePart, methods).determine();
  }
}
