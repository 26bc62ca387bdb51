package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Conditions with a general solution put in, which makes them equations for its constants.
 *
 * @param equations one for each of the conditions
 */
public record AppliedConditions(List<Condition> conditions, List<Equation> equations) {
  /**
   * Puts the formulas into the problem's conditions, other than those that only demand a bound.
   *
   * @param formulas by the unknown, without primes
   * @throws DeadEndException if a formula has no value at one of the points
   */
  public static AppliedConditions of(GeneralProblem problem, Map<Symbol, Expr> formulas) {
    List<Condition> given =
        problem.conditions().stream().filter(condition -> !condition.bounded()).toList();
    return Tried.ifDefined(
            () ->
                given.stream()
                    .map(condition -> applied(condition, formulas, NumberLine.of(problem)))
                    .toList())
        .map(equations -> new AppliedConditions(given, equations))
        .orElseThrow(
            () ->
                new DeadEndException(
                    "its general solution has no value where a condition is given"));
  }

  /** At a step, a formula has the value that it has just before. */
  static Equation applied(Condition condition, Map<Symbol, Expr> formulas, NumberLine line) {
    return applied(
        condition,
        line.variable(),
        value -> {
          Expr function = requireNonNull(formulas.get(value.function().withPrimes(0)));
          return function.anyMatch(Switches::isStep)
              ? Piecewise.of(function, line).beside(value.point().canonical(), -1)
              : function;
        });
  }

  /** The condition with each of its values taken from the formula that holds at that place. */
  static Equation applied(
      Condition condition, Symbol x, Function<Condition.Value, Expr> formulaFor) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Expr limit =
          Limits.at(derivative(formulaFor.apply(value), x, value), x, value.point().canonical());
      // Whatever power of zero is left has had its exponent assumed positive.
      values.put(value.expression(), limit.rewrite(node -> node.base().isZero() ? ZERO : node));
    }
    return Equations.put(values, condition.equation());
  }

  /** The derivative of the function that a condition speaks of. */
  static Expr derivative(Expr function, Symbol x, Condition.Value value) {
    Expr derivative = function;
    for (int k = 0; k < value.function().primes(); k++) {
      derivative = Expansion.of(derivative.derivative(x));
    }
    return derivative;
  }

  /** What the equations demand to be zero. */
  public List<Expr> differences() {
    return equations.stream().map(equation -> equation.difference().canonical()).toList();
  }

  public boolean areLinearIn(List<Symbol> constants) {
    return differences().stream().allMatch(difference -> Forms.isLinearIn(constants, difference));
  }

  /** The equation that the condition with this number gives, as it is shown. */
  public Formula demand(int k) {
    return Formula.equal(Expansion.of(equations.get(k).left()), equations.get(k).right());
  }

  /**
   * Solves equations that are linear in the constants, as a step; empty if they contradict each
   * other. Constants that stay free have no value.
   */
  public Optional<Map<Symbol, Expr>> solve(List<Symbol> constants, Worksheet sheet) {
    LinearSystem.Solution solution =
        LinearSystem.solve(differences(), constants, sheet.assumptions()::isZero);
    if (!solution.isConsistent()) {
      return Optional.empty();
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>(solution.values());
    values.replaceAll((constant, value) -> Simplifier.exactly(value));
    if (!equations.containsAll(Equations.of(values))) {
      sheet.later(() -> FittingSteps.elimination(equations, constants));
      sheet
          .explain(values.size() == 1 ? "Solve for the constant." : "Solve for the constants.")
          .show(Equations.of(values));
    }
    return Optional.of(values);
  }

  /** Why there is no solution, if the equations contradict each other. */
  public Sentence contradiction(List<Equation> general) {
    return Sentence.of(
        "No choice of the constants meets all the conditions: in the general solution {}, {}.",
        general,
        IntStream.range(0, equations.size())
            .mapToObj(k -> Sentence.of("{} demands {}", conditions.get(k).equation(), demand(k)))
            .toList());
  }
}
