package dev.wronski.numeric;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;

/** Work on exact balls and their mantissas. An exponent may be far too large to write out. */
final class Dyadics {
  /** Up to this binary exponent a number is converted to decimal exactly. */
  private static final int EXACT_EXPONENT = 4000;

  private static final double LOG10_OF_TWO = 0.30102999566398120;

  private Dyadics() {}

  /** Whether |a − b| ≤ r + s. */
  static boolean areWithin(Ball a, Ball b, Ball r, Ball s) {
    return signOfSum(r, s, a, b.negate()) >= 0 && signOfSum(r, s, b, a.negate()) >= 0;
  }

  /**
   * Adds from the largest term down, with room for all the mantissas side by side. A sum is then
   * inexact only if it dwarfs every term still to come, so the sign is right.
   */
  private static int signOfSum(Ball... terms) {
    Arrays.sort(terms, Comparator.comparingLong(Ball::magnitude).reversed());
    int prec = 0;
    for (Ball term : terms) {
      prec += term.mantissa().bitLength() + 8;
    }
    Ball sum = Ball.ZERO;
    for (Ball term : terms) {
      sum = sum.add(term, prec);
    }
    return sum.mantissa().signum();
  }

  /**
   * The floor of √n for a positive n, several times faster than {@link BigInteger#sqrt}. The root
   * of the leading half of n gives half the bits. One step of Newton's method gives the rest, and
   * never lands below the floor, because an arithmetic mean is at least the geometric one.
   */
  static BigInteger floorOfRoot(BigInteger n) {
    int half = n.bitLength() / 4 - 1;
    BigInteger guess =
        n.bitLength() <= 96
            ? BigInteger.valueOf((long) Math.sqrt(n.doubleValue()))
            : floorOfRoot(n.shiftRight(2 * half)).shiftLeft(half);
    BigInteger root = guess.add(n.divide(guess)).shiftRight(1);
    while (root.multiply(root).compareTo(n) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  static String toDecimal(Ball x, int digits) {
    if (digits < 1) {
      throw new IllegalArgumentException("at least one digit is needed, not " + digits);
    }
    if (x.isExactZero()) {
      return "0";
    }
    long tens = 0;
    Ball scaled = x;
    if (Math.abs(x.magnitude()) > EXACT_EXPONENT) {
      // The power of ten is applied in two halves, so that it cannot overflow where x does not.
      int prec = 4 * digits + 128;
      long half = (long) ((double) x.magnitude() * LOG10_OF_TWO / 2);
      Ball factor = Complex.of(10).pow(BigInteger.valueOf(-half), prec).re();
      scaled = x.multiply(factor, prec).multiply(factor, prec);
      tens = 2 * half;
    }
    BigDecimal rounded =
        decimal(scaled).round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    int leading = rounded.precision() - rounded.scale() - 1;
    long power = tens + leading;
    return power >= -4 && power < 6
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-leading).toPlainString() + "e" + power;
  }

  private static BigDecimal decimal(Ball x) {
    int exponent = Math.toIntExact(x.exponent());
    return exponent >= 0
        ? new BigDecimal(x.mantissa().shiftLeft(exponent))
        : new BigDecimal(x.mantissa().multiply(BigInteger.valueOf(5).pow(-exponent)), -exponent);
  }
}
