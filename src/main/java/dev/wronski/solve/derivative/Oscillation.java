package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;

import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;

/** e^(kx) times the sine or cosine of an angle with slope w. With w = 0 it is e^(kx) alone. */
record Oscillation(Symbol x, Expr k, Expr w, Expr angle, boolean sine) implements ClosedForm {
  @Override
  public Expr function() {
    return at(angle);
  }

  private Expr at(Expr turned) {
    return EXP.of(k.times(x)).times((sine ? SIN : COS).of(turned));
  }

  @Override
  public Expr order(Expr n) {
    if (w.isZero()) {
      return k.pow(n).times(function());
    } else if (k.isZero()) {
      return w.pow(n).times(at(angle.plus(n.times(PI).over(2))));
    }
    Expr square = k.pow(2).plus(w.pow(2));
    double sign = Math.signum(Signs.roughly(k));
    // Each is an argument of k + iw; the half-angle form needs no sign of k.
    Expr turn =
        sign > 0
            ? ATAN.of(w.over(k))
            : sign < 0
                ? PI.plus(ATAN.of(w.over(k)))
                : ATAN.of(w.over(square.sqrt().plus(k))).times(2);
    return square.pow(n.over(2)).times(at(angle.plus(n.times(turn))));
  }

  /** The same at n = −s, with the angles added out: (k + iw)^(−s) in place of its polar form. */
  @Override
  public Expr integral(int s) {
    if (w.isZero()) {
      return order(Rational.of(-s));
    }
    Expr conjugate = Expansion.of(k.minus(w.times(Constant.I)).pow(s));
    Expr quarterOn = new Oscillation(x, k, w, angle, !sine).function().times(sine ? 1 : -1);
    return ComplexParts.real(conjugate)
        .times(function())
        .plus(ComplexParts.imaginary(conjugate).times(quarterOn))
        .over(k.pow(2).plus(w.pow(2)).pow(s));
  }
}
