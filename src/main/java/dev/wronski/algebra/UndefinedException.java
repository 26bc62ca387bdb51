package dev.wronski.algebra;

import dev.wronski.api.Internal;

/**
 * The mathematics has no value here, as with 1/0 or ln 0; the message says what is undefined. Catch
 * this and never its supertype, which an overflow or a fault in the code throws as well.
 */
@Internal
public final class UndefinedException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  public UndefinedException(String what) {
    super(what);
  }
}
