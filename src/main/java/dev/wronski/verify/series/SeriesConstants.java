package dev.wronski.verify.series;

import static dev.wronski.algebra.Constant.PI;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import java.util.HashMap;
import java.util.Map;

/** What ball arithmetic can tell about the constants in a series. */
public final class SeriesConstants {
  private static final long STEPS = 2_000_000;
  private static final int PRECISION = 512;

  private SeriesConstants() {}

  /**
   * Whether a constant in normal form is zero for all values of its letters.
   *
   * @throws LimitExceededException if it is not written as zero, yet cannot be told from it
   */
  public static boolean isZero(Expr constant) {
    if (constant instanceof Rational) {
      return constant.isZero();
    }
    Map<Expr, Expr> sample = new HashMap<>();
    for (Symbol symbol : constant.symbols()) {
      sample.put(symbol, PI.over(7).plus(Rational.of(13L * sample.size() + 1, 101)));
    }
    if (enclosure(constant.substitute(sample)).containsZero()) {
      throw cannotTell();
    }
    return false;
  }

  /** The least whole number that is not below the real part of a number. */
  public static int ceiling(Expr number) {
    Complex value = enclosure(number);
    int nearest = (int) Math.round(value.re().doubleValue());
    return value.subtract(Complex.of(nearest), PRECISION).re().certainSign() > 0
        ? nearest + 1
        : nearest;
  }

  private static Complex enclosure(Expr number) {
    if (!number.symbols().isEmpty()) {
      throw new LimitExceededException("the order of two powers depends on a parameter");
    }
    try {
      return new Evaluator(new Budget(STEPS)).value(number, PRECISION);
    } catch (IndeterminateException singular) {
      throw cannotTell();
    }
  }

  private static LimitExceededException cannotTell() {
    return new LimitExceededException("a coefficient could not be told from zero");
  }
}
