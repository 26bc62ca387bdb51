package dev.wronski.solve.piecewise;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Interval;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.CutEquation;
import dev.wronski.problem.piecewise.JumpRule;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.conditions.Hazard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A scalar equation, cut at its junctions.
 *
 * @param difference the left side less the right side
 * @param pieces the equation on each of its pieces
 */
record PiecewiseEquation(Piecewise difference, List<Equation> pieces, Unknown unknown) {
  static PiecewiseEquation of(Problem problem, NumberLine line) {
    Equation whole = problem.equation();
    Expr typed = whole.difference();
    Predicate<Call> isCut = call -> Switches.bend(typed, call::equals) || !typed.has(call);
    CutEquation cut = CutEquation.together(List.of(whole), line, isCut).get(0);
    Piecewise difference = cut.difference().canonical();
    Unknown unknown = problem.general().unknowns().get(0);
    if (!difference.pieces().stream().allMatch(piece -> piece.has(unknown.highest()))) {
      throw new DeadEndException("the equation loses its highest derivative on some piece");
    }
    Piecewise left = cut.left().canonical();
    Piecewise right = cut.right().canonical();
    List<Equation> pieces = new ArrayList<>(List.of(new Equation(left.first(), right.first())));
    difference
        .junctions()
        .forEach(place -> pieces.add(new Equation(left.beside(place, 1), right.beside(place, 1))));
    return new PiecewiseEquation(difference, pieces, unknown);
  }

  JumpRule ruleAt(Expr place) {
    return JumpRule.at(place, difference, unknown);
  }

  /** Whether a piece has no value at a place, or loses its highest derivative there. */
  boolean isSingularAt(Expr place, int piece) {
    return Tried.ifDefined(
            () -> difference.pieces().get(piece).substitute(difference.line().variable(), place))
        .filter(there -> there.has(unknown.highest()))
        .isEmpty();
  }

  /** The part of the piece that lies on one side of a place. */
  Interval beyond(Expr place, int side) {
    Interval whole = difference.interval(difference.indexBeside(place, side));
    return side > 0
        ? new Interval(Optional.of(place), whole.to())
        : new Interval(whole.from(), Optional.of(place));
  }

  /**
   * Whether a piece holds all the points of a condition. At a junction that is the piece before.
   */
  boolean holds(int piece, Condition condition) {
    return condition.values().stream()
        .allMatch(value -> difference.indexBeside(value.point().canonical(), -1) == piece);
  }

  /**
   * L y = g - f, if the two pieces are L y = f and L y = g with the same linear L, and f has a
   * value beyond its own piece too.
   */
  Optional<Equation> changeOfForcing(int from, int to) {
    return linear(from)
        .filter(
            before ->
                Hazard.in(before.forcing(), node -> node.has(difference.line().variable()))
                    .isEmpty())
        .flatMap(
            before ->
                linear(to)
                    .filter(after -> after.coefficients().equals(before.coefficients()))
                    .map(
                        after ->
                            new Equation(
                                after.applyTo(unknown.symbol()),
                                after.forcing().minus(before.forcing()))));
  }

  private Optional<LinearEquation> linear(int piece) {
    return LinearEquation.of(difference.pieces().get(piece), unknown.symbol(), unknown.order());
  }
}
