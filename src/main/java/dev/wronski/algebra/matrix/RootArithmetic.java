package dev.wronski.algebra.matrix;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;

/** Polynomials in a root of the modulus, each of lower degree than the modulus. */
record RootArithmetic(Polynomial modulus) implements Arithmetic<Polynomial> {
  @Override
  public Polynomial of(long whole) {
    return Polynomial.of(Rational.of(whole));
  }

  @Override
  public Polynomial add(Polynomial a, Polynomial b) {
    return a.plus(b);
  }

  @Override
  public Polynomial negate(Polynomial a) {
    return a.times(Rational.MINUS_ONE);
  }

  @Override
  public Polynomial multiply(Polynomial a, Polynomial b) {
    return a.times(b).divide(modulus).remainder();
  }

  @Override
  public Polynomial inverse(Polynomial a) {
    return a.inverseModulo(modulus);
  }

  @Override
  public boolean isZero(Polynomial a) {
    return a.isZero();
  }

  @Override
  public int length(Polynomial a) {
    return a.coefficients().stream().mapToInt(Expr::size).sum();
  }
}
