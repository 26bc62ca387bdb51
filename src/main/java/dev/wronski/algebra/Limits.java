package dev.wronski.algebra;

import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Values of expressions at points where their formula is 0/0 or 0·ln 0. */
public final class Limits {
  private static final int MOST_DERIVATIVES = 12;

  private Limits() {}

  /**
   * The value at a point, by l'Hôpital's rule if need be. A power beats a logarithm.
   *
   * @throws ArithmeticException if no finite value is found
   */
  public static Expr at(Expr function, Symbol x, Expr point) {
    Expr expression =
        function.anyMatch(node -> isBesselAtOrigin(node, x, point))
            ? Simplifier.normal(
                function.rewrite(
                    node -> isBesselAtOrigin(node, x, point) ? firstTerms((Call) node) : node))
            : function;
    try {
      return expression.substitute(x, point);
    } catch (UndefinedException indeterminate) {
      if (expression.anyMatch(node -> isLogarithmOfZero(node, x, point))) {
        return pastLogarithms(expression, x, point).orElseThrow(() -> indeterminate);
      }
      Simplifier.Ratio ratio = Simplifier.ratio(expression);
      Expr top = ratio.numerator();
      Expr bottom = ratio.denominator();
      for (int k = 0;
          k < MOST_DERIVATIVES && NormalForm.provesZero(bottom.substitute(x, point));
          k++) {
        if (!NormalForm.provesZero(top.substitute(x, point))) {
          throw indeterminate;
        }
        top = Expansion.of(top.derivative(x));
        bottom = Expansion.of(bottom.derivative(x));
      }
      return top.substitute(x, point).over(bottom.substitute(x, point));
    }
  }

  private static boolean isLogarithmOfZero(Expr node, Symbol x, Expr point) {
    return node.is(LOG) && node.parts().get(0).substitute(x, point).isZero();
  }

  /**
   * The limit of a polynomial in logarithms of vanishing rational functions, if all that multiplies
   * them tends to zero.
   */
  private static Optional<Expr> pastLogarithms(Expr expression, Symbol x, Expr point) {
    Predicate<Expr> infinite = factor -> factor.anyMatch(node -> isLogarithmOfZero(node, x, point));
    Expr finite = ZERO;
    for (Map.Entry<Expr, Expr> term : Expansion.collect(expression, infinite).entrySet()) {
      Expr value = at(term.getValue(), x, point);
      if (term.getKey().equals(ONE)) {
        finite = value;
      } else if (!NormalForm.provesZero(value)
          || !term.getKey().factors().stream().allMatch(factor -> isPowerOfLogarithm(factor, x))) {
        return Optional.empty();
      }
    }
    return Optional.of(finite);
  }

  private static boolean isPowerOfLogarithm(Expr factor, Symbol x) {
    return factor.base().is(LOG)
        && factor.exponent() instanceof Rational
        && RationalFunction.isRational(Signs.withoutBars(factor.base().parts().get(0)), x);
  }

  private static boolean isBesselAtOrigin(Expr node, Symbol x, Expr point) {
    return (node.is(BESSEL_J) || node.is(BESSEL_I))
        && node.parts().get(0) instanceof Rational
        && node.parts().get(1).substitute(x, point).isZero();
  }

  /** Enough of the series that a power of x in front cannot reach past it. */
  private static Expr firstTerms(Call bessel) {
    Rational given = (Rational) bessel.parts().get(0);
    Rational order = given.isInteger() ? given.abs() : given;
    if (order.floor().numerator().bitLength() >= Integer.SIZE) {
      throw new UndefinedException("no limit was found for a Bessel function of so high an order");
    }
    Expr half = bessel.argument().over(2);
    int sign = bessel.is(BESSEL_J) ? -1 : 1;
    // Γ(order + 1), through the one Γ that every order of this family shares.
    Expr gamma = GAMMA.of(order.subtract(order.floor()).add(ONE));
    for (int k = Math.min(0, order.floor().intValue());
        k < Math.max(0, order.floor().intValue());
        k++) {
      gamma =
          gamma.times(order.subtract(order.floor()).add(Rational.of(k + 1L)).raise(k < 0 ? -1 : 1));
    }
    Expr term =
        half.pow(order)
            .over(gamma)
            .times(order.equals(given) || !order.numerator().testBit(0) ? 1 : sign);
    List<Expr> terms = new ArrayList<>();
    for (int k = 1; k <= MOST_DERIVATIVES; k++) {
      terms.add(term);
      term = term.times(half.pow(2)).times(sign).over(order.add(Rational.of(k)).times(k));
    }
    return Expr.sum(terms);
  }
}
