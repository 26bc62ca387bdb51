package dev.wronski.course.task;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes Γ(n + k) as (n + k − 1)!, as a textbook does. The result is only for printing. */
final class Factorials {
  /** It is laid out as a factor, so that a sum before it gets its brackets. */
  private static final Symbol SIGN = Symbol.of("!");

  private Factorials() {}

  /** The formula, for a letter that stands for a whole number. */
  static Expr in(Expr formula, Symbol n) {
    Map<Expr, Expr> factorials = new HashMap<>();
    for (Expr gamma : formula.find(node -> node.is(GAMMA))) {
      Expr argument = gamma.parts().get(0);
      if (argument.minus(n) instanceof Rational shift && shift.isInteger()) {
        factorials.put(gamma, Product.asGiven(List.of(argument.minus(ONE), SIGN)));
      }
    }
    return formula.substituteAsGiven(factorials);
  }

  static Step in(Step step, Symbol n) {
    return new Step(
        step.explanation(),
        step.formulas().stream()
            .map(
                formula ->
                    new Sentence.Formula(
                        formula.sides().stream().map(side -> in(side, n)).toList(),
                        formula.relation()))
            .toList());
  }
}
