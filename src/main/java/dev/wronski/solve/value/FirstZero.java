package dev.wronski.solve.value;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds where a Taylor polynomial first changes its sign on a step, other than at the step's start.
 */
final class FirstZero {
  private static final int ROUGH = 64;
  private static final int DEEPEST_HALVING = 48;
  private static final int MOST_NEWTON_STEPS = 64;

  /** The coefficients from the first that is certainly not zero. */
  private final List<Ball> polynomial;

  private final List<Ball> derivative;
  private final int precision;

  private FirstZero(TaylorSeries series, int terms, int precision) {
    this.precision = precision;
    polynomial =
        IntStream.range(0, terms)
            .mapToObj(series::coefficient)
            .dropWhile(Ball::containsZero)
            .map(Ball::midpoint)
            .toList();
    derivative =
        IntStream.range(1, polynomial.size())
            .mapToObj(k -> polynomial.get(k).multiply(Ball.of(k), precision))
            .toList();
  }

  /** The distance to the first zero of any of the series, if that is short of the step's end. */
  static Optional<Ball> of(List<TaylorSeries> all, int terms, Ball length, int precision) {
    Ball shortest = length;
    for (TaylorSeries series : all) {
      FirstZero search = new FirstZero(series, terms, precision);
      Ball end = shortest;
      shortest =
          search
              .between(Ball.ZERO, end.midpoint(), 0)
              .map(zero -> zero.widen(zero.scaleByPowerOfTwo(4L - precision)))
              .filter(zero -> end.abs().subtract(zero.abs(), ROUGH).certainSign() > 0)
              .orElse(end);
    }
    return Optional.of(shortest).filter(distance -> !distance.equals(length));
  }

  /** Halves the interval until the polynomial or its derivative has no zero on a part. */
  private Optional<Ball> between(Ball from, Ball to, int depth) {
    Ball half = to.subtract(from, precision).scaleByPowerOfTwo(-1);
    Ball middle = from.add(half, precision).midpoint();
    Ball slopes = value(derivative, middle.widen(half));
    if (polynomial.isEmpty()
        || !value(polynomial, middle).widen(slopes.multiply(half, ROUGH)).containsZero()) {
      return Optional.empty();
    } else if (slopes.accurateBits() > 2) {
      boolean keepsSign = value(polynomial, to).certainSign() == polynomial.get(0).certainSign();
      return keepsSign ? Optional.empty() : Optional.of(byNewton(middle));
    } else if (depth == DEEPEST_HALVING) {
      throw new DeadEndException(
          "the solution grazes a switch, and could not be shown to cross it or to miss it");
    }
    return between(from, middle, depth + 1).or(() -> between(middle, to, depth + 1));
  }

  /** It converges, since the derivative changes little on the interval. */
  private Ball byNewton(Ball start) {
    Ball zero = start;
    for (int k = 0; k < MOST_NEWTON_STEPS; k++) {
      Ball change = value(polynomial, zero).divide(value(derivative, zero), precision);
      zero = zero.subtract(change, precision).midpoint();
      if (change.containsZero() || change.magnitude() < zero.magnitude() - precision + 2) {
        return zero;
      }
    }
    throw new UndecidedException("the place of a switch could not be found");
  }

  private Ball value(List<Ball> coefficients, Ball point) {
    Ball sum = Ball.ZERO;
    for (int k = coefficients.size() - 1; k >= 0; k--) {
      sum = sum.multiply(point, precision).add(coefficients.get(k), precision);
    }
    return sum;
  }
}
