package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.verify.Poles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Fits conditions to a solution that is linear in its constants: one solution, none, or many. */
final class LinearConditions {
  /** The solution that meets the conditions, or why there is none. */
  record Fit(Optional<Equation> solution, Sentence obstacle) {}

  private final Problem problem;
  private final Worksheet sheet;
  private final List<Symbol> constants;
  private final Expr general;
  private final Symbol x;

  private LinearConditions(Problem problem, Expr general, Worksheet sheet) {
    this.problem = problem;
    this.sheet = sheet;
    this.constants = sheet.constants().stream().filter(general::has).toList();
    this.general = general;
    this.x = problem.variable();
  }

  static Fit fit(Problem problem, Expr general, Worksheet sheet) {
    return new LinearConditions(
            problem, Branches.nearConditions(general.canonical(), problem), sheet)
        .fit(new Equation(problem.unknown(), general));
  }

  /** The condition with the values of a function put in. */
  static Equation applied(Condition condition, Expr function, Symbol x) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      // Whatever power of zero is left has had its exponent assumed positive.
      values.put(
          value.expression(),
          Limits.at(
                  derivative(function, x, value.function().primes()), x, value.point().canonical())
              .rewrite(node -> node.base().isZero() ? ZERO : node));
    }
    return new Equation(
        condition.equation().left().substitute(values),
        condition.equation().right().substitute(values));
  }

  private Fit fit(Equation shown) {
    if (Jumps.betweenConditions(general, problem)) {
      throw new DeadEndException(
          "an arctangent in the general solution jumps between the conditions' points");
    }
    Map<Symbol, Expr> unbounded = new FiniteSolutions(problem, general, sheet).settings(constants);
    Expr finite = general.substitute(unbounded);
    List<Condition> given =
        problem.conditions().stream().filter(condition -> !condition.bounded()).toList();
    List<Equation> equations =
        given.stream().map(condition -> applied(condition, finite, x)).toList();
    List<Expr> differences =
        equations.stream().map(equation -> equation.difference().canonical()).toList();
    if (differences.stream()
        .anyMatch(
            difference ->
                constants.stream()
                    .anyMatch(
                        constant ->
                            difference.derivative(constant).anyMatch(constants::contains)))) {
      throw new DeadEndException("the conditions are not linear in the constants");
    }
    List<Sentence> demands = new ArrayList<>();
    for (int k = 0; k < equations.size(); k++) {
      Formula demand =
          Formula.equal(Expansion.of(equations.get(k).left()), equations.get(k).right());
      sheet.step(Sentence.of("The condition {} gives", given.get(k).equation()), demand);
      demands.add(Sentence.of("{} demands {}", given.get(k).equation(), demand));
    }
    List<Symbol> open = constants.stream().filter(finite::has).toList();
    LinearSystem.Solution solution =
        LinearSystem.solve(differences, open, sheet.assumptions()::isZero);
    if (!solution.isConsistent()) {
      // Across a singular point, solutions with different constants may be joined.
      if (!unbounded.isEmpty()
          || Poles.isSingularBetweenPoints(
              new Tuple(Ode.of(problem).monic().orElseThrow().coefficients()), problem, true)) {
        throw new DeadEndException("the conditions reach a singular point of the equation");
      }
      Sentence obstacle =
          Sentence.of(
              "No choice of the constants meets all the conditions: in the general solution {},"
                  + " {}.",
              shown,
              demands);
      return new Fit(Optional.empty(), obstacle);
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>(solution.values());
    values.replaceAll((constant, value) -> Simplifier.exactly(value));
    if (!values.entrySet().stream()
        .allMatch(value -> equations.contains(new Equation(value.getKey(), value.getValue())))) {
      sheet.step(
          "Solve for the constants.",
          values.entrySet().stream()
              .map(entry -> Formula.equal(entry.getKey(), entry.getValue()))
              .toArray(Formula[]::new));
    }
    Equation fitted =
        new Equation(
            problem.unknown(),
            arranged(
                finite.substitute(values),
                open.stream().filter(constant -> !values.containsKey(constant)).toList()));
    if (Poles.isSingularBetweenPoints(fitted.right(), problem, false)
        && LinearEquation.of(problem)
            .filter(linear -> Poles.isSingularInside(linear, problem))
            .isPresent()) {
      throw new DeadEndException(
          "the formula that meets the conditions is singular between their points");
    }
    sheet.step("Put that into the general solution.", Formula.of(fitted));
    return new Fit(Optional.of(fitted), Sentence.of(""));
  }

  private Expr arranged(Expr solution, List<Symbol> free) {
    if (!free.isEmpty()) {
      sheet.remark(
          Sentence.of(
              "The conditions leave {} free, so there are infinitely many solutions.", free));
    }
    Map<Symbol, Expr> zeros =
        free.stream().collect(Collectors.toMap(constant -> constant, constant -> ZERO));
    return Layout.superposition(
        free, free.stream().map(solution::derivative).toList(), solution.substitute(zeros), x);
  }

  static Expr derivative(Expr function, Symbol x, int order) {
    return order == 0 ? function : Expansion.of(derivative(function, x, order - 1).derivative(x));
  }
}
