package dev.wronski.solve;

import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.numeric.Estimate;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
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
        .fit();
  }

  /** The condition with the values of a function put in. */
  static Equation applied(Condition condition, Expr function, Symbol x) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Expr derivative = function;
      for (int k = 0; k < value.function().primes(); k++) {
        derivative = Expansion.of(derivative.derivative(x));
      }
      values.put(value.expression(), Limits.at(derivative, x, value.point().canonical()));
    }
    return new Equation(
        condition.equation().left().substitute(values),
        condition.equation().right().substitute(values));
  }

  private Fit fit() {
    Map<Symbol, Expr> unbounded = new LinkedHashMap<>();
    constants.stream()
        .filter(constant -> !isFinite(general.derivative(constant)))
        .forEach(constant -> unbounded.put(constant, ZERO));
    if (!unbounded.isEmpty()) {
      sheet.step(
          Sentence.of(
              "The terms in {} have no finite value where a condition is given, so leave them out.",
              unbounded.keySet()));
    }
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
    for (int k = 0; k < equations.size(); k++) {
      sheet.step(
          Sentence.of("The condition {} gives", given.get(k).equation()),
          Formula.equal(Expansion.of(equations.get(k).left()), equations.get(k).right()));
    }
    List<Symbol> open = constants.stream().filter(finite::has).toList();
    LinearSystem.Solution solution =
        LinearSystem.solve(differences, open, sheet.assumptions()::isZero);
    if (!solution.isConsistent()) {
      if (!unbounded.isEmpty() || isSingularBetweenPoints()) {
        throw new DeadEndException("the conditions reach a singular point of the equation");
      }
      Sentence obstacle =
          Sentence.of(
              "No choice of the constants meets all the conditions: together they demand {}.",
              new Equation(
                  withoutMinus(Simplifier.exactly(solution.contradictions().get(0))), ZERO));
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

  private boolean isFinite(Expr function) {
    try {
      for (Condition condition : problem.conditions()) {
        Expr value = applied(condition, function, x).difference();
        if (value.anyMatch(
            node ->
                node instanceof Call call
                    && call.argument().isZero()
                    && (call.function().isBessel() || call.is(EI) || call.is(CI)))) {
          return false;
        }
      }
      return true;
    } catch (ArithmeticException pole) {
      return false;
    }
  }

  private static Expr withoutMinus(Expr value) {
    return value.coefficient().signum() < 0 ? value.negate() : value;
  }

  /** Across a singular point, solutions with different constants may be joined. */
  private boolean isSingularBetweenPoints() {
    double[] ends =
        problem.conditions().stream()
            .flatMap(condition -> condition.values().stream())
            .mapToDouble(value -> Signs.roughly(value.point()))
            .sorted()
            .toArray();
    double low = ends[0];
    double high = ends[ends.length - 1];
    return low != high
        && Ode.of(problem).monic().orElseThrow().coefficients().stream()
            .map(
                coefficient ->
                    Simplifier.ratio(Trigonometry.toSineAndCosine(coefficient)).denominator())
            .filter(divisor -> divisor.has(x))
            .flatMap(
                divisor ->
                    Simplifier.factor(divisor).factors().stream()
                        .map(Expr::base)
                        .filter(base -> base.has(x)))
            .anyMatch(
                base ->
                    base.symbols().size() > 1
                        || Zeros.of(Estimate.of(base, x, Map.of(), new Budget(Long.MAX_VALUE)), 0)
                            .stream()
                            .anyMatch(zero -> !(zero < low || zero > high)));
  }
}
