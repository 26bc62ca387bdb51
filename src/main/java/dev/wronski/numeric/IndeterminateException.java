package dev.wronski.numeric;

/**
 * No finite enclosure can be given at this precision: a divisor contains zero, a ball straddles a
 * branch cut, or the work would be out of all proportion. More precision may or may not help.
 */
public final class IndeterminateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Sampling meets these routinely, so no stack trace is recorded. */
  public IndeterminateException(String message) {
    super(message, null, false, false);
  }
}
