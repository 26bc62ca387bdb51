package dev.wronski.verify.equilibria;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.normal.Atoms;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * How near to zero an algebraic number can be without being zero.
 *
 * <p>Let dE be an algebraic integer of degree at most D, and let no conjugate of E exceed M in
 * size. The product of the conjugates of dE is a whole number, so E = 0 or |E| ≥ (dM)^(−D).
 *
 * @param denominator d
 * @param size at least log₂ M, and not negative
 */
record SeparationBound(BigInteger denominator, long size) {
  private static final int HIGHEST_POWER = 200;

  /**
   * The number is zero if it is below 2 to the minus this. Empty unless it is built from fractions
   * and numbered roots by sums, products and positive powers.
   */
  static Optional<Long> bits(Expr number) {
    double conjugates = Atoms.conjugates(number);
    return of(number)
        .map(bound -> (long) (conjugates * (bound.size + bound.denominator.bitLength())));
  }

  private static Optional<SeparationBound> of(Expr node) {
    if (node instanceof Rational number) {
      return Optional.of(new SeparationBound(number.denominator(), sizeOf(number)));
    } else if (node.is(Function.POLYROOT)) {
      return Optional.of(
          ofRoot(node.parts().get(0).parts().stream().map(Rational.class::cast).toList()));
    } else if (node instanceof Power
        && node.exponent() instanceof Rational power
        && power.signum() > 0
        && Rational.of(power.numerator()).isIntegerWithin(HIGHEST_POWER)) {
      return of(node.base()).map(base -> base.pow(power));
    } else if (node instanceof Sum || node instanceof Product) {
      List<SeparationBound> parts =
          node.parts().stream().flatMap(part -> of(part).stream()).toList();
      return parts.size() < node.parts().size()
          ? Optional.empty()
          : node instanceof Sum
              ? parts.stream()
                  .reduce(SeparationBound::covering)
                  .map(
                      largest ->
                          largest.times(
                              new SeparationBound(
                                  BigInteger.ONE, sizeOf(Rational.of(parts.size())))))
              : parts.stream().reduce(SeparationBound::times);
    }
    return Optional.empty();
  }

  private static long sizeOf(Rational number) {
    return number.abs().floor().numerator().bitLength();
  }

  /** By Cauchy's bound. A common denominator of the monic polynomial makes the root integral. */
  private static SeparationBound ofRoot(List<Rational> descending) {
    return descending.stream()
        .map(coefficient -> coefficient.divide(descending.get(0)))
        .map(monic -> new SeparationBound(monic.denominator(), sizeOf(monic) + 1))
        .reduce(SeparationBound::covering)
        .orElseThrow();
  }

  private SeparationBound covering(SeparationBound other) {
    return new SeparationBound(
        denominator.divide(denominator.gcd(other.denominator)).multiply(other.denominator),
        Math.max(size, other.size));
  }

  private SeparationBound times(SeparationBound other) {
    return new SeparationBound(denominator.multiply(other.denominator), size + other.size);
  }

  private SeparationBound pow(Rational power) {
    int whole = power.negate().floor().negate().intValue();
    return new SeparationBound(denominator.pow(whole), size * whole);
  }
}
