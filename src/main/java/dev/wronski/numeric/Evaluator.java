package dev.wronski.numeric;

import static dev.wronski.algebra.Function.HYPER;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Starts evaluations that share one budget and remember the special values already computed. */
public final class Evaluator {
  private record Request(Call call, List<Complex> arguments, int precision) {}

  private final Budget budget;
  private final Map<Request, Complex> specialValues = new HashMap<>();
  private final Map<List<Object>, List<Complex>> roots = new HashMap<>();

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
