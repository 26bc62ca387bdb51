package dev.wronski.notation.formula;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Factorials and finite products, written with the gamma function. */
final class Factorials {
  private Factorials() {}

  static Expr of(Expr n) {
    return Call.asGiven(GAMMA, new Sum(List.of(n, ONE)));
  }

  static Expr binomial(Expr n, Expr k) {
    return new Product(
        List.of(
            of(n), new Power(new Product(List.of(of(k), of(Sum.difference(n, k)))), MINUS_ONE)));
  }

  /** The double factorial n(n − 2)(n − 4)…; empty unless it is plain whether n is even or odd. */
  static Optional<Expr> skipping(Expr n) {
    Expr whole = n.canonical();
    if (isEven(whole)) {
      return Optional.of(
          TWO.pow(Expansion.of(whole.over(2)))
              .times(GAMMA.of(Expansion.of(whole.over(2)).plus(ONE))));
    }
    // (2m − 1)!! = (2m)!/(2^m m!)
    Expr m = Expansion.of(whole.plus(ONE).over(2));
    return isEven(whole.plus(ONE))
        ? Optional.of(GAMMA.of(whole.plus(TWO)).over(TWO.pow(m).times(GAMMA.of(m.plus(ONE)))))
        : Optional.empty();
  }

  private static boolean isEven(Expr n) {
    return Expansion.of(n.over(2)).terms().stream()
        .allMatch(term -> term.coefficient().isInteger());
  }

  /** The product over an index; empty unless each factor is a power of something linear in it. */
  static Optional<Expr> product(Expr term, Symbol index, Expr first, Expr last) {
    Expr count = last.minus(first).plus(ONE);
    List<Expr> results = new ArrayList<>();
    for (Expr factor : term.factors()) {
      Expr slope = factor.base().derivative(index);
      if (slope.has(index) || factor.exponent().has(index)) {
        return Optional.empty();
      } else if (slope.isZero()) {
        results.add(factor.pow(count));
      } else {
        Expr start = Expansion.of(factor.base().substitute(index, first).over(slope));
        results.add(
            slope
                .pow(count)
                .times(GAMMA.of(start.plus(count)))
                .over(GAMMA.of(start))
                .pow(factor.exponent()));
      }
    }
    return Optional.of(Expr.product(results));
  }
}
