package dev.wronski.cli;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/**
 * A request that is wrong in something other than its mathematics; the message says what to change.
 */
final class BadRequestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadRequestException(String message) {
    super(message, null, false, false);
  }

  /** The output, such as "The plot", cannot be written to the place that the user named. */
  static BadRequestException unwritable(String output, Object place, Exception failure) {
    String cause =
        failure instanceof AccessDeniedException
            ? "no permission"
            : failure instanceof NoSuchFileException
                ? "that folder takes no files"
                : failure.getMessage();
    return new BadRequestException(
        output + " cannot be written to " + place + " (" + cause + "). Name another place.");
  }
}
