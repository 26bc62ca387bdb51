package dev.wronski.solve;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Arranges solutions as a textbook does. The results are for showing: they are not canonical. */
public final class Layout {
  private Layout() {}

  /** Σ Cᵢyᵢ + particular, as in e^x(C1 cos x + C2 sin x) + (C3 + C4 x)e^(2x) + x. */
  public static Expr superposition(
      List<Symbol> constants, List<Expr> basis, Expr particular, Symbol x) {
    List<Expr> terms =
        new ArrayList<>(
            grouped(
                IntStream.range(0, basis.size())
                    .mapToObj(i -> constants.get(i).times(basis.get(i)))
                    .toList(),
                x,
                false));
    if (!particular.isZero()) {
      terms.addAll(tidy(particular, x).terms());
    }
    return Sum.asGiven(terms);
  }

  /**
   * A function that is linear in the constants, gathered by constant; each absorbs its numerical
   * factor.
   */
  public static Expr linearIn(List<Symbol> constants, Expr function, Symbol x) {
    List<Symbol> used = constants.stream().filter(function::has).toList();
    List<Expr> basis =
        used.stream()
            .map(
                constant ->
                    Superposition.member(function.derivative(constant), new Region(x, Double.NaN)))
            .toList();
    Expr particular =
        function.substitute(
            used.stream().collect(Collectors.toMap(constant -> constant, constant -> ZERO)));
    return superposition(used, basis, Superposition.shortened(particular, basis, x), x);
  }

  /**
   * A function of x with its terms gathered by exponential and by sine and cosine, if that is no
   * longer.
   */
  public static Expr tidy(Expr function, Symbol x) {
    Map<Expr, Expr> weights = Expansion.collect(function, factor -> factor.has(x));
    List<Expr> terms = new ArrayList<>();
    withHyperbolicPairs(weights, x)
        .forEach((shape, weight) -> terms.add(Simplifier.simplify(weight).times(shape)));
    terms.removeIf(Expr::isZero);
    Expr gathered = Sum.asGiven(grouped(terms, x, true));
    return Simplifier.length(gathered) <= Simplifier.length(function) * 5 / 4 + 2
        ? gathered
        : function;
  }

  /** Joins we^(c + ax) ± we^(c - ax) into a cosh or a sinh. */
  private static Map<Expr, Expr> withHyperbolicPairs(Map<Expr, Expr> weights, Symbol x) {
    Map<Expr, Expr> joined = new LinkedHashMap<>(weights);
    weights.forEach(
        (shape, weight) ->
            shape.factors().stream()
                .filter(factor -> factor.is(EXP))
                .findFirst()
                .ifPresent(
                    exponential -> {
                      Expr angle = exponential.parts().get(0).derivative(x).times(x);
                      Expr partner = shape.over(EXP.of(angle.times(2)));
                      Expr other = joined.get(partner);
                      if (other != null
                          && joined.containsKey(shape)
                          && angle.coefficient().signum() > 0
                          && !angle.derivative(x).has(x)) {
                        boolean even = Simplifier.isZero(weight.minus(other));
                        if (even || Simplifier.isZero(weight.plus(other))) {
                          joined.keySet().removeAll(List.of(shape, partner));
                          joined.merge(
                              shape.over(EXP.of(angle)).times((even ? COSH : SINH).of(angle)),
                              weight.times(2),
                              Expr::plus);
                        }
                      }
                    }));
    return joined;
  }

  private static boolean isExponential(Expr factor, Symbol x) {
    return (factor.is(EXP) || factor.exponent().has(x)) && factor.has(x);
  }

  private static List<Expr> grouped(List<Expr> terms, Symbol x, boolean clearFractions) {
    List<Expr> result = new ArrayList<>();
    groupBy(terms, factor -> isExponential(factor, x))
        .forEach(
            (exponential, members) -> {
              Rational content =
                  clearFractions && !exponential.equals(ONE) ? content(members) : ONE;
              List<Expr> inner = new ArrayList<>();
              groupBy(
                      members.stream().map(member -> member.times(content.reciprocal())).toList(),
                      factor -> factor.anyMatch(node -> node instanceof Call && node.has(x)))
                  .forEach(
                      (wave, weights) -> {
                        List<Expr> ordered = clearFractions ? Expr.sum(weights).terms() : weights;
                        inner.addAll(
                            wave.equals(ONE)
                                ? ordered
                                : List.of(
                                    ordered.size() == 1
                                        ? ordered.get(0).times(wave)
                                        : new Product(List.of(new Sum(ordered), wave))));
                      });
              if (exponential.equals(ONE)) {
                result.addAll(inner);
              } else if (inner.size() == 1 && members.size() == 1) {
                result.add(members.get(0).times(exponential));
              } else {
                boolean polynomial =
                    inner.stream()
                        .noneMatch(
                            term -> term.anyMatch(node -> node instanceof Call && node.has(x)));
                result.add(
                    new Product(
                        polynomial || inner.size() == 1
                            ? List.of(content, Sum.asGiven(inner), exponential)
                            : List.of(content, exponential, Sum.asGiven(inner))));
              }
            });
    return result;
  }

  private static Rational content(List<Expr> terms) {
    Rational size = terms.stream().map(Expr::coefficient).reduce(ZERO, Rational::commonMeasure);
    return terms.stream().allMatch(term -> term.coefficient().signum() < 0) ? size.negate() : size;
  }

  /** The terms without their factors of one kind, under the product of those factors. */
  private static Map<Expr, List<Expr>> groupBy(List<Expr> terms, Predicate<Expr> kind) {
    Map<Expr, List<Expr>> groups = new LinkedHashMap<>();
    for (Expr term : terms) {
      Expr key = Expr.product(term.factors().stream().filter(kind).toList());
      groups
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .add(Expr.product(term.factors().stream().filter(kind.negate()).toList()));
    }
    return groups;
  }

  /**
   * An operator applied to a function, in brackets so that it does not print as a quotient, nor a
   * number as the operator's coefficient.
   */
  public static Expr applied(Expr operator, Expr function) {
    boolean merges =
        function instanceof Rational number
            ? !number.isInteger() || number.compareTo(ONE) <= 0
            : function instanceof Product
                || (function.exponent() instanceof Rational power && power.signum() < 0);
    return new Product(
        List.of(
            operator instanceof Sum ? operator : new Sum(List.of(operator)),
            merges ? new Sum(List.of(function)) : function));
  }
}
