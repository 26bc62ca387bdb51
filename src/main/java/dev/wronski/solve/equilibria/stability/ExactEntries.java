package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.normal.Atoms;
import dev.wronski.verify.equilibria.ExactSigns;

/**
 * Constants as the entries of a matrix, with zero told by {@link ExactSigns}. A pivot with letters
 * is taken as not zero without a note, since the solution of a regular system does not depend on
 * its choice.
 */
record ExactEntries(ExactSigns signs) implements Arithmetic<Expr> {
  @Override
  public Expr of(long whole) {
    return Rational.of(whole);
  }

  @Override
  public Expr add(Expr a, Expr b) {
    return Atoms.normal(a.plus(b));
  }

  @Override
  public Expr negate(Expr a) {
    return a.negate();
  }

  @Override
  public Expr multiply(Expr a, Expr b) {
    return Atoms.normal(a.times(b));
  }

  @Override
  public Expr inverse(Expr a) {
    return Atoms.normal(a.pow(-1));
  }

  @Override
  public boolean isZero(Expr a) {
    return a.isZero() || (!(a instanceof Rational) && signs.aside().isZero(a));
  }

  @Override
  public int length(Expr a) {
    return a.size();
  }
}
