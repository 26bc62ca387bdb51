package dev.wronski.solve.conditions;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Constants;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the solution of a system with conditions exists, and whether it is the only one. Each
 * unknown obeys a scalar equation once the others are put in, and the system ends where the first
 * of those does.
 */
public record JointExistence(FirstOrderForm form, Premises premises) {

  /**
   * What there is to say, which is nothing for a unique solution that exists everywhere.
   *
   * @throws DeadEndException if a solution ends before it reaches the last of the conditions
   */
  public List<Sentence> remarks(List<Equation> solutions) {
    List<Sentence> remarks = new ArrayList<>();
    List<Candidate> candidates = form.problem().candidates(solutions);
    for (Candidate candidate : candidates) {
      List<Equation> solution = candidate.pieces().get(0);
      Sentence subject =
          candidates.size() == 1
              ? Sentence.of("The solution")
              : Sentence.of("The solution with {}", solution);
      remarks.addAll(
          Tried.of(() -> Optional.of(components(solution)))
              .result()
              .map(components -> interval(components, subject))
              .orElseGet(
                  () ->
                      List.of(
                          Sentence.of(
                              "{} holds next to the conditions. How far it extends was not worked"
                                  + " out.",
                              subject))));
    }
    List<Symbol> free = Constants.in(solutions, form.problem());
    if (!free.isEmpty()) {
      remarks.add(
          Sentence.of(
              "The conditions leave {} free, so there are infinitely many solutions.", free));
    } else if (candidates.size() > 1) {
      remarks.add(Sentence.of("The conditions do not single out one solution."));
    } else if (!isLinear()) {
      uniqueness().ifPresent(remarks::add);
    }
    return remarks;
  }

  private boolean isLinear() {
    return form.rates().stream().allMatch(rate -> Forms.isLinearIn(form.state(), rate));
  }

  /**
   * A formula with steps or integrals is not followed. That matters if it may blow up of itself.
   */
  private Map<Symbol, Existence> components(List<Equation> solution) {
    Map<Symbol, Existence> components = new LinkedHashMap<>();
    for (int i = 0; i < solution.size(); i++) {
      GeneralProblem.Unknown unknown = form.problem().unknowns().get(i);
      boolean isPlain =
          !solution.get(i).right().anyMatch(node -> Switches.isStep(node) || Binding.binds(node));
      if (!isPlain && !isLinear()) {
        throw new DeadEndException("a formula with steps or integrals cannot be followed");
      } else if (isPlain && unknown.order() > 0) {
        components.put(
            unknown.symbol(), Existence.of(alone(unknown, solution), solution.get(i), premises));
      }
    }
    return components;
  }

  /** Ends that depend on letters cannot be compared, so each unknown then has its own sentence. */
  private static List<Sentence> interval(Map<Symbol, Existence> components, Sentence subject) {
    if (components.values().stream().anyMatch(Existence::fallsShort)) {
      throw new DeadEndException("its result breaks down between the conditions' points");
    } else if (components.values().stream().allMatch(Existence::isLocated)) {
      return components.values().stream()
          .reduce(Existence::within)
          .flatMap(joint -> joint.remark(subject))
          .stream()
          .toList();
    }
    List<Sentence> said =
        components.values().stream()
            .flatMap(component -> component.remark(subject).stream())
            .distinct()
            .toList();
    return said.size() <= 1
        ? said
        : components.entrySet().stream()
            .flatMap(
                each ->
                    each.getValue().remark(Sentence.of("The component {}", each.getKey())).stream())
            .toList();
  }

  /** The equation and the conditions of one unknown, with the formulas put in for the others. */
  private Problem alone(GeneralProblem.Unknown unknown, List<Equation> solution) {
    GeneralProblem problem = form.problem();
    Map<Symbol, Expr> others = new HashMap<>();
    for (Equation line : solution) {
      Expr derivative = line.right().canonical();
      for (Symbol member : form.state()) {
        if (member.withPrimes(0).equals(line.left()) && !line.left().equals(unknown.symbol())) {
          others.put(member, derivative);
          derivative = derivative.derivative(problem.variable());
        }
      }
    }
    List<Condition> conditions = new ArrayList<>();
    for (Expr point : problem.conditionPoints()) {
      Expr value = new Condition.Value(unknown.symbol(), point).expression();
      conditions.add(new Condition(new Equation(value, value), true));
    }
    return new Problem(
        new Equation(unknown.highest(), form.inState(unknown.highest()).substitute(others)),
        unknown.symbol(),
        problem.variable(),
        conditions,
        problem.assumptions(),
        problem.range());
  }

  /**
   * The theorem of Picard and Lindelöf needs a whole initial state, next to which the rates are
   * Lipschitz.
   */
  private Optional<Sentence> uniqueness() {
    if (form.problem().conditionPoints().size() > 1) {
      return Optional.of(
          Sentence.of(
              "A nonlinear boundary value problem can have several solutions, so there may be"
                  + " others."));
    }
    boolean isUnique =
        form.start()
            .map(form::valuesAt)
            .filter(
                start ->
                    Hazard.in(new Tuple(form.rates()), form.problem()::varies).stream()
                        .filter(
                            hazard -> hazard.isPole() || hazard.isSteep(form.problem()::isUnknown))
                        .allMatch(
                            hazard ->
                                Tried.passes(
                                    () ->
                                        !NormalForm.provesZero(
                                            hazard.vanishing().substitute(start)))))
            .isPresent();
    return isUnique
        ? Optional.empty()
        : Optional.of(
            Sentence.of(
                "The uniqueness theorem does not apply to these conditions, so there may be other"
                    + " solutions."));
  }
}
