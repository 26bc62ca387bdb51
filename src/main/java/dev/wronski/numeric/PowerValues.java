package dev.wronski.numeric;

import static dev.wronski.algebra.Function.GAMMA;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.math.BigInteger;
import java.util.Map;

/**
 * The powers in an {@link Evaluation}. A whole power needs no logarithm, and an odd root of a
 * negative number is real.
 *
 * @param values those of the evaluation's symbols, and of the numbers that it takes as inexact
 */
record PowerValues(Evaluation at, Map<? extends Expr, Series> values) {
  Series of(Power node) {
    if (node.base().is(GAMMA)
        && node.exponent().equals(Rational.MINUS_ONE)
        && at.of(node.base().parts().get(0)).isPoleOfGamma()) {
      return Series.constant(Complex.ZERO);
    }
    int precision = at.precision();
    Series u = at.of(node.base());
    Complex base = u.value();
    boolean numeric =
        !node.exponent()
            .anyMatch(
                part ->
                    part instanceof Symbol
                        || part instanceof Call
                        || (part instanceof Rational number && values.containsKey(number.abs())));
    if (!((numeric ? node.exponent().canonical() : node.exponent()) instanceof Rational p
        && numeric)) {
      Series exponent = at.of(node.exponent());
      if (isCount(node.exponent())) {
        return at.arithmetic().wholePower(u, exponent.value().re().nearestInteger());
      }
      boolean vanishes =
          base.isExactZero() && u.length() == 1 && exponent.value().re().certainSign() > 0;
      return vanishes
          ? u
          : at.arithmetic().exp(at.arithmetic().multiply(exponent, at.logarithm(node, u)));
    }
    at.scale().note(p);
    if (p.isInteger()) {
      return at.arithmetic().wholePower(u, p.numerator());
    } else if (base.isExactZero() && u.length() == 1 && p.signum() > 0) {
      return u;
    }
    Complex exponent = Complex.of(p, precision);
    if (base.isReal() && base.re().certainSign() < 0 && p.denominator().testBit(0)) {
      at.scale().noteOddRootOfNegative();
      Complex size = principalPower(base.negate(), p, exponent);
      return at.arithmetic().power(u, exponent, p.numerator().testBit(0) ? size.negate() : size);
    }
    return at.arithmetic()
        .power(u, exponent, at.kept(node, base.isReal(), principalPower(base, p, exponent)));
  }

  /** Whether an exponent is whole and stays so nearby, as the index of a sum or a floor does. */
  private boolean isCount(Expr exponent) {
    Complex value = at.of(exponent).value();
    return value.isExactInteger()
        && value.magnitude() < Integer.SIZE
        && !at.of(exponent).varies()
        && (exponent.calls(Function.FLOOR)
            || exponent.symbols().stream().map(values::get).noneMatch(Series::varies));
  }

  private Complex principalPower(Complex base, Rational p, Complex exponent) {
    int precision = at.precision();
    return p.denominator().equals(BigInteger.TWO)
        ? Elementary.sqrt(base, precision).pow(p.numerator(), precision)
        : Elementary.exp(Elementary.log(base, precision).multiply(exponent, precision), precision);
  }
}
