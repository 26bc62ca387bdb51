package dev.wronski.algebra;

/** Values of expressions at points where their formula is 0/0. */
public final class Limits {
  private static final int MOST_DERIVATIVES = 12;

  private Limits() {}

  /**
   * The value at a point, by l'Hôpital's rule if need be.
   *
   * @throws ArithmeticException if no finite value is found
   */
  public static Expr at(Expr expression, Symbol x, Expr point) {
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
}
