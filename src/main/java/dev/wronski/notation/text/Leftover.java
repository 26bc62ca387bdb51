package dev.wronski.notation.text;

import java.util.Set;

/**
 * A part of an answer that was passed over although it is not known to be harmless. The formula is
 * graded without it, unless it could bring about the other verdict.
 *
 * @param typed the word or the name that was not understood
 */
public record Leftover(String typed, Set<Effect> effects) {
  /** What such a part could do to the formula. */
  public enum Effect {
    /** Make a solution general, or fit it to the conditions: "and any linear combination". */
    COMPLETES,
    /** Make a formula a solution, by fixing a letter: "where B vanishes". */
    REPAIRS,
    /** Take solutions away from a family: "where A and B are equal". */
    NARROWS
  }

  public Leftover {
    effects = Set.copyOf(effects);
  }
}
