package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.derivative.CalculusResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The derivative of order n as a student gives it: for orders at which any polynomial part is gone.
 */
public record ClosedDerivative(CalculusResult.Derivative found, Symbol n) {
  /** It is laid out as a factor, so that a sum before it gets its brackets. */
  private static final Symbol FACTORIAL = Symbol.of("!");

  /** The terms that never vanish; a polynomial has none. */
  public List<Expr> terms() {
    return found.formula().closed().terms().stream().filter(term -> lastOrder(term) < 0).toList();
  }

  /** The first order for which those terms are all. */
  public int from() {
    return Math.max(found.formula().from(), polynomialDegree() + 1);
  }

  /** The solver's steps, with one sentence in place of its formulas for the powers of x. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    found.steps().stream()
        .filter(step -> !isAboutAPolynomial(step))
        .forEach(step -> steps.add(withFactorials(step)));
    int degree = polynomialDegree();
    if (degree >= 0) {
      steps.add(
          Step.of(
              Sentence.of(
                  "The derivatives of the {} are 0 from the order {} on.",
                  degree == 0 ? "constant" : "polynomial part",
                  degree + 1)));
    }
    return steps;
  }

  private boolean isAboutAPolynomial(Step step) {
    return step.formulas().stream()
        .flatMap(formula -> formula.sides().stream())
        .anyMatch(side -> lastOrder(side) >= 0);
  }

  /** The solver's remark on parameters. Its others are about a formula G that is not shown. */
  public List<Sentence> provisos() {
    return found.remarks().stream()
        .filter(remark -> Notation.TEXT.print(remark).contains("parameters"))
        .toList();
  }

  /** It is −1 if the function has no polynomial part. */
  private int polynomialDegree() {
    return found.formula().closed().terms().stream().mapToInt(this::lastOrder).max().orElse(-1);
  }

  /** The degree k of a term that is divided by Γ(k + 1 − n), and so vanishes beyond it; else −1. */
  private int lastOrder(Expr term) {
    for (Expr factor : term.canonical().factors()) {
      if (factor.base().is(GAMMA)
          && factor.exponent().equals(MINUS_ONE)
          && factor.base().parts().get(0).plus(n) instanceof Rational next
          && next.isIntegerWithin(Short.MAX_VALUE)
          && next.signum() > 0) {
        return next.intValue() - 1;
      }
    }
    return -1;
  }

  /** Writes Γ(n + k) as (n + k − 1)!, as a textbook does. The result is only for printing. */
  public Expr withFactorials(Expr formula) {
    Map<Expr, Expr> factorials = new HashMap<>();
    for (Expr gamma : formula.find(node -> node.is(GAMMA))) {
      Expr argument = gamma.parts().get(0);
      if (argument.minus(n) instanceof Rational shift && shift.isInteger()) {
        factorials.put(gamma, Product.asGiven(List.of(argument.minus(ONE), FACTORIAL)));
      }
    }
    return formula.substituteAsGiven(factorials);
  }

  private Step withFactorials(Step step) {
    return new Step(
        step.explanation(),
        step.formulas().stream()
            .map(
                formula ->
                    new Sentence.Formula(
                        formula.sides().stream().map(this::withFactorials).toList(),
                        formula.relation()))
            .toList());
  }
}
