package dev.wronski.solve.value;

/** The problem is not of the kind asked about. The message says what to change, in sentences. */
final class UnsuitableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnsuitableException(String advice) {
    super(advice, null, false, false);
  }
}
