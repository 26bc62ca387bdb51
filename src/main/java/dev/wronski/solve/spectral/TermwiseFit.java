package dev.wronski.solve.spectral;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.quantity.BoundaryForm;
import dev.wronski.verify.fourier.TermRange;
import dev.wronski.verify.spectrum.ConditionValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Fits conditions to a general solution with series. Each term gets the solution of the homogeneous
 * equation that cancels its share of the conditions, so that no constant is itself an infinite sum.
 * From rest, sin nt becomes sin nt − (n/ω) sin ωt.
 *
 * @param general the part without series, which is linear in the constants
 */
record TermwiseFit(
    Problem problem,
    Expr general,
    List<Symbol> constants,
    WholeIndex whole,
    Assumptions assumptions) {
  /** The solution, given the other terms of the general one. */
  Expr with(List<TermRange> responses) {
    List<Expr> closed = new ArrayList<>(List.of(Forms.without(constants, general)));
    List<TermRange> runs = new ArrayList<>();
    for (TermRange response : responses) {
      Expr term = response.term().canonical();
      if (term.has(whole.n())) {
        runs.add(response.with(corrected(term)));
      } else {
        closed.add(term);
      }
    }
    return SumLayout.sum(
        Layout.tidy(meeting(problem.conditions(), Expr.sum(closed)), problem.variable()), runs);
  }

  private Expr corrected(Expr term) {
    Symbol x = problem.variable();
    List<Condition> zero =
        problem.conditions().stream()
            .map(given -> new BoundaryForm(given, x).homogeneous())
            .toList();
    Expr factor = Forms.factorsWhere(term, part -> !part.has(x));
    Map<Expr, Expr> weights =
        Expansion.collect(meeting(zero, term.over(factor)), part -> part.has(x));
    weights.replaceAll((shape, weight) -> whole.tidy(weight, term));
    return SumLayout.term(
        factor,
        SumLayout.combination(List.copyOf(weights.values()), List.copyOf(weights.keySet())));
  }

  private Expr meeting(List<Condition> conditions, Expr particular) {
    Expr family = particular.plus(general).minus(Forms.without(constants, general));
    List<Expr> gaps =
        conditions.stream()
            .flatMap(
                condition -> ConditionValues.gap(condition, family, problem.variable()).stream())
            .map(whole::simplified)
            .toList();
    LinearSystem.Solution solution =
        LinearSystem.solve(
            gaps, constants, entry -> !entry.has(whole.n()) && assumptions.isZero(entry));
    if (!solution.isConsistent() || solution.values().size() < constants.size()) {
      throw new DeadEndException("the conditions do not fix the constants");
    }
    return family.substitute(solution.values());
  }
}
