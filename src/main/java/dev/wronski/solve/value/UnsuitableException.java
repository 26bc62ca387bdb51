package dev.wronski.solve.value;

/** The problem is not of the kind asked about. The message says what to change, in sentences. */
final class UnsuitableException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnsuitableException(String advice) {
    super(advice, null, false, false);
  }

  /** The advice as it goes on after a colon. */
  String clause() {
    String advice = String.valueOf(getMessage());
    return Character.toLowerCase(advice.charAt(0)) + advice.substring(1, advice.length() - 1);
  }
}
