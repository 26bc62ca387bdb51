package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.form.Forms;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Joins the terms that Leibniz's rule leaves, which differ by whole steps in their Γ and their
 * powers. The three terms for x² ln x come to 2(-1)^(n - 1) Γ(n - 2) x^(2 - n).
 */
record LikeTerms(Symbol n) {
  private static final int MOST_STEPS = 30;

  /** The canonical sum with its like terms joined, if that is shorter. */
  Expr joined(Expr closed) {
    if (!(closed instanceof Sum)) {
      return closed;
    }
    Map<Expr, List<Expr>> kinds =
        closed.terms().stream()
            .collect(Collectors.groupingBy(this::kind, LinkedHashMap::new, Collectors.toList()));
    return Expr.sum(
        kinds.values().stream()
            .map(
                terms ->
                    Forms.shortest(
                        Stream.of(
                            Expr.sum(terms),
                            terms.size() == 1 || isOfPolynomial(terms.get(0))
                                ? Expr.sum(terms)
                                : sum(terms))))
            .toList());
  }

  /** The terms of a polynomial stay apart, since each vanishes from an order of its own on. */
  private boolean isOfPolynomial(Expr term) {
    return kind(term).has(GAMMA.of(n.negate()));
  }

  private boolean isGamma(Expr factor) {
    return factor.base().is(GAMMA) && factor.has(n);
  }

  private boolean isPower(Expr factor) {
    return factor.exponent().has(n);
  }

  /** The argument of a Γ, or the exponent of a power. */
  private Expr place(Expr factor) {
    return Expansion.of(isGamma(factor) ? factor.base().parts().get(0) : factor.exponent());
  }

  private Rational steps(Expr factor) {
    return place(factor).terms().stream()
        .filter(Rational.class::isInstance)
        .map(Expr::coefficient)
        .findFirst()
        .orElse(ZERO)
        .floor();
  }

  /** The factor, moved by so many whole steps. */
  private Expr moved(Expr factor, Rational by) {
    Expr place = place(factor).plus(by);
    return isGamma(factor) ? GAMMA.of(place).pow(factor.exponent()) : factor.base().pow(place);
  }

  private Expr kind(Expr term) {
    return Forms.eachFactor(
        term,
        factor ->
            isGamma(factor) || isPower(factor)
                ? moved(factor, steps(factor).negate())
                : factor instanceof Call ? factor : ONE);
  }

  private Expr sum(List<Expr> terms) {
    Expr common =
        Forms.eachFactor(
            terms.get(0),
            factor ->
                isGamma(factor) || isPower(factor)
                    ? lowest(factor, terms)
                    : factor instanceof Call ? factor : ONE);
    Expr weight =
        Simplifier.factor(
            Expr.sum(
                terms.stream()
                    .map(term -> Gammas.reduced(term).over(Gammas.reduced(common)))
                    .toList()));
    Expr result = common.times(weight);
    for (int k = 0; k < MOST_STEPS; k++) {
      Expr product = result;
      Optional<Expr> gamma =
          product.factors().stream()
              .filter(factor -> factor.is(GAMMA) && product.factors().contains(place(factor)))
              .filter(this::isGamma)
              .findFirst();
      if (gamma.isEmpty()) {
        break;
      }
      result = product.over(gamma.get()).over(place(gamma.get())).times(moved(gamma.get(), ONE));
    }
    return withSignInPower(result);
  }

  /** Of the factors like this one, that of which all the others are multiples by a polynomial. */
  private Expr lowest(Expr factor, List<Expr> terms) {
    Comparator<Expr> bySteps = Comparator.comparing(this::steps);
    return terms.stream()
        .flatMap(term -> term.factors().stream())
        .filter(other -> (isGamma(other) || isPower(other)) && kind(other).equals(kind(factor)))
        .min(isGamma(factor) && Forms.isDivisor(factor) ? bySteps.reversed() : bySteps)
        .orElse(factor);
  }

  /** -(-1)^(n + 2) is (-1)^(n - 1). */
  private Expr withSignInPower(Expr product) {
    Expr sign =
        Forms.factorsWhere(product, factor -> factor.base().equals(MINUS_ONE) && isPower(factor));
    if (!(sign instanceof Power)) {
      return product;
    }
    boolean isOdd = steps(sign).numerator().testBit(0) != product.coefficient().signum() < 0;
    return Forms.factorsWhere(product, factor -> !factor.equals(sign))
        .times(product.coefficient().signum())
        .times(moved(sign, steps(sign).negate().minus(isOdd ? ONE : ZERO).coefficient()));
  }
}
