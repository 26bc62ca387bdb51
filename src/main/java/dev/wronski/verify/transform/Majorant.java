package dev.wronski.verify.transform;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SI;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.IndeterminateException;

/**
 * A simpler function that is at least the size of a given one for all v > 0. The given function has
 * no other letter. Where no such bound is known, it throws {@link IndeterminateException}.
 */
record Majorant(Symbol v) {
  private static final Rational QUARTER = Rational.of(1, 4);

  Expr of(Expr node) {
    if (!node.has(v)) {
      return ABS.of(node);
    } else if (node instanceof Sum || node instanceof Product) {
      return node.map(this::of);
    } else if (node instanceof Power) {
      return sign(node.base()) > 0 && !node.base().anyMatch(Call.class::isInstance)
          ? node
          : of(node.base()).pow(positive(node.exponent()));
    }
    return node instanceof Call call ? ofCall(call) : node;
  }

  private Expr ofCall(Call call) {
    Expr u = call.argument();
    if (u.has(Constant.I) && !call.is(EXP)) {
      throw unknown();
    }
    return switch (call.function()) {
      case EXP -> EXP.of(ComplexParts.real(u));
      case SIN, COS, ERF, SI, ATAN -> TWO;
      case ERFC -> sign(u) > 0 ? EXP.of(u.pow(2).negate()) : TWO;
      case SINH, COSH -> EXP.of(of(u));
      case ERFI -> EXP.of(u.pow(2)).times(of(u)).times(2);
      case LOG, CI -> logarithmic(u);
      case EI -> logarithmic(u.negate());
      case BESSEL_J -> bessel(call);
      case BESSEL_I -> bessel(call).times(EXP.of(u));
      default -> throw unknown();
    };
  }

  /** This is above 1 + |ln u|. */
  private Expr logarithmic(Expr u) {
    return ONE.plus(positive(u).pow(QUARTER).plus(u.pow(QUARTER.negate())).times(4));
  }

  /** |Jₙ(u)| ≤ (u/2)ⁿ/Γ(n + 1) for n ≥ -1/2, and this Γ is above 1/2. */
  private Expr bessel(Call call) {
    if (!(call.parts().get(0) instanceof Rational order) || order.add(HALF).signum() < 0) {
      throw unknown();
    }
    return positive(call.argument()).over(2).pow(order).times(2);
  }

  private Expr positive(Expr u) {
    if (sign(u) <= 0) {
      throw unknown();
    }
    return u;
  }

  private int sign(Expr u) {
    return Signs.assuming(u, v::equals);
  }

  private static IndeterminateException unknown() {
    return new IndeterminateException("no bound of an integrand is known");
  }
}
