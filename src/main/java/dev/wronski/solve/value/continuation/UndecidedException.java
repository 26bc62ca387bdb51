package dev.wronski.solve.value.continuation;

/** The precision did not suffice. The message, a clause, is what to say if none does. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final long magnitude;

  /** For a doubt that has no size. */
  public UndecidedException(String why) {
    this(why, Long.MAX_VALUE);
  }

  /** For a number that is below 2^magnitude in size and could not be told from zero. */
  public UndecidedException(String why, long magnitude) {
    super(why, null, false, false);
    this.magnitude = magnitude;
  }

  public long magnitude() {
    return magnitude;
  }
}
