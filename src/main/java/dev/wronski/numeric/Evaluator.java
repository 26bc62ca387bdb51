package dev.wronski.numeric;

import static dev.wronski.algebra.Function.HYPER;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Definitions;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.special.SpecialFunctions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Starts evaluations that share one budget and remember the special values already computed. */
public final class Evaluator {
  private record Request(Call call, List<Complex> arguments, int precision) {}

  /** Γ of a whole number up to 2 to this power is worked out as a factorial. */
  private static final int FACTORIAL_BITS = 12;

  private final Budget budget;
  private final List<Ball> factorials = new ArrayList<>(List.of(Ball.ONE));
  private final Map<Request, Complex> specialValues = new HashMap<>();
  private final Map<List<Object>, List<Complex>> roots = new HashMap<>();

  private final IdentityHashMap<Expr, Boolean> constancy = new IdentityHashMap<>();
  private final IdentityHashMap<Call, Optional<Expr>> definitions = new IdentityHashMap<>();
  private final Map<List<Object>, Known> values = new HashMap<>();
  private final Map<List<Integer>, GaussLegendre> rules = new HashMap<>();

  public Evaluator(Budget budget) {
    this.budget = budget;
  }

  /**
   * An evaluation at one point.
   *
   * @param values the series of each symbol, and of any number that is to be taken as inexact
   * @param terms how many Taylor coefficients are wanted
   * @param mayLeaveReals which subexpressions may be complex although their arguments are real;
   *     those without symbols always may
   */
  public Evaluation at(
      Map<? extends Expr, Series> values, int terms, int precision, Predicate<Expr> mayLeaveReals) {
    return new Evaluation(this, values, terms, precision, mayLeaveReals, new Scale());
  }

  /** The value of an expression without symbols. */
  public Complex value(Expr constant, int precision) {
    return at(Map.of(), 1, precision, node -> true).of(constant).value();
  }

  /** The value of a part, with the sizes met on the way to it. */
  record Known(Series value, Scale scale) {}

  boolean isConstant(Expr node) {
    Boolean constant = constancy.get(node);
    if (constant == null) {
      constant = !(node instanceof Symbol) && node.parts().stream().allMatch(this::isConstant);
      constancy.put(node, constant);
    }
    return constant;
  }

  /** The value for this key, which holds all that the value depends on. */
  Known remembered(List<Object> key, Supplier<Known> computation) {
    Known known = values.get(key);
    if (known == null) {
      known = computation.get();
      values.put(key, known);
    }
    return known;
  }

  /** An abbreviation's definition, the same tree each time. */
  Optional<Expr> definition(Call call) {
    return definitions.computeIfAbsent(
        call, key -> key.is(Function.GIVEN) ? Optional.of(StandIn.of(key)) : Definitions.of(key));
  }

  GaussLegendre gauss(int degree, int precision) {
    int bits = (precision + 63) / 64 * 64;
    return rules.computeIfAbsent(
        List.of(degree, bits), key -> GaussLegendre.of(degree, bits, budget));
  }

  Budget budget() {
    return budget;
  }

  Complex special(Call call, List<Complex> arguments, int precision) {
    Complex z = arguments.get(arguments.size() - 1);
    if (call.is(Function.GAMMA)
        && z.isExactInteger()
        && z.re().certainSign() > 0
        && z.magnitude() <= FACTORIAL_BITS) {
      return Complex.of(factorial(z.re().nearestInteger().intValue() - 1).round(precision));
    }
    return specialValues.computeIfAbsent(
        new Request(call, arguments, precision),
        request -> {
          budget.spend(2000L * (1 + (long) precision * precision / 65_536));
          if (!call.is(HYPER)) {
            return SpecialFunctions.value(call.function(), arguments, precision);
          }
          int upper = call.parts().get(0).parts().size();
          int last = arguments.size() - 1;
          return SpecialFunctions.hyper(
              arguments.subList(0, upper),
              arguments.subList(upper, last),
              arguments.get(last),
              precision);
        });
  }

  private Ball factorial(int n) {
    while (factorials.size() <= n) {
      budget.spend(1 + factorials.size() / 32);
      Ball last = factorials.get(factorials.size() - 1);
      factorials.add(last.multiply(Ball.of(factorials.size()), Integer.MAX_VALUE));
    }
    return factorials.get(n);
  }

  Complex root(Call polyroot, int precision) {
    List<Rational> coefficients =
        polyroot.parts().get(0).parts().stream().map(Rational.class::cast).toList();
    return roots
        .computeIfAbsent(
            List.of(coefficients, precision),
            key -> {
              budget.spend(
                  100L * coefficients.size() * coefficients.size() * (1 + precision / 256));
              return PolynomialRoots.of(coefficients, precision);
            })
        .get(((Rational) polyroot.argument()).intValue() - 1);
  }
}
