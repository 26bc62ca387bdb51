package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes two exponentials whose weights have roots or letters in them with cosh and sinh, whose
 * weights are values that the conditions give: a cosh kx + (b/k) sinh kx, or sinh x/sinh 1.
 *
 * @param points where the conditions are given
 */
record HyperbolicPairs(Symbol t, List<Expr> points, RootsOfLetters roots) {
  /** The ways to write a canonical formula so; none if it has no such pair. */
  Stream<Expr> forms(Expr formula) {
    Map<Expr, Expr> weights = new LinkedHashMap<>();
    List<Expr> rest = new ArrayList<>();
    Expansion.collect(formula.rewrite(this::withExponentials), factor -> factor.has(t))
        .forEach(
            (shape, weight) -> {
              Expr rate = shape.is(EXP) ? Expansion.of(shape.parts().get(0).derivative(t)) : t;
              if (rate.has(t)) {
                rest.add(shape.times(weight));
              } else {
                weights.merge(rate, weight.times(shape.substitute(t, ZERO)), Expr::plus);
              }
            });
    for (Expr high : weights.keySet()) {
      for (Expr low : weights.keySet()) {
        Expr centre = Expansion.of(high.plus(low).over(2));
        Expr spread = Expansion.of(high.minus(centre));
        Expr rising = requireNonNull(weights.get(high));
        Expr falling = requireNonNull(weights.get(low));
        if (isPair(centre, spread)
            && !(rising instanceof Rational && falling instanceof Rational)) {
          weights.keySet().removeAll(List.of(high, low));
          weights.forEach((rate, weight) -> rest.add(weight.times(EXP.of(rate.times(t)))));
          Expr pair =
              rising
                  .times(EXP.of(spread.times(t)))
                  .plus(falling.times(EXP.of(spread.times(t).negate())));
          return ways(pair, spread)
              .map(way -> way.times(EXP.of(centre.times(t))).plus(Expr.sum(rest)));
        }
      }
    }
    return Stream.empty();
  }

  private Expr withExponentials(Expr node) {
    return (node.is(SINH) || node.is(COSH)) && node.has(t)
        ? Trigonometry.toSineAndCosine(node)
        : node;
  }

  /** The rates are opposite, or are the two roots of a quadratic. */
  private static boolean isPair(Expr centre, Expr spread) {
    return !(spread instanceof Sum)
        && spread.coefficient().signum() > 0
        && !spread.has(Constant.I)
        && (centre.isZero() || (!centre.anyMatch(Forms::isRoot) && spread.anyMatch(Forms::isRoot)));
  }

  private Stream<Expr> ways(Expr pair, Expr rate) {
    Expr slope = pair.derivative(t).over(rate);
    Expr a = points.get(0);
    if (points.size() == 1) {
      Expr angle = rate.times(t.minus(a));
      return Stream.of(at(pair, a).times(COSH.of(angle)).plus(at(slope, a).times(SINH.of(angle))));
    }
    Expr b = points.get(1);
    Expr fromA = rate.times(t.minus(a));
    Expr toB = rate.times(b.minus(t));
    Expr whole = rate.times(b.minus(a));
    List<Expr> ways =
        new ArrayList<>(
            List.of(
                at(pair, a)
                    .times(SINH.of(toB))
                    .plus(at(pair, b).times(SINH.of(fromA)))
                    .over(SINH.of(whole)),
                at(pair, a)
                    .times(COSH.of(toB))
                    .plus(at(slope, b).times(SINH.of(fromA)))
                    .over(COSH.of(whole)),
                at(pair, b)
                    .times(COSH.of(fromA))
                    .minus(at(slope, a).times(SINH.of(toB)))
                    .over(COSH.of(whole)),
                at(slope, b)
                    .times(COSH.of(fromA))
                    .minus(at(slope, a).times(COSH.of(toB)))
                    .over(SINH.of(whole))));
    if (at(pair, a).equals(at(pair, b))) {
      ways.add(
          at(pair, a)
              .times(COSH.of(Expansion.of(rate.times(t.minus(a.plus(b).over(2))))))
              .over(COSH.of(whole.over(2))));
    }
    return ways.stream();
  }

  private Expr at(Expr function, Expr point) {
    return roots.shortened(function.substitute(t, point));
  }
}
