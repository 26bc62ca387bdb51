package dev.wronski.solve.laplace.inverse;

import static dev.wronski.algebra.Function.FLOOR;
import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Periodic;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Tried;
import dev.wronski.solve.laplace.table.LaplaceSheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes an inverse without its infinite sums, if it is periodic or a staircase. */
public record PeriodicForm(LaplaceSheet sheet) {
  /** A formula with floors, and the function on one period if it has one. */
  public record Closed(Expr formula, Optional<Periodic> periodic) {}

  public Closed of(Expr function) {
    Optional<Periodic> periodic =
        function.calls(SUM) && !function.anyMatch(Switches::isImpulse)
            ? Tried.of(() -> Periodic.of(function, sheet.time())).result()
            : Optional.empty();
    Expr formula = periodic.map(this::withFloors).orElseGet(() -> withStaircases(function));
    sheet.cite(
        periodic
            .map(
                found ->
                    Sentence.of(
                        "The terms add up to a function with the period {}.", found.period()))
            .orElseGet(() -> Sentence.of("The sum counts the steps so far.")),
        function,
        formula);
    return new Closed(
        formula,
        periodic.map(found -> new Periodic(found.period(), found.onePeriod().map(this::tidy))));
  }

  private Expr tidy(Expr piece) {
    return Shift.reduced(piece.canonical());
  }

  private Expr withFloors(Periodic periodic) {
    Symbol t = sheet.t();
    Expr period = periodic.period();
    Expr phase = t.minus(period.times(FLOOR.of(t.over(period))));
    Piecewise first = periodic.onePeriod().map(this::tidy);
    Shift shift = new Shift(t, period);
    Piecewise wrapped =
        first.map(piece -> shift.difference(piece).isZero() ? piece : piece.substitute(t, phase));
    if (first.junctions().equals(List.of(period.over(2)))) {
      Expr sign = MINUS_ONE.pow(FLOOR.of(t.times(2).over(period)));
      Expr mean = Expansion.of(wrapped.first().plus(wrapped.last()).over(2));
      return mean.plus(Expansion.of(wrapped.first().minus(mean)).times(sign));
    }
    List<Expr> terms = new ArrayList<>(wrapped.first().terms());
    wrapped
        .onsets()
        .forEach(onset -> terms.add(onset.rise().times(HEAVISIDE.of(phase.minus(onset.at())))));
    terms.removeIf(Expr::isZero);
    return Sum.asGiven(terms);
  }

  /** Σ H(t - nT), from n = 1 on, is floor(t/T). */
  private Expr withStaircases(Expr function) {
    Symbol t = sheet.t();
    Map<Expr, Expr> floors = new HashMap<>();
    for (Expr node : function.find(part -> part.is(SUM))) {
      Binding sum = Binding.of(node).orElseThrow();
      Expr step = sum.body().canonical();
      if (step.is(HEAVISIDE)) {
        Expr period = t.minus(step.parts().get(0)).over(sum.letter());
        if (!period.has(sum.letter())) {
          floors.put(node, FLOOR.of(t.over(period)));
        }
      }
    }
    return floors.isEmpty() ? function : function.substituteAsGiven(floors);
  }
}
