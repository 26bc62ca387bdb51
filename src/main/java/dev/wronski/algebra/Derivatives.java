package dev.wronski.algebra;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.AIRY_AI;
import static dev.wronski.algebra.Function.AIRY_AI_PRIME;
import static dev.wronski.algebra.Function.AIRY_BI;
import static dev.wronski.algebra.Function.AIRY_BI_PRIME;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.COTH;
import static dev.wronski.algebra.Function.CSC;
import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Function.HYPER_U;
import static dev.wronski.algebra.Function.IM;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.RE;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Function.TANH;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Symbolic differentiation. */
public final class Derivatives {
  private Derivatives() {}

  /** The derivative along solutions: each of the unknowns, primed or not, gains a prime. */
  public static Expr total(Expr expression, Symbol variable, Set<String> unknowns) {
    List<Expr> terms = new ArrayList<>(List.of(partial(expression, variable)));
    for (Symbol symbol : expression.symbols()) {
      if (unknowns.contains(symbol.name())) {
        terms.add(partial(expression, symbol).times(symbol.withPrimes(symbol.primes() + 1)));
      }
    }
    return Expr.sum(terms);
  }

  static Expr partial(Expr node, Symbol x) {
    if (!node.has(x)) {
      return ZERO;
    } else if (node instanceof Sum) {
      return node.map(term -> partial(term, x));
    } else if (node instanceof Product product) {
      return ofProduct(product.factors(), x);
    } else if (node instanceof Power power) {
      return ofPower(power.base(), power.exponent(), x);
    } else if (node instanceof Call call) {
      return ofCall(call, x);
    }
    return ONE;
  }

  private static Expr ofProduct(List<Expr> factors, Symbol x) {
    List<Expr> terms = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      Expr slope = partial(factors.get(i), x);
      if (!slope.isZero()) {
        List<Expr> term = new ArrayList<>(factors);
        term.set(i, slope);
        terms.add(Expr.product(term));
      }
    }
    return Expr.sum(terms);
  }

  private static Expr ofPower(Expr base, Expr exponent, Symbol x) {
    Expr throughBase =
        Expr.product(List.of(exponent, base.pow(exponent.minus(ONE)), partial(base, x)));
    return exponent.has(x)
        ? throughBase.plus(
            Expr.product(List.of(base.pow(exponent), LOG.of(base), partial(exponent, x))))
        : throughBase;
  }

  private static Expr ofCall(Call call, Symbol x) {
    List<Expr> parts = call.parts();
    if (Binding.binds(call)) {
      return ofBinding(call, x);
    } else if (call.is(VALUE_AT) && !call.argument().has(x)) {
      return ZERO; // a value elsewhere does not move with the unknown's value here
    } else if (call.is(INTEGRAL)) {
      return call.argument().has(x)
          ? parts.get(0).times(partial(call.argument(), x))
          : INTEGRAL.of(partial(parts.get(0), x), call.argument());
    } else if (parts.subList(0, parts.size() - 1).stream().anyMatch(part -> part.has(x))) {
      throw unsupported(call);
    } else if ((call.is(ABS) || call.is(SIGN)) && call.has(Constant.I)) {
      throw unsupported(call);
    } else if (call.is(RE) || call.is(IM)) {
      return call.function().of(partial(call.argument(), x));
    } else if (call.is(LOG)
        && call.argument() instanceof Call size
        && size.is(ABS)
        && !size.has(Constant.I)) {
      return partial(size.argument(), x).over(size.argument());
    }
    return outer(call).times(partial(call.argument(), x));
  }

  /**
   * A sum is differentiated term by term, and an integral by Leibniz's rule. That rule would miss
   * what a jump of the integrand adds as it moves, so such an integral is refused.
   */
  private static Expr ofBinding(Call call, Symbol x) {
    Binding typed = Binding.of(call).orElseThrow();
    Binding binding = typed.letter().equals(x) ? typed.in(Binding.unusedLetter(call)) : typed;
    boolean unknown =
        call.is(Function.SUM)
            ? binding.from().has(x) || binding.to().has(x)
            : binding
                .body()
                .anyMatch(node -> jumps(node) && node.has(x) && node.has(binding.letter()));
    if (unknown) {
      throw unsupported(call);
    }
    return binding
        .with(partial(binding.body(), x))
        .expression()
        .plus(throughBound(binding, binding.to(), x))
        .minus(throughBound(binding, binding.from(), x));
  }

  private static Expr throughBound(Binding integral, Expr bound, Symbol x) {
    return bound.has(x) ? integral.at(bound).times(partial(bound, x)) : ZERO;
  }

  private static boolean jumps(Expr node) {
    return node instanceof Call call && call.function().jumps();
  }

  /** The derivative of a function with respect to its last argument, at that argument. */
  public static Expr outer(Call call) {
    Expr u = call.argument();
    return switch (call.function()) {
      case EXP -> call;
      case LOG -> u.pow(-1);
      case SIN -> COS.of(u);
      case COS -> SIN.of(u).negate();
      case TAN -> SEC.of(u).pow(2);
      case COT -> CSC.of(u).pow(2).negate();
      case SEC -> call.times(TAN.of(u));
      case CSC -> call.times(COT.of(u)).negate();
      case SINH -> COSH.of(u);
      case COSH -> SINH.of(u);
      case TANH -> COSH.of(u).pow(-2);
      case COTH -> SINH.of(u).pow(-2).negate();
      case SECH -> call.times(TANH.of(u)).negate();
      case CSCH -> call.times(COTH.of(u)).negate();
      case ASIN -> ONE.minus(u.pow(2)).sqrt().pow(-1);
      case ACOS -> ONE.minus(u.pow(2)).sqrt().pow(-1).negate();
      case ATAN -> ONE.plus(u.pow(2)).pow(-1);
      case ACOT -> ONE.plus(u.pow(2)).pow(-1).negate();
      case ASEC -> ABS.of(u).times(u.pow(2).minus(ONE).sqrt()).pow(-1);
      case ACSC -> ABS.of(u).times(u.pow(2).minus(ONE).sqrt()).pow(-1).negate();
      case ASINH -> u.pow(2).plus(ONE).sqrt().pow(-1);
      case ACOSH -> u.pow(2).minus(ONE).sqrt().pow(-1);
      case ATANH, ACOTH -> ONE.minus(u.pow(2)).pow(-1);
      case ABS -> SIGN.of(u);
      case SIGN, HEAVISIDE, FLOOR, DIRAC, DIRAC_DERIVATIVE -> ZERO; // away from the jumps
      case DEFINITE_INTEGRAL -> Binding.of(call).orElseThrow().at(u);
      case GIVEN, VALUE_AT -> {
        Symbol name = (Symbol) call.parts().get(0);
        yield call.function().of(name.withPrimes(name.primes() + 1), u);
      }
      case ERF -> gaussian(u.pow(2).negate());
      case ERFC -> gaussian(u.pow(2).negate()).negate();
      case ERFI -> gaussian(u.pow(2));
      case EI -> EXP.of(u).over(u);
      case SI -> SIN.of(u).over(u);
      case CI -> COS.of(u).over(u);
      case SHI -> SINH.of(u).over(u);
      case CHI -> COSH.of(u).over(u);
      case LI -> LOG.of(u).pow(-1);
      case FRESNEL_S -> SIN.of(PI.times(u.pow(2)).over(2));
      case FRESNEL_C -> COS.of(PI.times(u.pow(2)).over(2));
      case LAMBERT_W -> call.over(u.times(ONE.plus(call)));
      case AIRY_AI -> AIRY_AI_PRIME.of(u);
      case AIRY_BI -> AIRY_BI_PRIME.of(u);
      case AIRY_AI_PRIME -> u.times(AIRY_AI.of(u));
      case AIRY_BI_PRIME -> u.times(AIRY_BI.of(u));
      case BESSEL_J, BESSEL_Y -> neighbour(call, -1).minus(neighbour(call, 1)).over(2);
      case BESSEL_I -> neighbour(call, -1).plus(neighbour(call, 1)).over(2);
      case BESSEL_K -> neighbour(call, -1).plus(neighbour(call, 1)).over(-2);
      case HYPER_U ->
          call.parts()
              .get(0)
              .negate()
              .times(HYPER_U.of(call.parts().get(0).plus(ONE), call.parts().get(1).plus(ONE), u));
      case HYPER -> hypergeometric(call.parts().get(0), call.parts().get(1), u);
      case RE,
          IM,
          GAMMA,
          POLYROOT,
          DERIVATIVE,
          INTEGRAL,
          SUM,
          CASES,
          LAPLACE,
          INVERSE_LAPLACE,
          MATRIX ->
          throw unsupported(call);
    };
  }

  private static Expr gaussian(Expr exponent) {
    return EXP.of(exponent).times(2).over(PI.sqrt());
  }

  private static Expr neighbour(Call bessel, int step) {
    return bessel.function().of(bessel.parts().get(0).plus(Rational.of(step)), bessel.argument());
  }

  private static Expr hypergeometric(Expr upper, Expr lower, Expr z) {
    return Expr.product(upper.parts())
        .over(Expr.product(lower.parts()))
        .times(HYPER.of(upper.map(ONE::plus), lower.map(ONE::plus), z));
  }

  private static LimitExceededException unsupported(Call call) {
    return new LimitExceededException(
        "it needs a derivative of " + call.function().spelling() + " that Wronski does not know");
  }
}
