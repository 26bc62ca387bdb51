package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

/** The parts of an expression in which i occurs only as a factor of terms, and all else is real. */
public final class ComplexParts {
  private ComplexParts() {}

  public static Expr real(Expr complex) {
    return complex.has(Constant.I)
        ? Expansion.collect(complex, Constant.I::equals).getOrDefault(ONE, ZERO)
        : complex;
  }

  public static Expr imaginary(Expr complex) {
    return complex.has(Constant.I)
        ? Expansion.collect(complex, Constant.I::equals).getOrDefault(Constant.I, ZERO)
        : ZERO;
  }
}
