package dev.wronski.algebra.matrix;

import dev.wronski.algebra.Rational;

/** The field of fractions. */
record RationalArithmetic() implements Arithmetic<Rational> {
  @Override
  public Rational of(long whole) {
    return Rational.of(whole);
  }

  @Override
  public Rational add(Rational a, Rational b) {
    return a.add(b);
  }

  @Override
  public Rational negate(Rational a) {
    return a.negate();
  }

  @Override
  public Rational multiply(Rational a, Rational b) {
    return a.multiply(b);
  }

  @Override
  public Rational inverse(Rational a) {
    return a.reciprocal();
  }

  @Override
  public boolean isZero(Rational a) {
    return a.isZero();
  }
}
