package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.HYPER;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import java.util.List;
import java.util.Optional;

/**
 * xᵐ(a + bxⁿ)ᵖ and xᵐe^(bxⁿ), integrated term by term as series. This is for those that no
 * elementary function integrates, so it comes last.
 */
final class HypergeometricForms implements Rule {
  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    Expr power =
        Expr.product(f.factors().stream().filter(factor -> factor.base().equals(x)).toList());
    Expr other = f.over(power);
    Expr inner = other.is(EXP) ? other.parts().get(0) : other.base();
    Expr varying = Expr.sum(inner.terms().stream().filter(term -> term.has(x)).toList());
    Expr n =
        varying.isZero() ? ZERO : Simplifier.normal(varying.derivative(x).times(x).over(varying));
    Expr raised = power.equals(ONE) ? ONE : power.exponent().plus(ONE);
    if (!(n instanceof Rational degree)
        || degree.isZero()
        || !(raised.over(n) instanceof Rational s)
        || s.isInteger()) {
      return Optional.empty();
    }
    Expr constant = inner.minus(varying);
    Expr front = x.pow(raised).over(raised);
    Tuple lower = new Tuple(List.of(s.add(ONE)));
    if (other.is(EXP)) {
      return Optional.of(
          front.times(EXP.of(constant)).times(HYPER.of(new Tuple(List.of(s)), lower, varying)));
    }
    // By Chebyshev's theorem the other cases are elementary.
    return other.exponent() instanceof Rational p
            && !p.isInteger()
            && !p.add(s).isInteger()
            && !constant.isZero()
            && Rule.sign(constant) > 0
        ? Optional.of(
            front
                .times(constant.pow(p))
                .times(
                    HYPER.of(
                        new Tuple(List.of(p.negate(), s)), lower, varying.over(constant).negate())))
        : Optional.empty();
  }
}
