package dev.wronski.verify;

import java.util.Locale;

/** Why an answer is incorrect. The first that applies is given. */
public enum Reason {
  /** It solves only the homogeneous equation. */
  MISSES_FORCING,
  NOT_A_SOLUTION,
  CONDITION_FAILS,
  /** It has fewer arbitrary constants than it needs. */
  TOO_FEW_CONSTANTS,
  /** It has enough letters, but they do not act independently. */
  DEPENDENT_CONSTANTS;

  /** The word used in output, such as {@code not-a-solution}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
