package dev.wronski.verify.exercise;

/** Whether an aspect holds for an equation. */
public enum Standing {
  HOLDS,
  FAILS,
  /**
   * Books differ, or it holds only after a rearrangement. Either claim is right, but one must be
   * made.
   */
  EITHER,
  /** It has no meaning for this equation, so nothing that is said of it is marked. */
  MOOT;

  public static Standing of(boolean holds) {
    return holds ? HOLDS : FAILS;
  }

  boolean allows(boolean claim) {
    return this != of(!claim);
  }
}
