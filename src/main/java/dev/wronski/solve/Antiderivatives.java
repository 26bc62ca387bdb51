package dev.wronski.solve;

import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;

/** Changes the variable in expressions that may hold unevaluated integrals. */
public final class Antiderivatives {
  private Antiderivatives() {}

  /** The expression with t replaced by a function of x; each ∫f(t)dt becomes ∫f(t(x))t'(x)dx. */
  public static Expr substitute(Expr expression, Symbol t, Expr value, Symbol x) {
    if (expression.is(INTEGRAL) && expression.parts().get(1).equals(t)) {
      return INTEGRAL.of(
          substitute(expression.parts().get(0), t, value, x).times(value.derivative(x)), x);
    }
    return expression.equals(t) ? value : expression.map(part -> substitute(part, t, value, x));
  }
}
