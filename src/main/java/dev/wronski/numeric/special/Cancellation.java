package dev.wronski.numeric.special;

import dev.wronski.numeric.Complex;
import java.util.List;
import java.util.function.IntFunction;

/** Raises the precision of a formula whose terms cancel by an amount not known in advance. */
final class Cancellation {
  /** Enough that sums of parameters stay exact, and so keep their distance from the poles. */
  static final int EXACT_BITS = 1 << 15;

  /** A value that is exactly zero is never accurate, so the bits that are added have a limit. */
  private static final int MAX_EXTRA_BITS = 4096;

  private static final int GUARD_BITS = 24;

  private Cancellation() {}

  /**
   * The formula, at rising precisions until it has prec bits or about as many as its operands, or
   * until it gets no narrower.
   *
   * @param expected a guess at the bits that cancel
   */
  static Complex cover(
      IntFunction<Complex> formula, List<Complex> operands, double expected, int prec) {
    long goal = Math.min(prec, accurateBits(operands) - GUARD_BITS);
    int extra = GUARD_BITS + HypergeometricSeries.affordable(expected);
    Complex value = formula.apply(prec + extra);
    while (value.accurateBits() < goal && extra < MAX_EXTRA_BITS) {
      long missing = value.containsZero() ? (long) prec + extra : goal - value.accurateBits();
      extra = (int) Math.min(MAX_EXTRA_BITS, extra + missing + GUARD_BITS);
      Complex finer = formula.apply(prec + extra);
      if (!value.radius().exceeds(finer.radius().scaleByPowerOfTwo(1))) {
        break;
      }
      value = finer;
    }
    return value;
  }

  /** The accurate bits of the least accurate operand. */
  static long accurateBits(List<Complex> operands) {
    return operands.stream().mapToLong(Complex::accurateBits).min().orElse(Long.MAX_VALUE);
  }
}
