package dev.wronski.algebra.series;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Keeps constants with parameters as products, which is how books print them. A coefficient such as
 * a(a + 1)b(b + 1)/(2c(c + 1)) then grows by a few factors a term, where multiplied out it would
 * soon fill pages.
 */
final class FactoredForm {
  private static final int LARGEST_FACTORED = 400;

  private FactoredForm() {}

  /** A sum of products, with the brackets that all share taken out before the rest is expanded. */
  static Expr ofSum(Expr sum, UnaryOperator<Expr> normal) {
    List<Expr> shared = new ArrayList<>();
    for (Expr factor : sum.terms().get(0).factors()) {
      if (isBracket(factor)) {
        shared.add(
            factor
                .base()
                .pow(
                    sum.terms().stream()
                        .map(term -> powerOf(factor.base(), term))
                        .min(Rational::compareTo)
                        .orElseThrow()));
      }
    }
    Expr common = Expr.product(shared);
    Expr rest = normal.apply(Expr.sum(sum.terms().stream().map(t -> t.over(common)).toList()));
    return common.times(rest.size() <= LARGEST_FACTORED ? Simplifier.factor(rest) : rest);
  }

  /** A product of such forms, with all but its brackets in normal form. */
  static Expr ofProduct(Expr product, UnaryOperator<Expr> normal) {
    Expr brackets = ONE;
    Expr rest = ONE;
    for (Expr factor : product.factors()) {
      if (isBracket(factor)) {
        brackets = brackets.times(factor);
      } else {
        rest = rest.times(factor);
      }
    }
    return brackets.times(normal.apply(rest));
  }

  static boolean isBracket(Expr factor) {
    return factor.base() instanceof Sum
        && factor.exponent() instanceof Rational power
        && power.isInteger()
        && !factor.symbols().isEmpty();
  }

  private static Rational powerOf(Expr base, Expr term) {
    return term.factors().stream()
        .filter(factor -> factor.base().equals(base) && isBracket(factor))
        .map(factor -> (Rational) factor.exponent())
        .findFirst()
        .orElse(Rational.ZERO);
  }
}
