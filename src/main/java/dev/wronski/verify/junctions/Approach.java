package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A quantity near a point and much nearer, on one side, and what the two say about its limit there.
 */
record Approach(Probe near, Probe nearer) {
  /** The distances, as powers of 1/2. */
  private static final int NEAR = 300;

  private static final int NEARER = 600;

  private static final int PRECISION = 64;

  /**
   * Probes at both distances, which are taken past the formula's longest number: an error may hide
   * behind that.
   *
   * @param probe the quantity at the distance 2⁻ⁿ
   */
  static Approach of(Expr formula, IntFunction<Probe> probe) {
    int bits =
        formula.find(Rational.class::isInstance).stream()
            .mapToInt(number -> ((Rational) number).bitLength())
            .max()
            .orElse(0);
    int extra = bits < 64 ? 0 : Math.min(4 * bits, 4000);
    return new Approach(probe.apply(NEAR + extra), probe.apply(NEARER + extra));
  }

  /** The approach of two enclosures. */
  static Approach of(Complex near, Complex nearer) {
    return new Approach(probe(near), probe(nearer));
  }

  private static Probe probe(Complex value) {
    return new Probe(value.containsZero() ? Outcome.VANISHES : Outcome.DIFFERS, value, false);
  }

  /**
   * The side that decides. A finite limit that misses makes a jump. An infinite one, as of
   * e^(-1/x), only ends the solution there.
   */
  static Approach decisive(List<Approach> sides) {
    return sides.stream()
        .min(
            Comparator.comparingInt(
                side ->
                    switch (side.limit().outcome()) {
                      case DIFFERS -> side.isInfinite() ? 3 : 0;
                      case VANISHES -> 1;
                      case BLURRED -> 2;
                      case SINGULAR -> 4;
                      case NOT_REAL -> 5;
                    }))
        .orElseThrow();
  }

  /** The limit, which is zero if the quantity is small and keeps shrinking on the way in. */
  Probe limit() {
    if (!isDefined()) {
      return nearer.isDefined() ? near : nearer;
    }
    long after = nearer.value().magnitude();
    if (after < -NEAR / 8
        && (nearer.value().containsZero() || after + NEAR / 16 < near.value().magnitude())) {
      return new Probe(Outcome.VANISHES, Complex.ZERO, false);
    }
    // An error that shrinks as slowly as 1/ln x may still reach zero.
    return nearer.is(Outcome.DIFFERS) && growthBeyond(0.99, 0) > 0
        ? nearer
        : new Probe(Outcome.BLURRED, Complex.ZERO, false);
  }

  /** Whether it has certainly stopped growing. */
  boolean isBounded() {
    return isDefined() && growthBeyond(1 + 1e-6, 1e-30) < 0;
  }

  /** Whether it is certainly large, and growing at least as a logarithm does. */
  boolean isUnbounded() {
    return isDefined() && growthBeyond(1.5, 0) > 0 && growthBeyond(0, 20) > 0;
  }

  /** Whether a limit that is not zero is better called infinite than finite. */
  boolean isInfinite() {
    return growthBeyond(0, 64) > 0 && !isBounded();
  }

  private boolean isDefined() {
    return near.isDefined() && nearer.isDefined();
  }

  /** The sign of |nearer| − (factor·|near| + margin); 0 if the enclosures leave it open. */
  private int growthBeyond(double factor, double margin) {
    Ball bound =
        near.value()
            .abs(PRECISION)
            .multiply(Ball.exactly(factor), PRECISION)
            .add(Ball.exactly(margin), PRECISION);
    return nearer.value().abs(PRECISION).subtract(bound, PRECISION).certainSign();
  }
}
