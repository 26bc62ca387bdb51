package dev.wronski.numeric;

import dev.wronski.algebra.Rational;
import dev.wronski.api.Internal;

/**
 * The range of sizes met during evaluations. An error can hide in a tiny term or in a late digit,
 * so this tells how small an enclosure must be before holding zero means anything.
 */
public final class Scale {
  private static final int MARGIN = 80;
  private static final long FAR = 1L << 40;

  private long smallest;
  private long largest;
  private int longestNumber;
  private boolean oddRootOfNegative;
  private boolean cutShort;

  void note(Complex value) {
    if (!value.containsZero()) {
      long magnitude = Math.max(-FAR, Math.min(FAR, value.magnitude()));
      smallest = Math.min(smallest, magnitude);
      largest = Math.max(largest, magnitude);
    }
  }

  void note(Rational number) {
    longestNumber = Math.max(longestNumber, number.bitLength());
  }

  void include(Scale other) {
    smallest = Math.min(smallest, other.smallest);
    largest = Math.max(largest, other.largest);
    longestNumber = Math.max(longestNumber, other.longestNumber);
    oddRootOfNegative |= other.oddRootOfNegative;
    cutShort |= other.cutShort;
  }

  void noteCutShort() {
    cutShort = true;
  }

  /**
   * Whether work on a sum or an integral was cut short, so that more precision would not narrow the
   * enclosure.
   */
  @Internal
  public boolean wasCutShort() {
    return cutShort;
  }

  void noteOddRootOfNegative() {
    oddRootOfNegative = true;
  }

  /** Whether an odd root of a negative number was taken, on which conventions differ. */
  public boolean tookOddRootOfNegative() {
    return oddRootOfNegative;
  }

  /** The bits of precision still missing before this enclosure of zero is convincing; 0 if none. */
  public long deficit(Complex enclosure) {
    return enclosure.isExactZero()
        ? 0
        : Math.max(
            0, Math.min(FAR, enclosure.magnitude()) + MARGIN + 2 * (longestNumber - smallest));
  }

  /** The bits between the largest and the smallest size met, long numbers counted. */
  public long spread() {
    return largest - smallest + longestNumber;
  }
}
