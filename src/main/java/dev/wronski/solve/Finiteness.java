package dev.wronski.solve;

import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Function.BESSEL_Y;
import static dev.wronski.algebra.Function.CHI;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.HYPER_U;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Limits;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Symbol;
import java.util.EnumSet;
import java.util.Set;

/** Whether a function has a finite value at a point. */
public final class Finiteness {
  private static final Set<Function> SINGULAR_AT_ZERO =
      EnumSet.of(BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K, EI, CI, CHI, HYPER_U);

  private Finiteness() {}

  /**
   * False also where no finite value can be found. A symbolic exponent of zero has its sign
   * assumed.
   */
  public static boolean at(Expr function, Symbol x, Expr point, Assumptions assumptions) {
    return Tried.ifDefined(() -> Limits.at(function, x, point))
        .filter(value -> !value.anyMatch(node -> isInfinite(node, assumptions)))
        .isPresent();
  }

  private static boolean isInfinite(Expr node, Assumptions assumptions) {
    if (node instanceof Call call
        && call.argument().isZero()
        && SINGULAR_AT_ZERO.contains(call.function())) {
      return !(call.is(BESSEL_J) || call.is(BESSEL_I)) || assumptions.sign(call.parts().get(0)) < 0;
    }
    return node instanceof Power && node.base().isZero() && assumptions.sign(node.exponent()) < 0;
  }
}
