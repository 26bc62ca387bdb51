package dev.wronski.verify.sampling;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A place at which to test an answer.
 *
 * @param values the variable, the parameters and the constants; for an implicit answer also the
 *     unknown, approximately, to pick the branch
 * @param anchoring whether it lies right next to the first condition's point
 */
public record Point(Map<Symbol, Rational> values, boolean anchoring) {
  /** Keeps sampled values off every round number, where an error might happen to vanish. */
  private static final Rational OFF_ROUND =
      Rational.of(1_000_000_000_000_037L - 1, 1_000_000_000_000_037L);

  public static Rational exact(double value) {
    return Rational.of(BigDecimal.valueOf(value)).multiply(OFF_ROUND);
  }

  /** The multiple of 2^-bits that is nearest to the ball's midpoint. */
  static Rational nearest(Ball value, int bits) {
    return new Rational(
        value.scaleByPowerOfTwo(bits).nearestInteger(), BigInteger.ONE.shiftLeft(bits));
  }

  public Rational get(Symbol symbol) {
    return requireNonNull(values.get(symbol));
  }

  public Point with(Symbol symbol, double value) {
    return with(symbol, exact(value));
  }

  public Point with(Symbol symbol, Rational value) {
    Map<Symbol, Rational> changed = new LinkedHashMap<>(values);
    changed.put(symbol, value);
    return new Point(changed, anchoring);
  }

  /** The point with one value moved by 2^-closeness to a side, which is 1 or −1. */
  public Point beside(Symbol symbol, int side, int closeness) {
    return with(
        symbol,
        get(symbol)
            .add(new Rational(BigInteger.valueOf(side), BigInteger.ONE.shiftLeft(closeness))));
  }

  Point anchored() {
    return new Point(values, true);
  }

  /** The point with each value rounded to so many digits. */
  public Point rounded(int digits) {
    Map<Symbol, Rational> changed = new LinkedHashMap<>(values);
    changed.replaceAll((symbol, value) -> Decimals.shortened(value, digits));
    return new Point(changed, anchoring);
  }
}
