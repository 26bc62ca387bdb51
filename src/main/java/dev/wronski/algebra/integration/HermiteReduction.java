package dev.wronski.algebra.integration;

import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;

/** Lowers the power of a squarefree p in a denominator: a/pᵏ = (derived/pᵏ⁻¹)' + rest/pᵏ⁻¹. */
@Internal
public record HermiteReduction(Polynomial derived, Polynomial rest) {
  /** With a = s·p + t·p', derived is -t/(k - 1) and rest is s + t'/(k - 1). */
  public static HermiteReduction of(Polynomial a, Polynomial p, int k) {
    Polynomial t = a.overModulo(p.derivative(), p);
    Polynomial derived = t.times(Rational.of(-1, k - 1L));
    return new HermiteReduction(
        derived, a.minus(t.times(p.derivative())).divide(p).quotient().minus(derived.derivative()));
  }
}
