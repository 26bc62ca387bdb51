package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ACOSH;
import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SI;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Integration by parts: differentiates a logarithm or an inverse function, or else a power of x.
 */
final class ByParts implements Rule {
  private static final Set<Function> SIMPLIFIED_BY_DIFFERENTIATION =
      EnumSet.of(LOG, ASIN, ACOS, ATAN, ACOT, ASINH, ACOSH, ATANH, ERF, ERFC, ERFI, EI, SI, CI);

  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    return differentiated(f, x)
        .flatMap(
            u ->
                rest.integrate(f.over(u), x)
                    .flatMap(
                        v ->
                            rest.integrate(Simplifier.simplify(v.times(u.derivative(x))), x)
                                .map(u.times(v)::minus)));
  }

  /** The factor that gets simpler when it is differentiated. */
  static Optional<Expr> differentiated(Expr f, Symbol x) {
    return f.factors().stream()
        .filter(
            factor ->
                factor.exponent() instanceof Rational power
                    && power.signum() > 0
                    && power.isIntegerWithin(8))
        .filter(
            factor ->
                factor.base() instanceof Call call
                    ? SIMPLIFIED_BY_DIFFERENTIATION.contains(call.function())
                    : factor.base().equals(x) && f.over(factor).anyMatch(Call.class::isInstance))
        .max(Comparator.comparing(factor -> factor.base() instanceof Call));
  }
}
