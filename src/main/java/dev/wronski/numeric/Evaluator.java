package dev.wronski.numeric;

import static dev.wronski.algebra.Function.HYPER;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Definitions;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.special.SpecialFunctions;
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

  private final Budget budget;
  private final Map<Request, Complex> specialValues = new HashMap<>();
  private final Map<List<Object>, List<Complex>> roots = new HashMap<>();

  private final IdentityHashMap<Expr, Boolean> constancy = new IdentityHashMap<>();
  private final IdentityHashMap<Call, Optional<Expr>> definitions = new IdentityHashMap<>();
  private final Map<List<Object>, Known> constants = new HashMap<>();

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

  /** The value of a part without symbols, with the sizes met on the way to it. */
  record Known(Series value, Scale scale) {}

  boolean isConstant(Expr node) {
    Boolean constant = constancy.get(node);
    if (constant == null) {
      constant = !(node instanceof Symbol) && node.parts().stream().allMatch(this::isConstant);
      constancy.put(node, constant);
    }
    return constant;
  }

  Known constant(Expr node, int precision, Supplier<Known> computation) {
    List<Object> key = List.of(node, precision);
    Known known = constants.get(key);
    if (known == null) {
      known = computation.get();
      constants.put(key, known);
    }
    return known;
  }

  /** An abbreviation's definition, the same tree each time. */
  Optional<Expr> definition(Call call) {
    return definitions.computeIfAbsent(call, Definitions::of);
  }

  Budget budget() {
    return budget;
  }

  Complex special(Call call, List<Complex> arguments, int precision) {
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
