package dev.wronski.solve;

/** A method cannot go on; the message says why, as a clause. */
public final class DeadEndException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DeadEndException(String why) {
    super(why, null, false, false);
  }
}
