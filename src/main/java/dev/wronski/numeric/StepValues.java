package dev.wronski.numeric;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import java.util.function.Predicate;

/** The values of the functions that jump. None has a value on a ball that holds a jump. */
final class StepValues {
  private static final int MOST_BITS = 60;

  private StepValues() {}

  /** The value of a sign, a step, an impulse or a floor. */
  static long of(Function function, Complex argument) {
    if (function == Function.FLOOR) {
      return floor(argument);
    }
    int sign = sign(argument);
    return function == Function.SIGN ? sign : function == Function.HEAVISIDE && sign > 0 ? 1 : 0;
  }

  static int sign(Complex value) {
    if (!value.isReal() || value.containsZero()) {
      throw new IndeterminateException("the sign is not known");
    }
    return value.re().certainSign();
  }

  static long floor(Complex value) {
    if (value.isReal() && value.magnitude() < MOST_BITS) {
      long whole = value.re().floor(0).longValue();
      if (!value.re().overlaps(Ball.of(whole)) && !value.re().overlaps(Ball.of(whole + 1))) {
        return whole;
      }
    }
    throw new IndeterminateException("the whole part is not known");
  }

  /**
   * Whether a product has a factor that is built from steps, as 1 + sign u is, and is zero. It is
   * then zero even if another factor is undefined, as a piece may be outside its own interval.
   */
  static boolean isSwitchedOff(Expr product, Predicate<Expr> isZero) {
    return product.parts().stream()
        .anyMatch(
            factor ->
                isIndicator(factor)
                    ? !factor.is(Function.SIGN)
                        && factor.anyMatch(Call.class::isInstance)
                        && isZero.test(factor)
                    : factor instanceof Product && isSwitchedOff(factor, isZero));
  }

  private static boolean isIndicator(Expr node) {
    if (node instanceof Call call) {
      return call.function().jumps();
    }
    return node instanceof Rational
        || ((node instanceof Sum || node instanceof Product || node instanceof Power)
            && node.parts().stream().allMatch(StepValues::isIndicator));
  }
}
