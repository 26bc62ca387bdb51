package dev.wronski.numeric;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/** Work on exact balls and their mantissas. An exponent may be far too large to write out. */
final class Dyadics {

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
}
