package dev.wronski.algebra;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** The term as constant · e^(rate·v) · rest, where the rest has no such factor left. */
@Internal
public record ExponentialTerm(Expr constant, Expr rate, Expr rest) {
  public static ExponentialTerm of(Expr term, Symbol v) {
    List<Expr> constant = new ArrayList<>();
    List<Expr> rate = new ArrayList<>();
    List<Expr> rest = new ArrayList<>();
    for (Expr factor : term.factors()) {
      boolean isPower = !factor.base().has(v) && Signs.assuming(factor.base(), any -> true) > 0;
      if (!factor.has(v)) {
        constant.add(factor);
      } else if (factor.is(EXP) || isPower) {
        Expr exponent = isPower ? factor.exponent() : factor.parts().get(0);
        UnaryOperator<Expr> raised = isPower ? factor.base()::pow : EXP::of;
        for (Expr part : Expansion.of(exponent).terms()) {
          if (!part.has(v)) {
            constant.add(raised.apply(part));
          } else if (part.factors().contains(v) && !part.over(v).has(v)) {
            rate.add(part.over(v).times(isPower ? LOG.of(factor.base()) : ONE));
          } else {
            rest.add(raised.apply(part));
          }
        }
      } else {
        rest.add(factor);
      }
    }
    return new ExponentialTerm(Expr.product(constant), Expr.sum(rate), Expr.product(rest));
  }
}
