package dev.wronski.solve.nimage;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is asked of the n-image method.
 *
 * @param terms N, the last s in the sums; with a tolerance, the largest N that is tried
 * @param basePoint where integrals start; if empty, a point from which the sums converge
 * @param constantFree whether to take antiderivatives with no added constant instead, as the
 *     published tables do
 * @param removeFirst whether to remove a₁ first
 * @param interval its two ends, or empty for one of length 1 beside the base point
 */
public record ImageRequest(
    int terms,
    Optional<Expr> basePoint,
    boolean constantFree,
    boolean removeFirst,
    OptionalDouble tolerance,
    List<Rational> interval) {
  public static final int USUAL_TERMS = 3;
  public static final int MOST_TERMS = 60;

  public ImageRequest {
    interval = List.copyOf(interval);
    if (terms < 0 || terms > MOST_TERMS) {
      throw new IllegalArgumentException(
          "The number of terms must be from 0 to " + MOST_TERMS + ".");
    } else if (!(tolerance.orElse(1) >= 1e-100 && tolerance.orElse(1) <= 1)) {
      throw new IllegalArgumentException("The tolerance must be from 1e-100 to 1.");
    } else if (!interval.isEmpty()
        && (interval.size() != 2 || interval.get(0).compareTo(interval.get(1)) >= 0)) {
      throw new IllegalArgumentException(
          "The interval must run from a lower number to a higher one.");
    } else if (basePoint
        .filter(point -> constantFree || !Double.isFinite(Signs.roughly(point)))
        .isPresent()) {
      throw new IllegalArgumentException("The base must be a real number, or none.");
    }
  }

  /** So many terms, and the usual choices otherwise. */
  public static ImageRequest of(int terms) {
    return new ImageRequest(
        terms, Optional.empty(), false, false, OptionalDouble.empty(), List.of());
  }
}
