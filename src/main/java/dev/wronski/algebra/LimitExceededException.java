package dev.wronski.algebra;

/** A computation was stopped at one of the documented limits; the message names it. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitExceededException(String message) {
    super(message, null, false, false);
  }
}
