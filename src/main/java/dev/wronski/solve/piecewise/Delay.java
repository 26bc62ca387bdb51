package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Tried;
import dev.wronski.solve.form.Forms;
import java.util.List;
import java.util.stream.Stream;

/** Lays out a formula in the distance from a place, as books write 1 - cos(t - 1). */
record Delay(Symbol x, Expr place) {
  /** The canonical formula in terms of the distance, for which the variable then stands. */
  Expr toDistance(Expr formula) {
    return Shift.reduced(formula.substitute(x, x.plus(place)));
  }

  /** A formula in the distance, written in the variable again in the shorter of two ways. */
  Expr fromDistance(Expr formula) {
    Expr delayed = delayed(formula);
    return Forms.shortest(Stream.of(delayed, Layout.tidy(Shift.reduced(delayed.canonical()), x)));
  }

  /** A formula in the distance, with the distance written out and the layout kept. */
  Expr delayed(Expr node) {
    if (node instanceof Call || node.equals(x)) {
      Expr moved = node.substitute(x, x.minus(place));
      return Forms.shortest(Stream.of(moved, moved.map(Expansion::of)));
    }
    return node.mapAsGiven(this::delayed);
  }

  /** A canonical formula in the variable, laid out. */
  Expr tidy(Expr formula) {
    Expr plain = Layout.tidy(formula, x);
    Expr shortest =
        Tried.ifDefined(() -> fromDistance(Layout.tidy(Expansion.of(toDistance(formula)), x)))
            .map(delayed -> Forms.shortest(Stream.of(delayed, plain)))
            .orElse(plain);
    // Exponentials from two different pieces make no hyperbolic function.
    return isHyperbolic(shortest) && !isHyperbolic(formula)
        ? Expansion.of(Shift.reduced(formula))
        : shortest;
  }

  private static boolean isHyperbolic(Expr formula) {
    return formula.anyMatch(node -> node instanceof Call call && call.function().isHyperbolic());
  }

  /** A sum with the constant that its terms share taken out, if that is shorter. */
  Expr gathered(Expr formula) {
    List<Expr> weights =
        formula.terms().stream()
            .map(term -> Forms.factorsWhere(term.canonical(), factor -> !factor.has(x)))
            .toList();
    Expr letters = weights.get(0).withoutCoefficient();
    if (weights.size() < 2
        || !weights.stream().allMatch(weight -> weight.withoutCoefficient().equals(letters))) {
      return formula;
    }
    boolean allNegative = weights.stream().allMatch(weight -> weight.coefficient().signum() < 0);
    Expr common = letters.times(Forms.content(weights)).times(allNegative ? -1 : 1);
    Expr rest =
        new Sum(formula.terms().stream().map(term -> term.canonical().over(common)).toList());
    Expr product = new Product(Stream.concat(common.factors().stream(), Stream.of(rest)).toList());
    return common.equals(ONE) || Simplifier.length(product) > Simplifier.length(formula) + 2
        ? formula
        : product;
  }
}
