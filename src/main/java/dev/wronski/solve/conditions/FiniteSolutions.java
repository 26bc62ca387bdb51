package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Condition;
import dev.wronski.solve.Finiteness;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.junctions.Divergence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Picks, from a solution that is linear in its constants, those that are finite at the conditions.
 */
record FiniteSolutions(Conditions conditions, Expr general, Worksheet sheet) {

  /** The values that some of the constants must have. It writes down that step. */
  Map<Symbol, Expr> settings(List<Symbol> constants) {
    List<Symbol> infinite =
        constants.stream().filter(constant -> !isFinite(general.derivative(constant))).toList();
    if (infinite.isEmpty()) {
      return Map.of();
    }
    Map<Symbol, Expr> zeros = new LinkedHashMap<>();
    infinite.forEach(constant -> zeros.put(constant, ZERO));
    boolean zerosServe = isFinite(general.substitute(zeros));
    boolean zerosNeeded =
        zerosServe
            && conditions.problem().conditionValues().stream()
                .allMatch(value -> diverge(infinite, value));
    Optional<Map<Symbol, Expr>> cancelling = zerosNeeded ? Optional.empty() : cancelling(infinite);
    Map<Symbol, Expr> settings = cancelling.orElse(zeros);
    boolean forced = zerosNeeded || cancelling.isPresent();
    sheet
        .explain(
            forced
                ? "The solution must be finite where a condition is given. That demands"
                : "Keep the terms that are seen to have a value where a condition is given.")
        .show(Equations.of(settings));
    if (!forced) {
      sheet.remark(
          "There may be more solutions: no value was found for {} at a condition's point, so"
              + " that was left out.",
          Expr.sum(infinite.stream().map(c -> c.times(general.derivative(c))).toList()));
    }
    return settings;
  }

  /** The settings for which the poles of the terms cancel, as in (C - cos x)/x. */
  private Optional<Map<Symbol, Expr>> cancelling(List<Symbol> infinite) {

    try {
      Simplifier.Ratio ratio = Simplifier.ratio(general);
      List<Expr> numerators =
          conditions.points().stream()
              .map(Expr::canonical)
              .filter(point -> ratio.denominator().substitute(x(), point).isZero())
              .map(point -> ratio.numerator().substitute(x(), point))
              .toList();
      return Optional.of(LinearSystem.solve(numerators, infinite).values())
          .filter(settings -> !settings.isEmpty() && isFinite(general.substitute(settings)));
    } catch (UndefinedException noPlainPole) {
      return Optional.empty(); // a logarithm, for example, has no value at the point either
    }
  }

  /** Whether no combination of the terms that have no value there is bounded, next to one point. */
  private boolean diverge(List<Symbol> infinite, Condition.Value value) {
    List<Expr> terms =
        infinite.stream()
            .map(general::derivative)
            .filter(term -> !isFinite(term, value))
            .map(term -> conditions.derivative(term, value))
            .toList();
    Set<Integer> towardsOthers =
        conditions.points().stream()
            .map(other -> Sum.difference(other, value.point()).canonical())
            .map(gap -> gap.rewrite(node -> node instanceof Symbol ? ONE : node))
            .map(gap -> (int) Math.signum(Signs.roughly(gap)))
            .filter(side -> side != 0)
            .collect(Collectors.toSet());
    return new Divergence(x(), value.point().canonical())
        .ofEveryCombination(terms, towardsOthers.isEmpty() ? Set.of(1, -1) : towardsOthers);
  }

  private boolean isFinite(Expr function) {
    return conditions.problem().conditionValues().stream()
        .allMatch(value -> isFinite(function, value));
  }

  private boolean isFinite(Expr function, Condition.Value value) {
    return Finiteness.at(
        conditions.derivative(function, value),
        x(),
        value.point().canonical(),
        sheet.assumptions());
  }

  private Symbol x() {
    return conditions.problem().variable();
  }
}
