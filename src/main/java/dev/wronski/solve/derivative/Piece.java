package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** A polynomial times one or more functions with closed forms. */
record Piece(Symbol x, Polynomial polynomial, List<ClosedForm> factors) {
  Expr function() {
    return polynomial
        .at(x)
        .times(Expr.product(factors.stream().map(ClosedForm::function).toList()));
  }

  /** The n-th derivative of the polynomial times the first factor. */
  Expr leading(Expr n) {
    return leibniz(n, i -> factors.get(0).order(n.minus(Rational.of(i))));
  }

  /** Leibniz's rule at n = −s, for a piece that has an integral. */
  Expr integral(int s) {
    return leibniz(Rational.of(-s), i -> factors.get(0).integral(s + i));
  }

  boolean hasIntegral() {
    return regularity().compareTo(Regularity.LOGARITHMIC) <= 0;
  }

  Regularity regularity() {
    return factors.stream()
        .map(ClosedForm::regularity)
        .reduce(factors.size() > 1 ? Regularity.SERIES : Regularity.NORMAL, Regularity::and);
  }

  private Expr leibniz(Expr n, IntFunction<Expr> other) {
    List<Expr> terms = new ArrayList<>();
    Polynomial derivative = polynomial;
    for (int i = 0; !derivative.isZero(); i++) {
      Budget.stopIfInterrupted();
      terms.add(Gammas.binomial(n, i).times(derivative.at(x)).times(other.apply(i)));
      derivative = derivative.derivative();
    }
    List<Expr> shared =
        terms.get(0).factors().stream()
            .filter(f -> f.is(EXP) && terms.stream().allMatch(term -> term.factors().contains(f)))
            .toList();
    Expr common = Expr.product(shared);
    return Expr.sum(terms.stream().map(term -> term.over(common)).toList()).times(common);
  }
}
