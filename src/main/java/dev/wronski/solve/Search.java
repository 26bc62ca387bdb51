package dev.wronski.solve;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import java.util.Collection;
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
final class Search {
  /** How many of the methods that left an integral are tried again with Symja. */
  private static final int RETRIED = 3;

  private final Problem problem;
  private final Set<Symbol> reserved;
  private final Ode ode;
  private final List<Method> chosen;
  private final List<Method> all;
  private final Map<Expr, Integer> signs;

  /** What stopped a method, with the first method that it stopped. */
  private final Map<String, String> obstacles = new LinkedHashMap<>();

  private final Map<List<Object>, Finding> verified = new HashMap<>();
  private List<Assumption> assumptions = List.of();

  /** The reserved letters are not handed out as constants or new unknowns. */
  Search(
      Problem problem,
      Set<Symbol> reserved,
      List<Method> chosen,
      List<Method> all,
      Map<Expr, Integer> signs) {
    this.problem = problem;
    this.reserved = reserved;
    this.ode = Ode.of(problem);
    this.chosen = chosen;
    this.all = all;
    this.signs = signs;
  }

  /** What the result that was returned assumes. */
  List<Assumption> assumptions() {
    return assumptions;
  }

  Outcome run() {
    return run(problem);
  }

  /** The general solution, in the form that suits the interval of the conditions. */
  Outcome runWithoutFitting() {
    return run(problem.withoutConditions());
  }

  private Outcome run(Problem asked) {
    Map<Method, Attempt.Solved> unevaluated = new LinkedHashMap<>();
    for (boolean symja : new boolean[] {false, true}) {
      Worksheet.Desk desk =
          new Worksheet.Desk(
              problem, reserved, all, symja ? Integrator.withSymja() : Integrator.own(), verified);
      for (Method method : symja ? unevaluated.keySet().stream().limit(RETRIED).toList() : chosen) {
        Attempt attempt = Attempt.of(method, ode, new Worksheet(desk, new Assumptions(signs)));
        if (attempt instanceof Attempt.GaveUp stuck && (chosen.size() == 1 || !method.isSearch())) {
          obstacles.putIfAbsent(stuck.why(), method.name());
        } else if (attempt instanceof Attempt.Solved solved && solved.solution().hasIntegral()) {
          unevaluated.putIfAbsent(method, solved);
        } else if (attempt instanceof Attempt.Solved solved) {
          Optional<Outcome> outcome = conclude(asked, method, solved);
          if (outcome.isPresent()) {
            return outcome.get();
          }
        }
      }
    }
    return unsolved(unevaluated.values());
  }

  private Optional<Outcome> conclude(Problem asked, Method method, Attempt.Solved attempt) {
    try {
      Outcome outcome =
          new Conclusion(asked, ode, method.name(), attempt.sheet()).of(attempt.solution());
      assumptions = attempt.sheet().assumptions().made();
      return Optional.of(outcome);
    } catch (DeadEndException | LimitExceededException | ArithmeticException stuck) {
      obstacles.putIfAbsent(String.valueOf(stuck.getMessage()), method.name());
      return Optional.empty();
    }
  }

  private Outcome unsolved(Collection<Attempt.Solved> unevaluated) {
    for (Attempt.Solved attempt : unevaluated) {
      List<Equation> families = attempt.solution().families();
      if (families.stream().allMatch(new Verifier(ode.problem())::provesExactly)
          || attempt.sheet().verify(ode, families) instanceof Finding.Holds) {
        return new Outcome.Unsolved(
            Sentence.of(
                "No closed form was found: an integral in the general solution could not be"
                    + " evaluated."),
            families,
            attempt.sheet().steps());
      }
    }
    String why =
        !obstacles.isEmpty()
            ? "No closed form was found ("
                + obstacles.entrySet().stream()
                    .map(entry -> entry.getValue() + ": " + entry.getKey())
                    .collect(Collectors.joining("; "))
                + ")."
            : chosen.size() == 1
                ? "The method '" + chosen.get(0).name() + "' does not apply to this equation."
                : "No closed form was found: none of the methods solves this equation.";
    List<String> others = chosen.size() == 1 ? alsoApplying(chosen.get(0).name()) : List.of();
    return new Outcome.Unsolved(
        others.isEmpty()
            ? Sentence.of("{}", why)
            : Sentence.of("{} Try {}.", why, String.join(" or ", others)),
        List.of(),
        List.of());
  }

  /** The names of the other methods that recognise the equation. */
  List<String> alsoApplying(String used) {
    return all.stream()
        .filter(method -> !method.name().equals(used) && !method.isSearch() && recognises(method))
        .map(Method::name)
        .toList();
  }

  private boolean recognises(Method method) {
    try {
      return method.recognise(ode).isPresent();
    } catch (DeadEndException | LimitExceededException | ArithmeticException stuck) {
      return false;
    }
  }
}
