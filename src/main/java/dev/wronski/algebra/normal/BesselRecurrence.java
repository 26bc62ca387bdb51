package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import java.util.Optional;

/** The three-term recurrence, which leaves two Bessel functions of each family of orders ν + n. */
final class BesselRecurrence {
  private static final int FURTHEST = 60;

  private BesselRecurrence() {}

  /** The call in terms of orders nearer to the two whose rational parts lie in [0, 2). */
  static Optional<Expr> towardsBaseOrders(Call call) {
    Expr order = call.parts().get(0);
    Rational whole =
        order.terms().stream()
            .filter(Rational.class::isInstance)
            .map(term -> ((Rational) term).floor())
            .findFirst()
            .orElse(ZERO);
    if (whole.isZero() || whole.isOne() || !whole.isIntegerWithin(FURTHEST)) {
      return Optional.empty();
    }
    Rational step = whole.signum() > 0 ? MINUS_ONE : ONE;
    Expr z = call.argument();
    Expr middle = order.plus(step);
    Expr near = call.function().of(middle, z).times(middle).times(2).over(z);
    Expr far = call.function().of(middle.plus(step), z);
    return Optional.of(
        switch (call.function()) {
          case BESSEL_I -> far.plus(near.times(step));
          case BESSEL_K -> far.minus(near.times(step));
          default -> near.minus(far);
        });
  }
}
