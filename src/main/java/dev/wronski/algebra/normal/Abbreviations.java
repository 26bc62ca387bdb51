package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.MINUS_ONE;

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

/** Small rewritings that make a formula look as it would in a book. */
public final class Abbreviations {
  private Abbreviations() {}

  /** Writes sin/cos as tan, cos/sin as cot, and u·sign(u) as |u|. */
  public static Expr ofProduct(Expr node) {
    Expr result = node instanceof Product ? absolute(node) : node;
    for (Expr factor : result.factors()) {
      if (factor.base() instanceof Call sine
          && sine.is(SIN)
          && factor.exponent() instanceof Rational power
          && power.isInteger()) {
        Expr cosine = COS.of(sine.argument()).pow(power.negate());
        if (result.factors().contains(cosine)) {
          result =
              result
                  .over(factor)
                  .over(cosine)
                  .times((power.signum() > 0 ? TAN : COT).of(sine.argument()).pow(power.abs()));
        }
      }
    }
    return result;
  }

  /** Writes √(x - 1)√(x + 1) as √(x² - 1), which is also real for negative x; and 2ˣ5ˣ as 10ˣ. */
  public static Expr withRootsJoined(Expr node) {
    if (node instanceof Sum
        && node.terms().stream()
            .allMatch(term -> term.is(LOG) && term.parts().get(0) instanceof Rational)) {
      return LOG.of(Expr.product(node.terms().stream().map(term -> term.parts().get(0)).toList()));
    } else if (!(node instanceof Product)) {
      return node;
    }
    Map<Expr, List<Expr>> bases = new LinkedHashMap<>();
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : node.factors()) {
      if (factor.exponent() instanceof Rational power
          && !power.isInteger()
          && factor.anyMatch(Symbol.class::isInstance)) {
        bases.computeIfAbsent(power, key -> new ArrayList<>()).add(factor.base());
      } else if (factor.base() instanceof Rational number
          && number.signum() > 0
          && !(factor.exponent() instanceof Rational)) {
        bases.computeIfAbsent(factor.exponent(), key -> new ArrayList<>()).add(number);
      } else {
        factors.add(factor);
      }
    }
    if (bases.values().stream().allMatch(list -> list.size() == 1)) {
      return node;
    }
    bases.forEach(
        (power, list) -> {
          Expr joined = Expr.product(list);
          Expr expanded = list.size() == 1 ? joined : Expansion.of(joined);
          factors.add(
              (Simplifier.length(expanded) <= Simplifier.length(joined) ? expanded : joined)
                  .pow(power));
        });
    return Expr.product(factors);
  }

  /** Writes -(x - 1)/y as (1 - x)/y. */
  static Expr withoutLeadingMinus(Expr product) {
    if (product.coefficient().signum() < 0) {
      for (Expr factor : product.factors()) {
        if (factor.base() instanceof Sum sum
            && factor.exponent() instanceof Rational power
            && power.abs().isOne()
            && sum.negate().terms().get(0).coefficient().signum() > 0) {
          return product.over(factor).times(MINUS_ONE).times(sum.negate().pow(power));
        }
      }
    }
    return product;
  }

  /** Writes u·sign(u) as |u| again. */
  static Expr absolute(Expr product) {
    Expr result = product;
    for (Expr factor : product.factors()) {
      if (factor.is(SIGN)
          && (product.factors().contains(factor.parts().get(0))
              || product.factors().contains(factor.parts().get(0).pow(-1)))) {
        int power = product.factors().contains(factor.parts().get(0)) ? 1 : -1;
        result =
            result
                .over(factor)
                .times(ABS.of(factor.parts().get(0)).over(factor.parts().get(0)).pow(power));
      }
    }
    return result;
  }

  /** exp(u), written as b^v if u = v·log(b). */
  public static Expr asPower(Expr u) {
    return u.factors().stream()
        .filter(factor -> factor.is(LOG))
        .findFirst()
        .map(log -> log.parts().get(0).pow(u.over(log)))
        .orElseGet(() -> EXP.of(u));
  }
}
