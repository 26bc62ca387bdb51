package dev.wronski.solve.laplace;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence.Formula;
import java.util.List;

/**
 * A function of t to transform, or one of s to invert, as it was typed.
 *
 * @param assumptions inequalities between its parameters
 */
public record TransformRequest(
    Expr given, Symbol t, Symbol s, List<Formula> assumptions, boolean withSteps) {
  private static final Symbol FUNCTION = Symbol.of("the function");

  /**
   * The statement "the function = given", for the classes that take their letters from a problem.
   */
  Problem problem() {
    return new Problem(
        new Equation(FUNCTION, given), FUNCTION, t, List.of(), assumptions, Interval.WHOLE_LINE);
  }
}
