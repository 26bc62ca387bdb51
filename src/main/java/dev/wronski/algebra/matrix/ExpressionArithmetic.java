package dev.wronski.algebra.matrix;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;

/** Expressions in the form of {@link Simplifier#normal}. */
record ExpressionArithmetic() implements Arithmetic<Expr> {
  @Override
  public Expr of(long whole) {
    return Rational.of(whole);
  }

  @Override
  public Expr add(Expr a, Expr b) {
    return a instanceof Rational p && b instanceof Rational q
        ? p.add(q)
        : Simplifier.normal(a.plus(b));
  }

  @Override
  public Expr negate(Expr a) {
    return Simplifier.normal(a.negate());
  }

  @Override
  public Expr multiply(Expr a, Expr b) {
    return a instanceof Rational p && b instanceof Rational q
        ? p.multiply(q)
        : Simplifier.normal(a.times(b));
  }

  @Override
  public Expr inverse(Expr a) {
    return Simplifier.normal(a.pow(-1));
  }

  @Override
  public boolean isZero(Expr a) {
    return a.isZero();
  }

  @Override
  public Expr divide(Expr a, Expr b) {
    return Simplifier.normal(a.over(b));
  }

  @Override
  public Expr minusProduct(Expr a, Expr b, Expr c) {
    return a instanceof Rational p && b instanceof Rational q && c instanceof Rational r
        ? p.subtract(q.multiply(r))
        : Simplifier.normal(a.minus(b.times(c)));
  }

  @Override
  public int length(Expr a) {
    return a.size();
  }
}
