package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;

/** A root of a real polynomial. One with an imaginary part stands for its conjugate too. */
record Root(Expr real, Expr imaginary) {
  static Root real(Expr value) {
    return new Root(value, ZERO);
  }

  boolean isReal() {
    return imaginary.isZero();
  }

  Root shifted(Expr by) {
    return new Root(Expansion.of(real.plus(by)), imaginary);
  }
}
