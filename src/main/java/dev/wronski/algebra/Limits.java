package dev.wronski.algebra;

import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.ONE;

import java.util.ArrayList;
import java.util.List;

/** Values of expressions at points where their formula is 0/0. */
public final class Limits {
  private static final int MOST_DERIVATIVES = 12;

  private Limits() {}

  /**
   * The value at a point, by l'Hôpital's rule if need be.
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
    } catch (ArithmeticException indeterminate) {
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

  private static boolean isBesselAtOrigin(Expr node, Symbol x, Expr point) {
    return (node.is(BESSEL_J) || node.is(BESSEL_I))
        && node.parts().get(0) instanceof Rational
        && node.parts().get(1).substitute(x, point).isZero();
  }

  /** Enough of the series that a power of x in front cannot reach past it. */
  private static Expr firstTerms(Call bessel) {
    Rational given = (Rational) bessel.parts().get(0);
    Rational order = given.isInteger() ? given.abs() : given;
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
