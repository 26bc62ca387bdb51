package dev.wronski.solve.system;

import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.solve.form.Forms;

/** Formulas in roots that have no short closed form, and stand as calls of {@code polyroot}. */
public final class NumberedRoots {
  private NumberedRoots() {}

  /**
   * The expanded formula with the powers of each real root lowered by the root's own polynomial.
   */
  public static Expr reduced(Expr formula) {
    Expr result = formula;
    for (Expr root : formula.find(node -> node.is(POLYROOT))) {
      Polynomial defining = Polynomial.defining(root);
      result =
          Expansion.of(
              Expr.sum(
                  result.terms().stream()
                      .map(
                          term ->
                              Forms.eachFactor(
                                  term,
                                  factor ->
                                      factor.base().equals(root)
                                              && factor.exponent() instanceof Rational power
                                              && power.isInteger()
                                              && power.intValue() >= defining.degree()
                                          ? Polynomial.of(ONE)
                                              .raised(power.intValue())
                                              .divide(defining)
                                              .remainder()
                                              .at(root)
                                          : factor))
                      .toList()));
    }
    return result;
  }
}
