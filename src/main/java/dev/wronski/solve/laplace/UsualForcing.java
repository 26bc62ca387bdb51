package dev.wronski.solve.laplace;

import static dev.wronski.algebra.Constant.INFINITY;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.SUM;
import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Linear;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.form.Forms;
import java.util.EnumSet;
import java.util.Set;

/**
 * Tells from its shape whether a forcing is one that the transform is used for, without trying it.
 */
record UsualForcing(Symbol t) {
  private static final Set<Function> TABULATED = EnumSet.of(EXP, SIN, COS, SINH, COSH, BESSEL_J);

  /** Whether it is built from the first rows of the table, steps, integrals and given functions. */
  boolean includes(Expr node) {
    if (node.is(SUM)) {
      return node.anyMatch(Switches::isStep) || !node.has(INFINITY);
    } else if (!node.has(t) || Switches.isSwitch(node) || node.is(GIVEN) || Binding.binds(node)) {
      return true;
    } else if (node instanceof Call call) {
      return TABULATED.contains(call.function()) && isLinear(call.argument());
    } else if (!(node instanceof Power)) {
      return node.parts().stream().allMatch(this::includes);
    } else if (node.exponent().has(t)) {
      return !node.base().has(t) && isLinear(node.exponent());
    } else if (node.exponent() instanceof Rational power && power.compareTo(MINUS_ONE) <= 0) {
      return false;
    }
    return Forms.isWhole(node.exponent()) ? includes(node.base()) : isLinear(node.base());
  }

  /** An argument with a floor in it counts, as that of a periodic function. */
  private boolean isLinear(Expr argument) {
    return Switches.occurIn(argument, t) || Linear.of(argument, t).isPresent();
  }
}
