package dev.wronski.verify.identity;

/** How an answer differs from the quantity that was asked for. */
public enum Flaw {
  NOT_A_SOLUTION,
  WRONG_ANSWER,
  WRONG_TERM,
  /** It is right as far as it goes, but that takes no work. */
  TRIVIAL,
  MISSES_FORCING,
  CONDITION_FAILS,
  TOO_FEW_CONSTANTS,
  DEPENDENT_CONSTANTS,
  TOO_FEW_TERMS,
  INCOMPLETE,
  WRONG_SIGN,
  IMPRECISE,
  MISCLASSIFIED,
  ROUNDED;

  /** Whether the answer is partly right in spite of it. */
  boolean isPartial() {
    return compareTo(TRIVIAL) > 0;
  }
}
