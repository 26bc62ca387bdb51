package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;

/** The real part of c/z^m, where z = u − iβ and u is x less the real part of the pole. */
record ComplexPole(Expr u, Expr beta, int m, Expr c) implements ClosedForm {
  private Expr square() {
    return Expansion.of(u.pow(2).plus(beta.pow(2)));
  }

  private Expr overPower(int power) {
    return ComplexParts.real(Expansion.of(c.times(u.plus(beta.times(Constant.I)).pow(power))))
        .over(square().pow(power));
  }

  private Expr arctangent() {
    return ATAN.of(Simplifier.normal(u.over(beta)));
  }

  @Override
  public Expr function() {
    return overPower(m);
  }

  @Override
  public Expr order(Expr n) {
    Expr k = n.plus(Rational.of(m));
    Expr angle = k.times(PI.over(2).minus(arctangent()));
    Expr size =
        Signs.roughly(beta) > 0
            ? square().pow(k.over(-2))
            : beta.pow(k.negate()).times(ONE.plus(u.over(beta).pow(2)).pow(k.over(-2)));
    return MINUS_ONE
        .pow(n)
        .times(GAMMA.of(k))
        .over(Rational.factorial(m - 1))
        .times(size)
        .times(
            ComplexParts.real(c)
                .times(COS.of(angle))
                .minus(ComplexParts.imaginary(c).times(SIN.of(angle))));
  }

  @Override
  public Expr integral(int s) {
    if (s < m) {
      return overPower(m - s).over(Gammas.falling(Rational.of((long) s - m), s));
    }
    Expr polynomial = Expansion.of(c.times(u.minus(beta.times(Constant.I)).pow((long) s - m)));
    return LinearPower.residue(m, s)
        .times(
            ComplexParts.real(polynomial)
                .times(LOG.of(square()).over(2))
                .minus(ComplexParts.imaginary(polynomial).times(arctangent())));
  }

  @Override
  public Regularity regularity() {
    return Regularity.LOGARITHMIC;
  }
}
