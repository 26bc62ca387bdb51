package dev.wronski.numeric;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.Map;

/**
 * The concrete functions with which a formula in given functions is evaluated. For f it is 1 + c² +
 * c·sin(cx + 1), and every other name has a phase of its own. They are positive, analytic and have
 * no symmetry. An evaluation that has no value for the shape c has none for a given function.
 */
@Internal
public final class StandIn {
  /** The number c. No typed letter has this name. */
  public static final Symbol SHAPE = Symbol.of("the shape of the given functions");

  private static final Symbol ARGUMENT = Symbol.of("the argument");

  private StandIn() {}

  /** What stands in for a given function or one of its derivatives, at its argument. */
  public static Expr of(Call given) {
    Symbol name = (Symbol) given.parts().get(0);
    Expr phase = Rational.of(1 + Math.floorMod(name.name().hashCode() - 'f', 1009));
    Expr function =
        ONE.plus(SHAPE.pow(2))
            .plus(SHAPE.times(Function.SIN.of(SHAPE.times(ARGUMENT).plus(phase))));
    for (int k = 0; k < name.primes(); k++) {
      function = function.derivative(ARGUMENT);
    }
    return function.substituteAsGiven(Map.of(ARGUMENT, given.argument()));
  }
}
