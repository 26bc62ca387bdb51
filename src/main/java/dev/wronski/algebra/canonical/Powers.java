package dev.wronski.algebra.canonical;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import java.math.BigInteger;
import java.util.List;

/** Builds canonical powers, by rules that hold wherever the power is defined. */
public final class Powers {
  /** Powers of numbers are worked out up to this many bits and left as powers beyond. */
  static final int MAX_BITS = 40_000;

  private Powers() {}

  public static Expr of(Expr base, Expr exponent) {
    if (exponent.isZero() || base.equals(ONE)) {
      return ONE;
    } else if (exponent.equals(ONE)) {
      return base;
    } else if (base instanceof Call call
        && call.is(EXP)
        && (isWhole(exponent) || !call.has(Constant.I))) {
      return EXP.of(call.argument().times(exponent));
    }
    return exponent instanceof Rational power ? rational(base, power) : new Power(base, exponent);
  }

  private static boolean isWhole(Expr exponent) {
    return exponent instanceof Rational number && number.isInteger();
  }

  private static Expr rational(Expr base, Rational power) {
    if (base instanceof Rational number) {
      return ofNumber(number, power);
    } else if (base == Constant.I && power.isInteger()) {
      Expr unit = power.numerator().testBit(0) ? base : ONE;
      return power.numerator().testBit(1) ? Products.scaled(MINUS_ONE, unit) : unit;
    } else if (base instanceof Power inner && (power.isInteger() || keepsSign(inner))) {
      return of(inner.base(), inner.exponent().times(power));
    } else if (base instanceof Product product) {
      return ofProduct(product, power);
    } else if (base instanceof Call call
        && call.is(ABS)
        && power.isInteger()
        && !power.numerator().testBit(0)
        && !call.has(Constant.I)) {
      return of(call.argument(), power);
    }
    return new Power(base, power);
  }

  /** Whether (b^p)^q = b^(pq) for every q: the inner power is a root that hides no sign. */
  private static boolean keepsSign(Power inner) {
    return inner.exponent() instanceof Rational p
        && p.abs().compareTo(ONE) < 0
        && !p.denominator().testBit(0);
  }

  private static Expr ofProduct(Product product, Rational power) {
    if (power.isInteger()) {
      return product.map(factor -> of(factor, power));
    }
    Rational size = product.coefficient().abs();
    if (!size.isOne() && ofNumber(size, power) instanceof Rational root) {
      return root.times(of(product.times(size.reciprocal()), power));
    }
    return new Power(product, power);
  }

  private static Expr ofNumber(Rational base, Rational power) {
    if (base.isZero()) {
      return power.signum() > 0 ? ZERO : base.reciprocal();
    } else if (base.signum() < 0) {
      if (power.denominator().testBit(0)) {
        Expr size = of(base.negate(), power);
        return power.numerator().testBit(0) ? size.negate() : size;
      }
      return power.denominator().equals(BigInteger.TWO)
          ? of(Constant.I, Rational.of(power.numerator())).times(of(base.negate(), power))
          : new Power(base, power);
    } else if (!isAffordable(base, power)) {
      return new Power(base, power);
    }
    return power.isInteger()
        ? base.raise(power.intValue())
        : Surds.product(List.of(new Power(base, power)));
  }

  static boolean isAffordable(Rational base, Rational power) {
    return power.bitLength() < 20
        && Math.abs(power.numerator().longValue()) * base.bitLength() <= MAX_BITS;
  }
}
