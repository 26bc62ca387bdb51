package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Tuple;
import java.util.List;

/** (ax + b)^p e^(kx) for a p that is not whole, through Kummer's function. */
record PowerTimesExponential(LinearPower power, Oscillation exponential) implements ClosedForm {
  @Override
  public Expr function() {
    return power.function().times(exponential.function());
  }

  @Override
  public Expr order(Expr n) {
    return power
        .order(n)
        .times(exponential.function())
        .times(
            HYPER.of(
                new Tuple(List.of(n.negate())),
                new Tuple(List.of(power.p().minus(n).plus(ONE))),
                exponential.k().times(power.line()).over(power.slope()).negate()));
  }
}
