package dev.wronski.solve.quantity;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Equation;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.conditions.Inverting;
import dev.wronski.solve.quantity.FirstRoot.Zero;
import dev.wronski.solve.value.FirstCrossing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The first point after the start at which the solution meets a condition, such as T(t) = 40.
 *
 * @param numbers without a formula for the solution, the enclosures of its state at that point
 */
record FirstInstant(Zero place, Optional<IntFunction<FirstCrossing>> numbers, List<Step> steps) {
  private static final int SHOWN_BITS = 64;

  /** How far a solution with endless junctions is searched. */
  private static final int LOOKOUT = 100;

  /**
   * Finds it. The sides of the condition hold the variable, the unknowns and their derivatives.
   *
   * @throws DeadEndException if none is found
   */
  static FirstInstant of(AskedSolution solution, Equation condition, Formula asTyped) {
    if (!solution.isNumerical()) {
      throw new IllegalArgumentException(
          "'when' needs a problem with all its conditions, and with numbers for its letters.");
    }
    Equation smooth =
        withoutBars(condition.left(), condition.right())
            .or(() -> withoutBars(condition.right(), condition.left()))
            .orElse(condition);
    return solution.isExplicit()
        ? fromFormulas(solution, smooth, asTyped)
        : byTaylorSteps(solution, smooth, asTyped);
  }

  /** |u| = c as u² = c², which has no corner at each of the zeros of u. */
  private static Optional<Equation> withoutBars(Expr side, Expr level) {
    if (!side.is(Function.ABS) || !level.symbols().isEmpty()) {
      return Optional.empty();
    }
    Expr inside = side.parts().get(0);
    return level.isZero()
        ? Optional.of(new Equation(inside, level))
        : Optional.of(new Equation(inside.pow(2), level.pow(2)))
            .filter(squared -> Signs.of(level.canonical()) > 0);
  }

  private static FirstInstant fromFormulas(
      AskedSolution solution, Equation condition, Formula asTyped) {
    Symbol x = solution.x();
    Map<Symbol, Expr> formulas = new HashMap<>();
    condition.difference().symbols().stream()
        .filter(solution.problem()::isUnknown)
        .forEach(function -> formulas.put(function, solution.formula(function)));
    Tuple both =
        new Tuple(
            List.of(condition.left().substitute(formulas), condition.right().substitute(formulas)));
    Expr from = solution.start();
    Optional<Expr> last = NumberLine.asked(solution.problem()).range().to();
    boolean isEndless =
        last.isEmpty() && both.anyMatch(node -> node.is(Function.FLOOR) || node.is(Function.SUM));
    NumberLine line =
        NumberLine.of(solution.problem())
            .on(
                new Interval(
                    Optional.of(from),
                    isEndless ? Optional.of(from.plus(Rational.of(LOOKOUT))) : last));
    List<Piecewise> cut = Piecewise.of(both.parts(), line);
    for (int k = 0; k < cut.get(0).pieces().size(); k++) {
      Equation piece = new Equation(cut.get(0).pieces().get(k), cut.get(1).pieces().get(k));
      Interval interval = cut.get(0).interval(k);
      Optional<Zero> zero = first(piece.difference().canonical(), x, interval);
      if (zero.isPresent()) {
        solution.confirmUpTo(justBefore(zero.get(), from));
        Sentence lead =
            cut.get(0).junctions().isEmpty()
                ? Sentence.of("With the solution put in, the condition {} reads", asTyped)
                : Sentence.of(
                    "The condition {} first holds on the piece {}, where it reads",
                    asTyped,
                    interval.around(List.of(x)));
        List<Step> steps = new ArrayList<>(List.of(Step.of(lead, Formula.of(piece))));
        steps.addAll(
            zero.get()
                .exact()
                .map(new Inverting(piece.difference().canonical(), x)::steps)
                .orElseGet(
                    () ->
                        List.of(
                            Step.of(
                                Sentence.of(
                                    "This has no solution in closed form. Find where the difference"
                                        + " of its sides first changes sign, and narrow that down"
                                        + " by bisection or Newton's method."),
                                about(x, zero.get())))));
        return new FirstInstant(zero.get(), Optional.empty(), steps);
      }
    }
    throw new DeadEndException(FirstCrossing.NOT_FOUND);
  }

  /**
   * A piece on which the condition holds throughout, as before a force starts, has no first point.
   */
  private static Optional<Zero> first(Expr gap, Symbol x, Interval interval) {
    if (!gap.has(x) || NormalForm.provesZero(gap)) {
      return Optional.empty();
    }
    Expr from = interval.from().orElseThrow();
    List<Expr> guesses = new ArrayList<>(interval.to().stream().toList());
    guesses.addAll(new Inverting(gap, x).guesses(from));
    try {
      return new FirstRoot(gap, x, from, guesses).upTo(interval.to());
    } catch (DeadEndException open) {
      throw new DeadEndException(FirstCrossing.NOT_FOUND + ": " + open.getMessage());
    }
  }

  /** The equation may be singular at the point itself, as where a tank runs empty. */
  private static Expr justBefore(Zero zero, Expr start) {
    double place = zero.enclosure().apply(SHOWN_BITS).doubleValue();
    return Decimals.fraction(place - (place - Signs.roughly(start)) / 97, 9);
  }

  private static FirstInstant byTaylorSteps(
      AskedSolution solution, Equation condition, Formula asTyped) {
    FirstOrderForm form = solution.initialValueProblem();
    Map<Integer, FirstCrossing> runs = new HashMap<>();
    IntFunction<FirstCrossing> crossing =
        bits ->
            runs.computeIfAbsent(
                Math.max(bits, 128),
                precision ->
                    FirstCrossing.of(
                        form.problem(), condition.difference().canonical(), precision));
    Zero zero = new Zero(Optional.empty(), bits -> crossing.apply(bits).place());
    return new FirstInstant(
        zero,
        Optional.of(crossing),
        List.of(
            Step.of(
                Sentence.of(
                    "The solution has no explicit formula. Follow it numerically in short steps"
                        + " until {} first holds, and shorten the last step to land on that point.",
                    asTyped),
                about(solution.x(), zero))));
  }

  private static Formula about(Symbol x, Zero zero) {
    return Formula.of(
        x,
        Sentence.Relation.ABOUT,
        Decimals.fraction(zero.enclosure().apply(SHOWN_BITS).doubleValue(), 6));
  }
}
