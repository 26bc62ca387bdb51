package dev.wronski.solve.value;

/** The limits on a numerical request. */
final class Digits {
  /** The work allowed for one request, in products of short numbers. */
  static final long WORK = 1_000_000_000;

  private Digits() {}
}
