package dev.wronski.solve.laplace.table;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;

/** Writes Γ at a fraction through Γ between 0 and 1, as books do: Γ(5/2) is 3√π/4. */
public final class GammaValues {
  private static final int LARGEST = 100;

  private GammaValues() {}

  public static Expr in(Expr expression) {
    return expression.rewrite(node -> node.is(GAMMA) ? of(node.parts().get(0)) : node);
  }

  /** Γ(z), by Γ(z + 1) = z Γ(z). */
  public static Expr of(Expr z) {
    if (!(z instanceof Rational number && number.floor().isIntegerWithin(LARGEST))) {
      return GAMMA.of(z);
    } else if (number.signum() <= 0) {
      return of(number.add(ONE)).over(number);
    }
    Rational lower = number.subtract(ONE);
    return lower.signum() > 0 ? of(lower).times(lower) : GAMMA.of(number);
  }
}
