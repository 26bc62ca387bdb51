package dev.wronski.solve.spectral;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.solve.DeadEndException;
import dev.wronski.verify.spectrum.EigenpairCheck;

/**
 * How much is wanted of the eigenvalues that have no closed form.
 *
 * @param digits significant digits
 */
record Precision(int digits) {
  /** How many eigenvalues are listed. */
  static final int LISTED = 5;

  /** The digits of a root in an eigenfunction that is drawn. A beam's terms cancel many of them. */
  static final int DRAWN_DIGITS = 30;

  /** Enough bits for the digits, and for the verifier to tell a root from a near miss. */
  int bits() {
    return Math.max(EigenpairCheck.ROOT_BITS, 4 * digits + 64);
  }

  /**
   * The number with every digit right, and with one more if it lies half way between two decimals.
   */
  String decimal(Ball value) {
    return Decimals.rounded(value, digits)
        .or(() -> Decimals.rounded(value, digits + 1))
        .orElseThrow(() -> new DeadEndException("the digits of an eigenvalue could not be fixed"));
  }
}
