package dev.wronski.algebra.canonical;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds canonical sums. */
public final class Sums {
  private Sums() {}

  public static Expr of(List<? extends Expr> terms) {
    if (terms.size() == 1) {
      return terms.get(0);
    }
    Budget.stopIfInterrupted();
    Map<Expr, Rational> collected = new LinkedHashMap<>();
    for (Expr term : terms) {
      collect(term, ONE, collected);
    }
    List<Expr> result = new ArrayList<>();
    collected.forEach(
        (term, coefficient) -> {
          if (!coefficient.isZero()) {
            result.add(Products.scaled(coefficient, term));
          }
        });
    result.sort(CanonicalOrder::ofTerms);
    if (result.size() == 2
        && result.get(0).coefficient().signum() < 0
        && result.get(1).coefficient().signum() > 0) {
      Collections.swap(result, 0, 1); // 1 - x, as books write it
    }
    return Sum.asGiven(result);
  }

  private static void collect(Expr term, Rational scale, Map<Expr, Rational> collected) {
    Rational coefficient = scale.multiply(term.coefficient());
    Expr rest = term.withoutCoefficient();
    if (rest instanceof Sum sum) {
      for (Expr inner : sum.terms()) {
        collect(inner, coefficient, collected);
      }
    } else {
      collected.merge(rest, coefficient, Rational::add);
    }
  }
}
