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

/**
 * What a march found.
 *
 * @param unmet the conditions that lie beyond the first piece, and have not been used
 * @param reach the part of the problem's range on which the solution was found
 * @param singular solutions of the first piece that lie outside its family
 */
record Journey(
    Route route,
    List<Condition> unmet,
    Interval reach,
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
        List.of(),
        steps,
        remarks);
  }
}
