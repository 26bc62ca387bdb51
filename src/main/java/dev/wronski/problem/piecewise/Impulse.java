package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Function.DIRAC;
import static dev.wronski.algebra.Function.DIRAC_DERIVATIVE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;

/**
 * The term weight · δ⁽ᵒʳᵈᵉʳ⁾(x - at).
 *
 * @param weight free of the variable. An unknown in it stands for its value at that place.
 */
public record Impulse(Expr at, int order, Expr weight) {
  public Expr expression(Symbol variable) {
    Expr distance = variable.minus(at);
    return weight.times(
        order == 0 ? DIRAC.of(distance) : DIRAC_DERIVATIVE.of(Rational.of(order), distance));
  }
}
