package dev.wronski.solve;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Arranges solutions as a textbook does. The results are for showing: they are not canonical. */
public final class Layout {
  private Layout() {}

  /** Σ Cᵢyᵢ + particular, as in e^x(C1 cos x + C2 sin x) + (C3 + C4 x)e^(2x) + x. */
  public static Expr superposition(
      List<Symbol> constants, List<Expr> basis, Expr particular, Symbol x) {
    List<Expr> members =
        IntStream.range(0, basis.size())
            .mapToObj(i -> constants.get(i).times(basis.get(i)))
            .toList();
    List<Expr> terms = grouped(members, x, false);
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
    Region anywhere = new Region(x, Double.NaN);
    List<Expr> basis =
        used.stream()
            .map(constant -> Superposition.member(function.derivative(constant), anywhere))
            .toList();
    Expr particular = Forms.without(used, function);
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
    for (Map.Entry<Expr, Expr> term : weights.entrySet()) {
      Expr shape = term.getKey();
      Expr weight = term.getValue();
      Expr exponential = Forms.factorsWhere(shape, factor -> factor.is(EXP));
      if (!exponential.is(EXP) || !joined.containsKey(shape)) {
        continue;
      }
      Expr angle = exponential.parts().get(0).derivative(x).times(x);
      Expr partner = shape.over(EXP.of(angle.times(2)));
      Expr other = joined.get(partner);
      if (other == null || angle.coefficient().signum() <= 0 || angle.derivative(x).has(x)) {
        continue;
      }
      boolean even = Simplifier.isZero(weight.minus(other));
      if (even || Simplifier.isZero(weight.plus(other))) {
        joined.keySet().removeAll(List.of(shape, partner));
        Expr pair = shape.over(EXP.of(angle)).times((even ? COSH : SINH).of(angle));
        joined.merge(pair, weight.times(2), Expr::plus);
      }
    }
    return joined;
  }

  private static boolean hasCall(Expr expression, Symbol x) {
    return expression.anyMatch(node -> node instanceof Call && node.has(x));
  }

  /** The terms with each exponential taken out of those that share it. */
  private static List<Expr> grouped(List<Expr> terms, Symbol x, boolean clearFractions) {
    List<Expr> result = new ArrayList<>();
    Predicate<Expr> isExponential =
        factor -> (factor.is(EXP) || factor.exponent().has(x)) && factor.has(x);
    for (Map.Entry<Expr, List<Expr>> group : groupBy(terms, isExponential).entrySet()) {
      Expr exponential = group.getKey();
      List<Expr> members = group.getValue();
      Rational content = clearFractions && !exponential.equals(ONE) ? content(members) : ONE;
      List<Expr> scaled =
          members.stream().map(member -> member.times(content.reciprocal())).toList();
      List<Expr> inner = groupedByWave(scaled, x, clearFractions);
      if (exponential.equals(ONE)) {
        result.addAll(inner);
      } else if (inner.size() == 1 && members.size() == 1) {
        result.add(members.get(0).times(exponential));
      } else if (inner.size() == 1 || inner.stream().noneMatch(term -> hasCall(term, x))) {
        result.add(new Product(List.of(content, Sum.asGiven(inner), exponential)));
      } else {
        result.add(new Product(List.of(content, exponential, Sum.asGiven(inner))));
      }
    }
    return result;
  }

  /** The terms with each sine, cosine or other function taken out of those that share it. */
  private static List<Expr> groupedByWave(List<Expr> terms, Symbol x, boolean sorted) {
    List<Expr> result = new ArrayList<>();
    for (Map.Entry<Expr, List<Expr>> group :
        groupBy(terms, factor -> hasCall(factor, x)).entrySet()) {
      Expr wave = group.getKey();
      List<Expr> weights = sorted ? Expr.sum(group.getValue()).terms() : group.getValue();
      if (wave.equals(ONE) || weights.size() == 1) {
        weights.forEach(weight -> result.add(wave.equals(ONE) ? weight : weight.times(wave)));
      } else {
        result.add(new Product(List.of(new Sum(weights), wave)));
      }
    }
    return result;
  }

  private static Rational content(List<Expr> terms) {
    Rational size = Forms.content(terms);
    return terms.stream().allMatch(term -> term.coefficient().signum() < 0) ? size.negate() : size;
  }

  /** The terms without their factors of one kind, under the product of those factors. */
  private static Map<Expr, List<Expr>> groupBy(List<Expr> terms, Predicate<Expr> kind) {
    Map<Expr, List<Expr>> groups = new LinkedHashMap<>();
    for (Expr term : terms) {
      groups
          .computeIfAbsent(Forms.factorsWhere(term, kind), key -> new ArrayList<>())
          .add(Forms.factorsWhere(term, kind.negate()));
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
