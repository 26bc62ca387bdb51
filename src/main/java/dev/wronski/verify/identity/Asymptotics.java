package dev.wronski.verify.identity;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;

/** Compares formulas that agree only for large values of the variable. */
public final class Asymptotics {
  private Asymptotics() {}

  /** Whether exact algebra shows that a derivative of the sum is f·(1 + O(1/xᵗᵉʳᵐˢ)). */
  public static boolean isIntegralAtInfinity(Expr sum, int times, Expr f, Symbol x, int terms) {
    Expr derivative = sum.canonical();
    for (int k = 0; k < times; k++) {
      derivative = Expansion.of(derivative.derivative(x));
    }
    Expr relativeError = Expansion.of(derivative.over(f)).minus(ONE);
    return Polynomial.in(relativeError.substitute(x, x.pow(-1)), x)
        .filter(left -> left.isZero() || left.lowestPower() >= terms)
        .isPresent();
  }
}
