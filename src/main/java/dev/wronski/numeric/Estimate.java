package dev.wronski.numeric;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.FloatingPoint;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.special.SpecialFunctions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * An expression as a function of one symbol in floating point, NaN where it is not real. It is fast
 * and has no error bound, so it only suggests where to look.
 */
public final class Estimate extends FloatingPoint {
  private static final int SPECIAL_PRECISION = 64;

  private final Symbol variable;
  private final Map<Symbol, Rational> values;

  /** The variables of the integrals and sums around this one's, at their present values. */
  private final Map<Symbol, Double> outer;

  private final Budget budget;

  private Estimate(
      Symbol variable, Map<Symbol, Rational> values, Map<Symbol, Double> outer, Budget budget) {
    this.variable = variable;
    this.outer = outer;
    this.values = values;
    this.budget = budget;
  }

  /** The expression as a function of the variable, with the other symbols at the given values. */
  public static DoubleUnaryOperator of(
      Expr expression, Symbol variable, Map<Symbol, Rational> values, Budget budget) {
    return new Estimate(variable, values, Map.of(), budget).charged(expression);
  }

  private DoubleUnaryOperator charged(Expr expression) {
    DoubleUnaryOperator function = compile(expression);
    long cost = 1L + size() / 16;
    return x -> {
      budget.spend(cost);
      return function.applyAsDouble(x);
    };
  }

  /** Sums are not compensated here, for speed, and an odd root of a negative number is real. */
  @Override
  protected DoubleUnaryOperator translate(Expr node) {
    if (node instanceof Symbol symbol) {
      return symbol.equals(variable)
          ? x -> x
          : outer.containsKey(symbol)
              ? fixed(outer.get(symbol))
              : super.translate(values.containsKey(symbol) ? values.get(symbol) : symbol);
    } else if (node == Constant.EULER_GAMMA) {
      return fixed(SpecialFunctions.eulerGamma(SPECIAL_PRECISION).doubleValue());
    } else if (node == Constant.INFINITY) {
      return fixed(Double.POSITIVE_INFINITY);
    } else if (Binding.binds(node)) {

      return x -> integralOrSum(Binding.of(node).orElseThrow(), x);
    } else if (node instanceof Call call && call.is(Function.GIVEN)) {
      return compile(StandIn.of(call));
    } else if (node instanceof Product && node.calls(Function.HEAVISIDE)) {
      DoubleUnaryOperator product = super.translate(node);
      return x ->
          StepValues.isSwitchedOff(node, step -> compile(step).applyAsDouble(x) == 0)
              ? 0
              : product.applyAsDouble(x);
    } else if (node.base().is(Function.GAMMA) && node.exponent().equals(Rational.MINUS_ONE)) {
      DoubleUnaryOperator z = compile(node.base().parts().get(0));
      DoubleUnaryOperator gamma = compile(node.base());
      return x -> isPoleOfGamma(z.applyAsDouble(x)) ? 0 : 1 / gamma.applyAsDouble(x);
    } else if (node instanceof Power) {
      return power(
          compile(node.base()),
          compile(node.exponent()),
          node.exponent() instanceof Rational p && p.denominator().testBit(0),
          node.exponent() instanceof Rational p && p.numerator().testBit(0));
    } else if (node instanceof Sum) {
      return node.parts().stream()
          .map(this::compile)
          .reduce((f, g) -> x -> f.applyAsDouble(x) + g.applyAsDouble(x))
          .orElseThrow();
    }
    return super.translate(node);
  }

  private double integralOrSum(Binding binding, double x) {
    Map<Symbol, Double> around = new HashMap<>(outer);
    around.put(variable, x);
    DoubleUnaryOperator body =
        new Estimate(binding.letter(), values, around, budget).charged(binding.body());
    double from = compile(binding.from()).applyAsDouble(x);
    double to = compile(binding.to()).applyAsDouble(x);
    return binding.function() == Function.SUM
        ? RoughCalculus.sum(body, from, to)
        : RoughCalculus.integral(body, from, to);
  }

  private static DoubleUnaryOperator power(
      DoubleUnaryOperator base, DoubleUnaryOperator exponent, boolean oddRoot, boolean oddPower) {
    return x -> {
      double b = base.applyAsDouble(x);
      double p = exponent.applyAsDouble(x);
      if (p == -1 || p == 2 || p == 0.5) {
        return p == -1 ? 1 / b : p == 2 ? b * b : Math.sqrt(b);
      }
      return b < 0 && oddRoot ? (oddPower ? -1 : 1) * StrictMath.pow(-b, p) : StrictMath.pow(b, p);
    };
  }

  @Override
  protected DoubleUnaryOperator otherFunction(Call call, DoubleUnaryOperator u) {
    return switch (call.function()) {
      case SIGN -> u.andThen(Math::signum);
      case HEAVISIDE -> u.andThen(value -> (1 + Math.signum(value)) / 2);
      case DIRAC, DIRAC_DERIVATIVE -> fixed(0);
      case FLOOR -> u.andThen(Math::floor);
      case RE -> u;
      case HYPER -> x -> hypergeometric(call, x);
      case GAMMA -> x -> gamma(call, u.applyAsDouble(x), x);
      case IM, POLYROOT, VALUE_AT, DERIVATIVE, INTEGRAL, CASES, LAPLACE, INVERSE_LAPLACE, MATRIX ->
          fixed(Double.NaN);
      default -> x -> special(call, x);
    };
  }

  /** By the recurrence at the whole numbers and their halves, which the terms of sums ask for. */
  private double gamma(Call call, double z, double x) {
    if (2 * z != Math.rint(2 * z) || isPoleOfGamma(z) || Math.abs(z) > 1000) {
      return special(call, x);
    }
    double value = z == Math.rint(z) ? 1 : Math.sqrt(Math.PI);
    for (double factor = z - 1; factor > 0; factor--) {
      value *= factor;
    }
    for (double divisor = z; divisor < 0; divisor++) {
      value /= divisor;
    }
    return value;
  }

  private static boolean isPoleOfGamma(double z) {
    return z <= 0 && z == Math.rint(z);
  }

  /** The series, where it settles within a few hundred terms. */
  private double hypergeometric(Call call, double x) {
    double z = compile(call.argument()).applyAsDouble(x);
    double sum = 0;
    double term = 1;
    for (int k = 0; k < 400 && Double.isFinite(term); k++) {
      sum += term;
      term *= z / (k + 1);
      for (int list = 0; list < 2; list++) {
        for (Expr parameter : call.parts().get(list).parts()) {
          double value = compile(parameter).applyAsDouble(x) + k;
          term = list == 0 ? term * value : term / value;
        }
      }
      if (Math.abs(term) <= 1e-17 * Math.abs(sum)) {
        return sum;
      }
    }
    return Double.NaN;
  }

  private double special(Call call, double x) {
    double[] arguments =
        call.parts().stream().mapToDouble(part -> compile(part).applyAsDouble(x)).toArray();
    double furthest =
        call.has(variable) && !call.is(ERF) ? 30 : Double.MAX_VALUE; // series are slow far out
    if (!Arrays.stream(arguments).allMatch(argument -> Math.abs(argument) < furthest)) {
      return Double.NaN;
    }
    budget.spend(200);
    try {
      Complex value =
          SpecialFunctions.value(
              call.function(),
              Arrays.stream(arguments)
                  .mapToObj(argument -> Complex.of(Ball.exactly(argument)))
                  .toList(),
              SPECIAL_PRECISION);
      return value.isReal() ? value.re().doubleValue() : Double.NaN;
    } catch (IndeterminateException singular) {
      return Double.NaN;
    }
  }
}
