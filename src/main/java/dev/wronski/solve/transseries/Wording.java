package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Puiseux;
import dev.wronski.problem.Remainder;
import java.util.ArrayList;
import java.util.List;

/** Series laid out as a textbook has them. */
public final class Wording {
  private Wording() {}

  /** The terms, and dots unless the sum is exact. */
  public static Expr series(Puiseux series, Expr x) {
    List<Expr> summands = new ArrayList<>(series.summands(x));
    if (!series.isExact()) {
      if (summands.isEmpty()) {
        return Remainder.of(Remainder.BIG_O, x.pow(series.inX(series.order())));
      }
      summands.add(Remainder.DOTS);
    }
    return summands.isEmpty() ? ZERO : Sum.asGiven(summands);
  }

  /** The name of the series of a level: φ, φ1, φ2, …. */
  public static Symbol phi(int level) {
    return Symbol.of(level == 0 ? "phi" : "phi" + level);
  }
}
