package dev.wronski.cli;

/**
 * A request that is wrong in something other than its mathematics; the message says what to change.
 */
final class BadRequestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadRequestException(String message) {
    super(message, null, false, false);
  }
}
