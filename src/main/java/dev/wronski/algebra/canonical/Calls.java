package dev.wronski.algebra.canonical;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ACOSH;
import static dev.wronski.algebra.Function.ACOT;
import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.AIRY_AI;
import static dev.wronski.algebra.Function.AIRY_AI_PRIME;
import static dev.wronski.algebra.Function.AIRY_BI;
import static dev.wronski.algebra.Function.AIRY_BI_PRIME;
import static dev.wronski.algebra.Function.ASEC;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ASINH;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.ATANH;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.COTH;
import static dev.wronski.algebra.Function.CSC;
import static dev.wronski.algebra.Function.CSCH;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFC;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.FRESNEL_C;
import static dev.wronski.algebra.Function.FRESNEL_S;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.LAMBERT_W;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SECH;
import static dev.wronski.algebra.Function.SHI;
import static dev.wronski.algebra.Function.SI;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.UndefinedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Builds canonical calls: applies symmetries, exact values and inverse functions. */
public final class Calls {
  private static final Set<Function> ODD =
      EnumSet.of(
          SIN, TAN, COT, CSC, SINH, TANH, COTH, CSCH, ASIN, ATAN, ASINH, ATANH, SIGN, ERF, ERFI, SI,
          SHI, FRESNEL_S, FRESNEL_C);
  private static final Set<Function> EVEN = EnumSet.of(COS, SEC, COSH, SECH, ABS);
  private static final Set<Function> POLE_AT_ZERO = EnumSet.of(COT, CSC, COTH, CSCH, LOG);

  /** The circular and hyperbolic functions with their inverses. */
  public static final Map<Function, Function> INVERSE =
      Map.of(
          SIN, ASIN, COS, ACOS, TAN, ATAN, SINH, ASINH, COSH, ACOSH, TANH, ATANH, COT, ACOT, COTH,
          ACOTH, SEC, ASEC);

  /** A derivative of a power series starts with at most so many terms that are zero. */
  private static final int MOST_VANISHING_TERMS = 20;

  private Calls() {}

  public static Expr of(Function function, List<Expr> arguments) {
    Call call = new Call(function, arguments);
    Expr u = call.argument();
    if (Binding.binds(call)) {
      return bound(call);
    } else if (function == Function.DIRAC_DERIVATIVE) {
      return Signs.of(u) == 0 ? call : ZERO;
    } else if (function.arity() > 1) {
      return u.isZero() ? atOrigin(call) : call;
    } else if (u.isZero()) {
      if (POLE_AT_ZERO.contains(function)) {
        throw new UndefinedException(function.spelling() + "(0) is undefined");
      } else if (ODD.contains(function) || function == ABS || function == LAMBERT_W) {
        return ZERO;
      } else if (EVEN.contains(function) || function == EXP || function == ERFC) {
        return ONE;
      } else if (function.compareTo(AIRY_AI) >= 0 && function.compareTo(AIRY_BI_PRIME) <= 0) {
        return airyAtOrigin(function);
      }
    } else if (looksNegative(u) && (ODD.contains(function) || EVEN.contains(function))) {
      Expr mirrored = function.of(u.negate());
      return ODD.contains(function) ? mirrored.negate() : mirrored;
    } else if (u instanceof Call inner && inner.function() == INVERSE.get(function)) {
      return inner.argument();
    }
    return switch (function) {
      case EXP -> exponential(u);
      case LOG -> logarithm(call);
      case ABS, SIGN -> signed(call);
      case HEAVISIDE -> Signs.of(u) == 0 ? call : Signs.of(u) > 0 ? ONE : ZERO;
      case DIRAC -> Signs.of(u) == 0 ? call : ZERO;
      case FLOOR -> u instanceof Rational number ? number.floor() : call;
      case SIN, COS, TAN, COT, SEC, CSC -> SpecialAngles.value(function, u).orElse(call);
      case ASIN, ACOS, ATAN -> SpecialAngles.angle(function, u).orElse(call);
      case ACOSH -> u.equals(ONE) ? ZERO : call;
      case GAMMA -> gamma(call);
      default -> call;
    };
  }

  /** True of exactly one of u and -u. */
  public static boolean looksNegative(Expr u) {
    if (u.withoutCoefficient() instanceof Sum && !(u instanceof Sum)) {
      return u.coefficient().signum() < 0;
    }
    return Collections.min(
                u.terms(), Comparator.comparing(Expr::withoutCoefficient, CanonicalOrder::ofTerms))
            .coefficient()
            .signum()
        < 0;
  }

  /**
   * An integral or a sum over nothing, or of 0, is 0. That of a constant is a product, and a minus
   * sign stands in front of an integral.
   */
  private static Expr bound(Call call) {
    Binding binding = Binding.of(call).orElseThrow();
    if (binding.body().isZero()) {
      return ZERO;
    } else if (binding.isEndless()) {
      return call.is(Function.SUM) ? atCentre(binding).orElse(call) : call;
    }
    Expr length = binding.to().minus(binding.from());
    if (call.is(Function.SUM)) {
      return length instanceof Rational number && number.signum() < 0 ? ZERO : call;
    }
    if (length.isZero() || !binding.body().has(binding.letter())) {
      return length.times(binding.body());
    }
    return binding.body().coefficient().signum() < 0
        ? binding.with(binding.body().negate()).expression().negate()
        : call;
  }

  /** A power series at its centre, Σ cₙ·0ⁿ, is its constant term. */
  private static Optional<Expr> atCentre(Binding sum) {
    Optional<Expr> power =
        sum.body().factors().stream().filter(factor -> factor.base().isZero()).findFirst();
    if (power.isEmpty() || !(sum.from() instanceof Rational first)) {
      return Optional.empty();
    }
    List<Expr> others = new ArrayList<>(sum.body().factors());
    others.remove(power.get());
    Binding exponent = sum.with(power.get().exponent());
    if (!(exponent.body().derivative(sum.letter()) instanceof Rational slope && slope.signum() > 0)
        || !(exponent.at(first) instanceof Rational lowest
            && lowest.divide(slope).compareTo(Rational.of(-MOST_VANISHING_TERMS)) > 0)) {
      return Optional.empty();
    }
    Expr constant = ZERO;
    for (Rational n = first, e = lowest; e.signum() <= 0; n = n.add(ONE), e = e.add(slope)) {
      constant = sum.with(Expr.product(others)).at(n);
      if (e.signum() < 0 && !constant.isZero()) {
        return Optional.empty();
      }
    }
    return Optional.of(constant);
  }

  private static Expr airyAtOrigin(Function function) {
    boolean slope = function == AIRY_AI_PRIME || function == AIRY_BI_PRIME;
    Rational third = Rational.of(slope ? 1 : 2, 3);
    Expr size = Rational.of(3).pow(third).times(GAMMA.of(third)).pow(-1);
    return function == AIRY_BI || function == AIRY_BI_PRIME
        ? size.times(Rational.of(3).sqrt())
        : size.times(slope ? -1 : 1);
  }

  private static Expr atOrigin(Call call) {
    if (call.is(HYPER)) {
      return ONE;
    } else if ((call.is(BESSEL_J) || call.is(BESSEL_I))
        && call.parts().get(0) instanceof Rational order
        && (order.isInteger() || order.signum() > 0)) {
      return order.isZero() ? ONE : ZERO;
    }
    return call;
  }

  /** Takes each term c·log(b) of the exponent out as b^c. */
  private static Expr exponential(Expr u) {
    List<Expr> powers = new ArrayList<>();
    List<Expr> rest = new ArrayList<>();
    for (Expr term : u.terms()) {
      if (term.withoutCoefficient() instanceof Call log && log.is(LOG)) {
        powers.add(log.argument().pow(term.coefficient()));
      } else {
        rest.add(term);
      }
    }
    if (powers.isEmpty()) {
      return Call.asGiven(EXP, u);
    }
    powers.add(EXP.of(Expr.sum(rest)));
    return Expr.product(powers);
  }

  private static Expr logarithm(Call call) {
    Expr u = call.argument();
    if (u.equals(ONE)) {
      return ZERO;
    } else if (u instanceof Call inner && inner.is(EXP) && !inner.has(Constant.I)) {
      return inner.argument();
    } else if (u instanceof Rational number && number.numerator().equals(BigInteger.ONE)) {
      return LOG.of(number.reciprocal()).negate();
    } else if (u instanceof Power && u.exponent() instanceof Rational && Signs.of(u.base()) > 0) {
      return LOG.of(u.base()).times(u.exponent());
    }
    return call;
  }

  private static Expr signed(Call call) {
    Expr u = call.argument();
    int sign = Signs.of(u);
    if (sign != 0) {
      return call.is(ABS) ? u.times(sign) : Rational.of(sign);
    } else if (u.is(call.function())) {
      return u;
    } else if (!u.coefficient().isOne()) {
      return call.function().of(u.coefficient()).times(call.function().of(u.withoutCoefficient()));
    }
    return call;
  }

  private static Expr gamma(Call call) {
    if (call.argument() instanceof Rational n && n.isIntegerWithin(1000) && n.signum() > 0) {
      return Rational.factorial(n.intValue() - 1);
    }
    return call.argument().equals(HALF) ? PI.sqrt() : call;
  }
}
