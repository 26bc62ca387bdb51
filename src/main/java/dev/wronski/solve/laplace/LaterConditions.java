package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.laplace.inverse.TimeFunction;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Fits the constants that stand for missing initial values to the conditions that are left, such as
 * those at the far end of a beam.
 */
record LaterConditions(
    TransformableProblem given, TransformedProblem transformed, LaplaceSheet sheet) {
  /**
   * The values of the constants; empty if no choice meets the conditions.
   *
   * @param solution the function of each unknown
   * @param ties what else must be zero
   */
  Optional<Map<Symbol, Expr>> fit(List<TimeFunction> solution, List<Expr> ties) {
    List<Symbol> constants = sheet.worksheet().constants();
    List<Expr> gaps = new ArrayList<>(ties);
    for (Condition condition : given.problem().conditions()) {
      Map<Expr, Expr> values = new HashMap<>();
      condition.values().forEach(value -> values.put(value.expression(), valueOf(value, solution)));
      Equation demand =
          Equations.onBothSides(
              condition.equation(), side -> Expansion.of(side.substitute(values)));
      if (!demand.left().equals(demand.right())) {
        gaps.add(demand.left().minus(demand.right()));
        sheet.step(Sentence.of("The condition {} gives", condition.equation()), Formula.of(demand));
      }
    }
    if (gaps.isEmpty()) {
      return Optional.of(Map.of());
    } else if (!gaps.stream().allMatch(gap -> Forms.isLinearIn(constants, gap))) {
      throw new DeadEndException("the conditions are not linear");
    }
    LinearSystem.Solution found = LinearSystem.solve(gaps, constants, sheet.assumptions()::isZero);
    if (!found.isConsistent()) {
      return Optional.empty();
    }
    Map<Symbol, Expr> values = new LinkedHashMap<>(found.values());
    values.replaceAll((constant, value) -> Simplifier.exactly(value));
    if (!values.isEmpty()) {
      sheet.step(
          Sentence.of("Solve for the constants."),
          Equations.of(values).stream().map(Formula::of).toArray(Formula[]::new));
    }
    return Optional.of(values);
  }

  /**
   * What must be zero for the solution to start from the initial values that went into it. A system
   * that cannot be solved for its highest derivatives ties them to each other, and would leap from
   * any others.
   */
  List<Expr> ties(List<TimeFunction> solution) {
    List<Equation> demands = new ArrayList<>();
    transformed
        .initialValues()
        .forEach(
            (function, value) ->
                demands.add(new Equation(value, Expansion.of(valueAt(ZERO, function, solution)))));
    demands.removeIf(demand -> NormalForm.provesZero(demand.difference().canonical()));
    if (!demands.isEmpty()) {
      sheet.step(
          Sentence.of(
              "In this system the initial values are not independent. The solution starts from them"
                  + " only if"),
          demands.stream().map(Formula::of).toArray(Formula[]::new));
    }
    return demands.stream().map(demand -> demand.difference().canonical()).toList();
  }

  private Expr valueOf(Condition.Value value, List<TimeFunction> solution) {
    Expr time = Expansion.of(value.point().canonical().minus(given.start()));
    Expr initial = transformed.initialValues().get(value.function());
    return time.isZero() && initial != null ? initial : valueAt(time, value.function(), solution);
  }

  private Expr valueAt(Expr time, Symbol function, List<TimeFunction> solution) {
    Symbol t = sheet.t();
    TimeFunction component =
        solution.get(given.unknowns().indexOf(given.renamed(function).withPrimes(0)));
    Expr piece =
        sheet.time().sign(time) <= 0
            ? component.first().rewrite(node -> Switches.isImpulse(node) ? ZERO : node)
            : Piecewise.of(
                    component.written(t, ZERO), sheet.time().on(Interval.between(ZERO, time)))
                .last();
    for (int k = 0; k < function.primes(); k++) {
      piece = piece.derivative(t);
    }
    return Limits.at(piece, t, time);
  }
}
