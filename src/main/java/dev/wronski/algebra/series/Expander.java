package dev.wronski.algebra.series;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.COTH;
import static dev.wronski.algebra.Function.CSC;
import static dev.wronski.algebra.Function.CSCH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LAMBERT_W;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SECH;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.series.Centre.LOCAL;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Definitions;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns expressions into their series about one centre. A function is expanded by integrating its
 * derivative, f(u) = f(u₀) + ∫f'(u)u' dt, which needs only earlier coefficients of f(u).
 */
public final class Expander<T> {
  private static final int HIGHEST_POWER = 10_000;

  /** The functions with poles, which are expanded as quotients of those without. */
  private static final Set<Function> QUOTIENTS =
      EnumSet.of(TAN, COT, SEC, CSC, TANH, COTH, SECH, CSCH);

  private final Scalars<T> scalars;
  private final Centre centre;
  private final Set<Expr> varying = new HashSet<>();
  private final Map<Expr, PowerSeries<T>> known = new HashMap<>();

  public Expander(Scalars<T> scalars, Centre centre) {
    this.scalars = scalars;
    this.centre = centre;
    define(LOCAL, PowerSeries.of(scalars, 1, List.of(scalars.of(1))));
  }

  /** Lets a symbol stand for a series in all that is expanded from now on. */
  public void define(Symbol symbol, PowerSeries<T> series) {
    varying.add(symbol);
    known.put(symbol, series);
  }

  /**
   * The Laurent series of an expression in x.
   *
   * @throws NoSeriesException here or from a coefficient, if none is found
   */
  public PowerSeries<T> of(Expr expression) {
    return local(centre.localise(expression));
  }

  PowerSeries<T> local(Expr node) {
    PowerSeries<T> series = known.get(node);
    if (series == null) {
      series = expand(node);
      known.put(node, series);
    }
    return series;
  }

  private boolean varies(Expr node) {
    return node.anyMatch(part -> part instanceof Symbol && varying.contains(part));
  }

  private PowerSeries<T> expand(Expr node) {
    if (!varies(node)) {
      return PowerSeries.of(scalars, 0, List.of(scalars.of(node)));
    } else if (node instanceof Sum || node instanceof Product) {
      return node.parts().stream()
          .map(this::local)
          .reduce(node instanceof Sum ? PowerSeries::plus : PowerSeries::times)
          .orElseThrow();
    } else if (node instanceof Power power) {
      return power(power);
    } else if (node instanceof Call call
        && call.parts().stream().limit(call.parts().size() - 1L).noneMatch(this::varies)) {
      return QUOTIENTS.contains(call.function())
          ? local(Definitions.of(call).orElseThrow().canonical())
          : function(call);
    }
    throw new NoSeriesException("only the last argument of a function may vary");
  }

  private PowerSeries<T> power(Power power) {
    Expr base = power.base();
    if (power.exponent() instanceof Rational whole && whole.isInteger()) {
      if (!whole.isIntegerWithin(HIGHEST_POWER)) {
        throw new LimitExceededException("a power is above " + HIGHEST_POWER);
      }
      return local(base).pow(whole.intValue());
    } else if (varies(power.exponent())) {
      return function(Call.asGiven(EXP, power.exponent().times(LOG.of(base))));
    }
    PowerSeries<T> u = finite(base, "a root");
    if (scalars.isZero(u.coefficient(0))) {
      throw new NoSeriesException("a root or power has a branch point there");
    }
    return PowerSeries.integral(
        scalars,
        scalars.of(scalars.expression(u.coefficient(0)).pow(power.exponent())),
        () -> local(power).times(u.derivative().times(local(power.exponent())).times(u.pow(-1))));
  }

  private PowerSeries<T> function(Call call) {
    String name = call.function().spelling();
    PowerSeries<T> u = finite(call.argument(), name);
    Expr at = scalars.expression(u.coefficient(0));
    if (isSingular(call, at)) {
      throw new NoSeriesException(name + " is not analytic there");
    }
    Expr slope =
        call.is(LAMBERT_W) ? EXP.of(call.negate()).over(ONE.plus(call)) : Derivatives.outer(call);
    return PowerSeries.integral(
        scalars, scalars.of(call.at(at)), () -> u.derivative().times(local(slope)));
  }

  private PowerSeries<T> finite(Expr argument, String of) {
    PowerSeries<T> u = local(argument);
    if (!u.vanishesBelow(0)) {
      throw new NoSeriesException("the argument of " + of + " is infinite there");
    }
    return u.from(0);
  }

  private static boolean isSingular(Call call, Expr at) {
    boolean unit = at.equals(ONE) || at.equals(MINUS_ONE);
    return switch (call.function()) {
      case LOG, ABS, SIGN, EI, CI, CHI, BESSEL_Y, BESSEL_K, HYPER_U, ACOT -> at.isZero();
      case HEAVISIDE, DIRAC, DIRAC_DERIVATIVE -> Simplifier.isZero(at);
      case FLOOR -> Simplifier.normal(at) instanceof Rational number && number.isInteger();
      case ASIN, ACOS, ACOSH, ATANH -> unit;
      case ASEC, ACSC, ACOTH, LI -> unit || at.isZero();
      case ATAN, ASINH -> Simplifier.isZero(at.pow(2).plus(ONE));
      case LAMBERT_W -> Simplifier.isZero(at.plus(EXP.of(MINUS_ONE)));
      case BESSEL_J, BESSEL_I ->
          at.isZero() && !(call.parts().get(0) instanceof Rational order && order.isInteger());
      case HYPER ->
          at.equals(ONE) && call.parts().get(0).parts().size() > call.parts().get(1).parts().size();
      default -> false;
    };
  }
}
