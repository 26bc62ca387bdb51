package dev.wronski.solve.piecewise;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.NumberLine;
import java.util.List;
import java.util.Optional;

/**
 * What a march found.
 *
 * @param unmet the conditions that lie beyond the first piece, and have not been used
 * @param covered the part of the problem's range whose pieces were solved
 * @param reach where the solution or its formula ends; empty if an end has no closed form
 * @param singular solutions of the first piece that lie outside its family
 */
record Journey(
    Route route,
    List<Condition> unmet,
    Interval covered,
    Optional<Interval> reach,
    List<Equation> singular,
    List<Step> steps,
    List<Sentence> remarks) {
  /** For a solution that was found as one formula, on the problem's whole range. */
  static Journey whole(
      Problem problem, NumberLine line, Expr solution, List<Step> steps, List<Sentence> remarks) {
    return new Journey(
        new Route(line, solution, List.of(), List.of()),
        List.of(),
        problem.range(),
        Optional.of(Interval.WHOLE_LINE),
        List.of(),
        steps,
        remarks);
  }

  /** The same solution, which ends where the other does. */
  Journey endingLike(Journey other) {
    return new Journey(route, unmet, covered, other.reach, singular, steps, other.remarks);
  }

  /** Whether the solution or its formula was found to end. */
  boolean ends() {
    return reach.filter(Interval::isWholeLine).isEmpty();
  }
}
