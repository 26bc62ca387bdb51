package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;

/** (ax + b)^p, where the line is ax + b and the slope is a. */
record LinearPower(Expr line, Expr slope, Expr p) implements ClosedForm {
  @Override
  public Expr function() {
    return line.pow(p);
  }

  boolean isPole() {
    return p instanceof Rational power && power.isInteger() && power.signum() < 0;
  }

  @Override
  public Expr order(Expr n) {
    Expr factor =
        isPole()
            ? slope.negate().pow(n).times(GAMMA.of(n.minus(p))).over(GAMMA.of(p.negate()))
            : slope.pow(n).times(GAMMA.of(p.plus(ONE))).over(GAMMA.of(p.minus(n).plus(ONE)));
    return factor.times(line.pow(p.minus(n)));
  }

  /** At a pole of Γ, its residue times the derivative in n of the power. */
  @Override
  public Expr integral(int s) {
    if (!isPole() || ((Rational) p).add(Rational.of(s)).signum() < 0) {
      return ClosedForm.super.integral(s);
    }
    int m = -((Rational) p).intValue();
    return residue(m, s)
        .times(slope.pow(-s))
        .times(line.pow((long) s - m))
        .times(LOG.of(ABS.of(line)));
  }

  /** The factor of z^(s − m) ln z in the s-fold integral of z^(−m). */
  static Expr residue(int m, int s) {
    return MINUS_ONE.pow(m - 1L).over(Rational.factorial(m - 1)).over(Rational.factorial(s - m));
  }

  @Override
  public Regularity regularity() {
    return isPole() ? Regularity.LOGARITHMIC : Regularity.NORMAL;
  }
}
