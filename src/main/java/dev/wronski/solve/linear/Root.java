package dev.wronski.solve.linear;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;

/** A root of a real polynomial. One with an imaginary part stands for its conjugate too. */
record Root(Expr real, Expr imaginary) {
  static Root real(Expr value) {
    return new Root(value, ZERO);
  }

  boolean isReal() {
    return imaginary.isZero();
  }

  Root shifted(Expr by) {
    return new Root(Simplifier.simplify(real.plus(by)), imaginary);
  }
}
