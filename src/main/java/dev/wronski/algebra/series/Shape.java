package dev.wronski.algebra.series;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;

/**
 * The factor t^exponent·(ln t)^log in front of a power series. Exponents that differ by a whole
 * number have one shape, since the series takes up the difference.
 *
 * @param exponent multiplied out, with its rational term from 0 to below 1
 */
public record Shape(Expr exponent, int log) {
  /** The shape of a plain Laurent series. */
  public static final Shape PLAIN = new Shape(ZERO, 0);

  private static final int LARGEST_EXPONENT = 5_000;

  /** The shape to which a power belongs. */
  public static Shape of(Expr exponent, int log) {
    return new Shape(tidy(exponent).minus(Rational.of(wholePart(exponent))), log);
  }

  /** By how much an exponent exceeds that of its shape. */
  public static int wholePart(Expr exponent) {
    for (Expr term : tidy(exponent).terms()) {
      if (term instanceof Rational number) {
        if (!number.floor().isIntegerWithin(LARGEST_EXPONENT)) {
          throw new LimitExceededException("an exponent is beyond ±" + LARGEST_EXPONENT);
        }
        return number.floor().intValue();
      }
    }
    return 0;
  }

  /** The one way in which an exponent is written. */
  public static Expr tidy(Expr exponent) {
    return Expansion.of(Simplifier.normal(exponent));
  }

  public Shape withLog(int power) {
    return new Shape(exponent, power);
  }
}
