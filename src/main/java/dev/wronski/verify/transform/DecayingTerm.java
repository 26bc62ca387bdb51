package dev.wronski.verify.transform;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.PartialExpansion;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The integrand vᵏ e⁻ᶻᵛ w(v), where w is 1, or a sine, a cosine, a sinh or a cosh of a linear
 * function. Then w'' = κw, and two integrations by parts give ∫ e⁻ᶻᵛ w = -e⁻ᶻᵛ (zw + w')/(z² - κ).
 */
record DecayingTerm(Symbol v, int k, Expr z, Expr wave) {
  /**
   * The integral from a place to infinity. Each further integration by parts lowers the power of v.
   */
  Expr beyond(Expr place) {
    List<Expr> primitives = primitives(place);
    List<Expr> terms = new ArrayList<>();
    Rational falling = ONE;
    for (int j = 0; j <= k; j++) {
      if (j == k || !place.isZero()) {
        terms.add(Expr.product(List.of(falling, place.pow(k - j), primitives.get(j))));
      }
      falling = falling.multiply(Rational.of(k - j));
    }
    return place.isZero() ? Expr.sum(terms) : Expr.sum(terms).times(decay(z, place));
  }

  /** The first k + 1 repeated integrals of e⁻ᶻᵛ w from the place on, without their exponential. */
  private List<Expr> primitives(Expr place) {
    if (wave.equals(ONE)) {
      return IntStream.rangeClosed(0, k).mapToObj(j -> z.pow(-1L - j)).toList();
    }
    Expr slope = wave.derivative(v);
    Expr kappa =
        wave.parts().get(0).derivative(v).pow(2).times(wave.is(SIN) || wave.is(COS) ? -1 : 1);
    Expr divisor = z.pow(2).minus(kappa);
    Expr value = PartialExpansion.withArgumentsExpanded(wave.substitute(v, place));
    Expr rate = PartialExpansion.withArgumentsExpanded(slope.substitute(v, place));
    List<Expr> primitives = new ArrayList<>();
    for (int j = 0; j <= k; j++) {
      Expr next = z.times(value).plus(rate);
      rate = j < k ? Expansion.of(z.times(rate).plus(kappa.times(value))) : rate;
      value = j > 0 ? Expansion.of(next) : next;
      primitives.add(value.times(divisor.pow(-1L - j)));
    }
    return primitives;
  }

  /** e^(-rate · time). */
  static Expr decay(Expr rate, Expr time) {
    return EXP.of(Expansion.of(rate.times(time).negate()));
  }
}
