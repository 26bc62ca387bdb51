package dev.wronski.numeric;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.Optional;

/**
 * The part of an integral next to an infinite bound, or next to one at which the integrand has no
 * value. The distance σ, from 0 or from that bound, is written as eᵛ, in which powers and
 * logarithms are analytic. A {@link PowerLaw} bounds all that lies beyond a cut, and the cut is
 * moved out until that is negligible. So only an absolutely convergent integral has a value.
 */
final class ImproperEnd {
  /** The range of v grows with the precision, so less of that is used than elsewhere. */
  private static final int MOST_BITS = 224;

  private final Evaluation at;
  private final Symbol distance;
  private final Expr integrand;

  /** 1 if the distance grows towards the end, and −1 if it shrinks. */
  private final int direction;

  private final int bits;

  private ImproperEnd(Evaluation at, Symbol distance, Expr integrand, int direction) {
    this.bits = Math.min(at.precision(), MOST_BITS);
    if (bits < at.precision()) {
      at.scale().noteCutShort();
    }
    // A quotient such as (1 − cos σ)/σ² loses as many bits as σ is small.
    boolean mayCancel =
        direction < 0
            && integrand.anyMatch(
                node -> node.base().has(distance) && node.exponent().coefficient().signum() < 0)
            && integrand.anyMatch(node -> node instanceof Sum && node.has(distance));
    this.at = at.atPrecision(mayCancel ? 2 * bits : bits);
    this.distance = distance;
    this.direction = direction;
    this.integrand = integrand.rewrite(this::withDistanceOutside);
  }

  /** The integral from side·2^size to side·∞. */
  static Series towardsInfinity(Evaluation at, Binding integral, int side, int size) {
    Symbol distance = integral.letter();
    return new ImproperEnd(at, distance, integral.at(distance.times(side)).times(side), 1)
        .beyond(size);
  }

  /** The integral from a singular end to end + side·2^size. */
  static Series from(Evaluation at, Binding integral, Expr end, int side, int size) {
    Symbol distance = Binding.unusedLetter(integral.body(), integral.letter(), end);
    Expr integrand = integral.at(end.canonical().plus(distance.times(side)));
    return new ImproperEnd(at, distance, integrand.times(side), -1).beyond(size);
  }

  /** Takes the dominant power out: (1 − (1 − σ)²)^p is σ^p (2 − σ)^p for a small σ. */
  private Expr withDistanceOutside(Expr node) {
    if (!(node instanceof Power) || node.exponent().has(distance)) {
      return node;
    }
    return Polynomial.in(node.base(), distance)
        .filter(base -> base.degree() > 0)
        .map(base -> direction > 0 ? base.degree() : base.lowestPower())
        .map(
            power ->
                Expansion.of(node.base().over(distance.pow(power)))
                    .pow(node.exponent())
                    .times(distance.pow(node.exponent().times(power))))
        .orElse(node);
  }

  private Series beyond(int size) {
    Optional<Bound> first = Optional.empty();
    for (int octaves = 1; octaves < 16 * bits; octaves += 1 + octaves / 3) {
      int cut = size + direction * octaves;
      Optional<Series> tail = tail(cut);
      if (tail.isPresent()) {
        Bound left = tail.get().upperBound();
        first = Optional.of(first.orElse(left));
        if (!left.exceeds(first.get().scaleByPowerOfTwo(-bits))) {
          return at.arithmetic().add(between(Math.min(size, cut), Math.max(size, cut)), tail.get());
        }
      }
    }
    throw new IndeterminateException("an integral is not known to converge");
  }

  /** If σf ∈ c·wᵈ with d &lt; 0, the rest is ∫ σf dw/w over w ≥ 1, which lies in c/|d|. */
  private Optional<Series> tail(int cut) {
    try {
      PowerLaw.Law law =
          new PowerLaw(at, distance, Ball.ONE.scaleByPowerOfTwo(cut), direction)
              .of(integrand.times(distance));
      if (law.isZero() || law.degree().signum() < 0) {
        Ball decay = Ball.of(law.isZero() ? ONE : law.degree().negate(), bits);
        return Optional.of(law.size().map(c -> c.divide(decay, bits)));
      }
      return Optional.empty();
    } catch (IndeterminateException notYet) {
      return Optional.empty();
    }
  }

  /** The integral over the distances from 2^low to 2^high. */
  private Series between(int low, int high) {
    Expr exponential = EXP.of(distance);
    Expr inLogarithm = integrand.substitute(distance, exponential).times(exponential);
    return new AnalyticPieces(at, inLogarithm, distance)
        .integral(logarithm(low), logarithm(high), bits);
  }

  private Complex logarithm(int power) {
    return Complex.of(RealFunctions.log(Ball.ONE.scaleByPowerOfTwo(power), at.precision()));
  }
}
