package dev.wronski.solve.derivative;

import dev.wronski.algebra.Expr;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which integral is wanted.
 *
 * @param times how often to integrate
 * @param ends the limits, for a definite integral
 * @param order asks for the series of a composition, up to this k
 */
public record IntegralRequest(int times, Optional<Ends> ends, OptionalInt order) {
  public static final int MOST_TIMES = 10;
  public static final int HIGHEST_ORDER = 40;

  /** Canonical limits. Each integration starts at the first. */
  public record Ends(Expr from, Expr to) {}

  /** Throws {@link IllegalArgumentException} for a count out of range. */
  public IntegralRequest {
    if (times < 1 || times > MOST_TIMES) {
      throw new IllegalArgumentException(
          "The number of times must be from 1 to " + MOST_TIMES + ".");
    } else if (order.orElse(0) < 0 || order.orElse(0) > HIGHEST_ORDER) {
      throw new IllegalArgumentException("The order must be from 0 to " + HIGHEST_ORDER + ".");
    } else if (order.isPresent() && times > 1) {
      throw new IllegalArgumentException(
          "The series is only for single integrals. Leave out the order.");
    }
  }

  /** An antiderivative, so many times over. */
  public static IntegralRequest indefinite(int times) {
    return new IntegralRequest(times, Optional.empty(), OptionalInt.empty());
  }
}
