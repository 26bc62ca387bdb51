package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes an eigenfunction, which is fixed only up to a factor, in its plainest form. */
record Eigenfunctions(Symbol x) {
  /** With no common factor and no fraction in its weights, and what its terms share taken out. */
  Expr plain(Expr function) {
    if (Switches.occurIn(function, x)) {
      return Piecewise.of(function, NumberLine.of(x)).asSteps().canonical();
    } else if (function.calls(COSH) && function.calls(SINH)) {
      // cosh x + sinh x is an exponential.
      Expr joined =
          Forms.factorsWhere(
              Simplifier.factor(Trigonometry.toSineAndCosine(function)), factor -> factor.has(x));
      if (joined.is(EXP) || joined.equals(ONE)) {
        return joined;
      }
    }
    Map<Expr, Expr> weights = Expansion.collect(function, factor -> factor.has(x));
    List<Expr> shapes = List.copyOf(weights.keySet());
    Expr shared =
        Forms.factorsWhere(
            shapes.get(0),
            factor -> shapes.stream().allMatch(shape -> shape.factors().contains(factor)));
    return shared.times(
        combined(
            List.copyOf(weights.values()),
            shapes.stream().map(shape -> shape.over(shared)).toList()));
  }

  /** The combination of functions that stay whole, with the weights scaled likewise. */
  Expr combined(List<Expr> weights, List<Expr> functions) {
    List<Expr> whole = withoutFractions(weights);
    Rational content =
        Forms.content(whole.stream().flatMap(weight -> weight.terms().stream()).toList());
    List<Expr> terms = new ArrayList<>();
    for (int k = 0; k < whole.size(); k++) {
      Expr weight = Expansion.of(whole.get(k).times(content.reciprocal()));
      terms.add(
          isNegated(weight)
              ? weight.negate().times(functions.get(k)).negate()
              : weight.times(functions.get(k)));
    }
    Expr sum = Expr.sum(terms);
    return isNegated(sum) ? sum.negate() : sum;
  }

  private static List<Expr> withoutFractions(List<Expr> weights) {
    Expr scale =
        weights.stream().filter(weight -> !weight.isZero()).findFirst().orElse(ONE).pow(-1);
    for (Expr weight : weights) {
      scale = scale.times(Simplifier.ratio(weight.times(scale)).denominator());
    }
    Expr common = scale;
    return weights.stream().map(weight -> Simplifier.normal(weight.times(common))).toList();
  }

  private static boolean isNegated(Expr sum) {
    return sum.terms().get(0).coefficient().signum() < 0;
  }
}
