package dev.wronski.numeric;

/** A function of real arguments has no real value there, as √x has none for negative x. */
public final class NotRealException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotRealException() {
    super("not real", null, false, false);
  }
}
