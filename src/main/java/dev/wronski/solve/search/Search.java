package dev.wronski.solve.search;

import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.conclusion.Conclusion;
import dev.wronski.solve.quadrature.Quadratures;
import dev.wronski.solve.tidy.Damping;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One run through the methods: first with our own integration, then with Symja where that fell
 * short.
 */
public final class Search {
  /** How many of the methods that left an integral are tried again with Symja. */
  private static final int RETRIED = 3;

  private final Problem problem;
  private final Set<Symbol> reserved;
  private final Ode ode;
  private final List<Method> chosen;
  private final List<Method> all;
  private final Premises stated;

  /** What stopped a method, with the first method that it stopped. */
  private final Map<String, String> obstacles = new LinkedHashMap<>();

  private final Map<List<Object>, Finding> verified = new HashMap<>();
  private List<Assumption> assumptions = List.of();
  private boolean isShown;

  /** The reserved letters are not handed out as constants or new unknowns. */
  public Search(Problem problem, Set<Symbol> reserved, List<Method> chosen, List<Method> all) {
    this.problem = problem;
    this.reserved = reserved;
    this.ode = Ode.of(problem);
    this.chosen = chosen;
    this.all = all;
    this.stated = Premises.of(problem);
  }

  /** A method's result, not yet verified, with the sheet that holds its steps and assumptions. */
  private record Draft(GeneralSolution solution, Worksheet sheet) {}

  /** What the result that was returned assumes; nothing if there was none. */
  public List<Assumption> assumptions() {
    return assumptions;
  }

  public Outcome run() {
    return run(problem);
  }

  /**
   * The outcome as a final answer, in a book's form. What other work builds on is left as it is.
   */
  public Outcome runToShow() {
    isShown = true;
    return run(problem);
  }

  /** The general solution, in the form that suits the interval of the conditions. */
  public Outcome runWithoutFitting() {
    return run(problem.withoutConditions());
  }

  /** The outcome for a solution that was found elsewhere, if the verifier passes it. */
  Optional<Outcome> confirm(Equation solution, String method) {
    Worksheet sheet =
        new Worksheet(
            new Worksheet.Desk(problem, reserved, all, Integrator.own(), verified),
            new Assumptions(stated));
    for (Expr logarithm : solution.difference().find(node -> node.is(LOG))) {
      Expr argument = logarithm.parts().get(0);
      if (problem.parameters().containsAll(argument.symbols()) && stated.sign(argument) == 0) {
        sheet.assumptions().include(new Assumption(argument, 1));
      }
    }
    return Tried.of(
            () -> Optional.of(new Conclusion(problem, ode, method, sheet, true).ofFitted(solution)))
        .result();
  }

  private Outcome run(Problem asked) {
    Map<Method, Draft> unevaluated = new LinkedHashMap<>();
    for (boolean symja : new boolean[] {false, true}) {
      Integrator integrator = symja ? Integrator.withSymja() : Integrator.own();
      Worksheet.Desk desk =
          new Worksheet.Desk(
              problem,
              reserved,
              all,
              problem.assumptions().isEmpty() ? integrator : integrator.knowing(stated::usualSign),
              verified);
      for (Method method : symja ? unevaluated.keySet().stream().limit(RETRIED).toList() : chosen) {
        Worksheet sheet =
            new Worksheet(
                desk,
                isShown ? Damping.lightFirst(problem.general(), stated) : new Assumptions(stated));
        Tried<Draft> tried =
            Tried.of(() -> method.plan(ode).map(plan -> new Draft(plan.carryOut(sheet), sheet)));
        if (chosen.size() == 1 || !method.isSearch()) {
          tried.obstacle().ifPresent(why -> obstacles.putIfAbsent(why, method.name()));
        }
        if (tried.result().filter(draft -> draft.solution().hasIntegral()).isPresent()) {
          unevaluated.putIfAbsent(method, tried.result().orElseThrow());
          continue;
        }
        Optional<Outcome> outcome =
            tried.result().flatMap(draft -> conclude(asked, method.name(), draft));
        if (outcome.isPresent()) {
          return outcome.get();
        }
      }
      Optional<Outcome> resting =
          symja || chosen.size() == 1
              ? Optional.empty()
              : atRest(asked, new Worksheet(desk, new Assumptions(stated)));
      if (resting.isPresent()) {
        return resting.get();
      }
    }
    return unsolved(asked, unevaluated);
  }

  /** The constant that a condition prescribes may be the solution, though no method finds it. */
  private Optional<Outcome> atRest(Problem asked, Worksheet sheet) {
    return asked.conditionValues().stream()
        .flatMap(value -> asked.prescribed(0, value.point()).stream())
        .findFirst()
        .map(height -> new Equation(asked.unknown(), height.canonical()))
        .filter(constant -> new Verifier(asked).solves(constant) instanceof Finding.Holds)
        .flatMap(
            constant ->
                conclude(
                    asked,
                    "equilibrium",
                    new Draft(GeneralSolution.ofSingular(List.of(constant)), sheet)));
  }

  private Optional<Outcome> conclude(Problem asked, String method, Draft draft) {
    Conclusion conclusion = new Conclusion(asked, ode, method, draft.sheet(), isShown);
    Tried<Outcome> tried = Tried.of(() -> Optional.of(conclusion.of(draft.solution())));
    tried.obstacle().ifPresent(why -> obstacles.putIfAbsent(why, method));
    tried.result().ifPresent(outcome -> assumptions = draft.sheet().assumptions().made());
    return tried.result();
  }

  private Outcome unsolved(Problem asked, Map<Method, Draft> unevaluated) {
    Optional<Outcome> withIntegrals =
        Quadratures.best(
            unevaluated.entrySet().stream()
                .map(
                    entry ->
                        new Quadratures(
                            asked,
                            ode,
                            entry.getKey().name(),
                            entry.getValue().solution(),
                            entry.getValue().sheet()))
                .toList());
    if (withIntegrals.isPresent()) {
      return withIntegrals.get();
    }
    List<String> others = chosen.size() == 1 ? alsoApplying(chosen.get(0).name()) : List.of();
    Sentence reason =
        others.isEmpty()
            ? Sentence.of("{}", why())
            : Sentence.of("{} Try {}.", why(), String.join(" or ", others));
    return new Outcome.Unsolved(reason, List.of(), List.of());
  }

  private String why() {
    if (!obstacles.isEmpty()) {
      return obstacles.entrySet().stream()
          .map(entry -> entry.getValue() + ": " + entry.getKey())
          .collect(Collectors.joining("; ", "No closed form was found (", ")."));
    }
    return chosen.size() == 1
        ? "The method '" + chosen.get(0).name() + "' does not apply to this equation."
        : "No closed form was found: none of the methods solves this equation.";
  }

  /** The names of the other methods that recognise the equation. */
  public List<String> alsoApplying(String used) {
    return all.stream()
        .filter(method -> !method.name().equals(used) && !method.isSearch())
        .filter(method -> Tried.passes(() -> method.recognise(ode).isPresent()))
        .map(Method::name)
        .toList();
  }
}
