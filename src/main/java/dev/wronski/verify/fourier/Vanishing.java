package dev.wronski.verify.fourier;

import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.StandIn;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.identity.Identity;
import java.util.List;

/** Whether a coefficient is zero, for all values of its parameters and for any given function. */
final class Vanishing {
  private static final Rational SHAPE = Rational.of(5, 7);

  private Vanishing() {}

  static Evidence of(Expr quantity) {
    if (quantity.isZero() || (quantity.calls(GIVEN) && NormalForm.provesZero(quantity))) {
      return Evidence.PROVED;
    }
    Expr concrete =
        quantity.rewrite(
            node ->
                node.is(GIVEN) ? StandIn.of((Call) node).substitute(StandIn.SHAPE, SHAPE) : node);
    return new Identity(List.of(), ONE).of(concrete, ZERO);
  }
}
