package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ZERO;

/** A root of a real polynomial. One with an imaginary part stands for its conjugate too. */
public record Root(Expr real, Expr imaginary) {
  public static Root real(Expr value) {
    return new Root(value, ZERO);
  }

  public boolean isReal() {
    return imaginary.isZero();
  }

  public Root shifted(Expr by) {
    return new Root(Expansion.of(real.plus(by)), imaginary);
  }
}
