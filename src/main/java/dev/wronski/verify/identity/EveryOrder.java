package dev.wronski.verify.identity;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A family of formulas in x, one for each order n from some first one.
 *
 * @param domain the formulas are compared where this is real
 */
public record EveryOrder(Symbol x, Symbol n, IntFunction<Expr> formula, int from, Expr domain) {
  /** Enough orders to show any period of the signs, and then some far ones. */
  private static final List<Integer> OFFSETS =
      List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 16, 23);

  private static final int EARLY_ORDERS = 2;
  private static final int REACH = 3;

  public Comparison with(Expr typed) {
    return Comparison.upToSign(
        sign -> compare(typed, sign), "the derivative of every order that was tried");
  }

  /** Books differ in the order from which their formulas hold, so the first ones are not tried. */
  private Evidence compare(Expr typed, UnaryOperator<Expr> sign) {
    Identity identity =
        new Identity(
            List.of(new Identity.Range(x, Rational.of(-REACH), Rational.of(REACH))), domain);
    int first = Math.max(1, from) + EARLY_ORDERS;
    List<Evidence> tests = new ArrayList<>();
    for (int offset : OFFSETS) {
      int order = first + offset;
      Evidence test =
          identity.of(
              typed.substituteAsGiven(Map.of(n, Rational.of(order))),
              sign.apply(formula.apply(order)));
      if (test == Evidence.REFUTED) {
        return test;
      }
      tests.add(test);
    }
    return tests.contains(Evidence.UNDECIDED) ? Evidence.UNDECIDED : Evidence.TESTED;
  }
}
