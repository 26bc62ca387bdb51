package dev.wronski.numeric;

import java.math.BigInteger;
import java.util.List;

/** One coefficient of a product of power series, summed in integers and rounded once. */
public final class Convolution {
  private static final int GUARD_BITS = 16;

  private Convolution() {}

  /** Σ aⱼ·bₖ₋ⱼ over j from {@code first} to {@code last}. */
  public static Ball of(List<Ball> a, List<Ball> b, int k, int first, int last, int prec) {
    long top = Long.MIN_VALUE;
    long lowest = Long.MAX_VALUE;
    for (int j = first; j <= last; j++) {
      Ball u = a.get(j);
      Ball v = b.get(k - j);
      if (u.mantissa().signum() != 0 && v.mantissa().signum() != 0) {
        top = Math.max(top, u.top() + v.top());
        lowest = Math.min(lowest, u.exponent() + v.exponent());
      }
    }
    long unit = top == Long.MIN_VALUE ? 0 : Math.max(lowest, top - prec - GUARD_BITS);
    BigInteger sum = BigInteger.ZERO;
    Bound error = Bound.ZERO;
    long cuts = 0;
    for (int j = first; j <= last; j++) {
      Ball u = a.get(j);
      Ball v = b.get(k - j);
      if (!u.isExact()) {
        error = error.add(u.radius().multiply(v.upperBound()));
      }
      if (!v.isExact()) {
        error = error.add(u.midpointBound().multiply(v.radius()));
      }
      if (u.mantissa().signum() != 0 && v.mantissa().signum() != 0) {
        long shift = u.exponent() + v.exponent() - unit;
        cuts += shift < 0 ? 1 : 0;
        if (u.top() + v.top() >= unit) {
          sum = sum.add(u.mantissa().multiply(v.mantissa()).shiftLeft((int) shift));
        }
      }
    }
    return Ball.rounded(sum, unit, error.add(Bound.above(cuts, unit)), prec);
  }

  /** The work of one product of two numbers of this precision, in the units of a budget. */
  public static long cost(int prec) {
    long words = prec / 256;
    return 1 + words + words * Math.min(words, 64) / 8;
  }
}
