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

  /** The formula with the powers of each real root lowered by the root's own polynomial. */
  public static Expr reduced(Expr formula) {
    return formula.calls(POLYROOT)
        ? Expansion.of(
            Expr.sum(
                Expansion.of(formula).terms().stream()
                    .map(term -> Forms.eachFactor(term, NumberedRoots::lowered))
                    .toList()))
        : formula;
  }

  private static Expr lowered(Expr factor) {
    return factor.base().is(POLYROOT)
            && factor.exponent() instanceof Rational power
            && power.isInteger()
            && power.signum() > 0
        ? Polynomial.of(ONE)
            .raised(power.intValue())
            .divide(Polynomial.defining(factor.base()))
            .remainder()
            .at(factor.base())
        : factor;
  }
}
