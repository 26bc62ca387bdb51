package dev.wronski.solve.system;

import static dev.wronski.algebra.Function.GIVEN;

import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * One run through the methods: first with our own integration, then with Symja where that fell
 * short.
 */
final class SystemSearch {
  private final OdeSystem system;
  private final List<SystemMethod> methods;

  /** The methods that recognise the system, the preferred ones first. */
  private final Map<SystemMethod, SystemMethod.Work> plans = new LinkedHashMap<>();

  /** What stopped a method, with the first method that it stopped. */
  private final Map<String, String> obstacles = new LinkedHashMap<>();

  /** A method's result, not yet verified, with the sheet that holds its steps and assumptions. */
  private record Draft(SystemMethod method, SystemSolution solution, Worksheet sheet) {
    /** Whether an integral is left that other means might find. None knows a given function. */
    boolean mayGetShorter() {
      return solution.hasIntegral()
          && solution.families().stream()
              .flatMap(List::stream)
              .noneMatch(formula -> formula.calls(GIVEN));
    }
  }

  SystemSearch(OdeSystem system, List<SystemMethod> methods) {
    this.system = system;
    this.methods = methods;
    Map<SystemMethod, SystemMethod.Work> others = new LinkedHashMap<>();
    for (SystemMethod method : methods) {
      attempt(method, () -> method.recognise(system))
          .ifPresent(
              plan ->
                  (Tried.passes(() -> method.isPreferredFor(system)) ? plans : others)
                      .put(method, plan));
    }
    plans.putAll(others);
  }

  /**
   * The outcome by the named method, or else by any. What it assumes is added to the assumptions.
   */
  Outcome run(Optional<String> name, Assumptions assumptions) {
    List<Draft> withIntegrals = new ArrayList<>();
    for (SystemMethod method : plans.keySet()) {
      if (name.isEmpty() || name.get().equals(method.name())) {
        Optional<Draft> draft = draft(method, Integrator.own());
        draft.filter(Draft::mayGetShorter).ifPresent(withIntegrals::add);
        Optional<Outcome> outcome =
            draft
                .flatMap(found -> ifFinal(found, assumptions))
                .or(() -> whole(method, assumptions));
        if (outcome.isPresent()) {
          return outcome.get();
        }
      }
    }
    for (Draft first : withIntegrals) {
      Optional<Outcome> outcome =
          draft(first.method(), Integrator.withSymja())
              .flatMap(second -> ifFinal(second, assumptions))
              .or(() -> conclude(first, assumptions));
      if (outcome.isPresent()) {
        return outcome.get();
      }
    }
    return methods.stream()
        .filter(method -> name.isEmpty() || name.get().equals(method.name()))
        .flatMap(method -> attempt(method, () -> method.lastResort(system)).stream())
        .findFirst()
        .orElseGet(() -> unsolved(name));
  }

  /** The names of the other methods that recognise the system. */
  List<String> applyingBesides(String used) {
    return plans.keySet().stream()
        .map(SystemMethod::name)
        .filter(name -> !name.equals(used))
        .distinct()
        .toList();
  }

  private Optional<Draft> draft(SystemMethod method, Integrator integrator) {
    if (!(plans.get(method) instanceof SystemMethod.Plan plan)) {
      return Optional.empty();
    }
    Worksheet sheet = system.scalarSolver().worksheet(system.problem(), integrator);
    return attempt(method, () -> Optional.of(new Draft(method, plan.carryOut(sheet), sheet)));
  }

  private Optional<Outcome> whole(SystemMethod method, Assumptions assumptions) {
    if (!(plans.get(method) instanceof SystemMethod.WholePlan plan)) {
      return Optional.empty();
    }
    Assumptions own = new Assumptions(Premises.of(system.problem()));
    Optional<Outcome> outcome = attempt(method, () -> Optional.of(plan.solve(own)));
    outcome.ifPresent(found -> own.made().forEach(assumptions::include));
    return outcome;
  }

  private Optional<Outcome> ifFinal(Draft draft, Assumptions assumptions) {
    return draft.mayGetShorter() ? Optional.empty() : conclude(draft, assumptions);
  }

  private Optional<Outcome> conclude(Draft draft, Assumptions assumptions) {
    SystemConclusion conclusion =
        new SystemConclusion(system, draft.method().name(), draft.sheet());
    Optional<Outcome> outcome =
        attempt(draft.method(), () -> Optional.of(conclusion.of(draft.solution())));
    outcome.ifPresent(found -> draft.sheet().assumptions().made().forEach(assumptions::include));
    return outcome;
  }

  private <T> Optional<T> attempt(SystemMethod method, Supplier<Optional<T>> work) {
    Tried<T> tried = Tried.of(work);
    tried.obstacle().ifPresent(why -> obstacles.putIfAbsent(why, method.name()));
    return tried.result();
  }

  private Outcome unsolved(Optional<String> name) {
    String why =
        !obstacles.isEmpty()
            ? obstacles.entrySet().stream()
                .map(entry -> entry.getValue() + ": " + entry.getKey())
                .collect(Collectors.joining("; ", "No closed form was found (", ")."))
            : name.map(chosen -> "The method '" + chosen + "' does not apply to this system.")
                .orElse("No closed form was found: none of the methods solves this system.");
    List<String> others = name.map(this::applyingBesides).orElse(List.of());
    String advice = others.isEmpty() ? "" : " Try " + String.join(" or ", others) + ".";
    return new Outcome.Unsolved(Sentence.of("{}{}", why, advice), List.of(), List.of());
  }
}
