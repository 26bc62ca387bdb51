package dev.wronski.cli.request;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.function.Supplier;

/**
 * A request that is wrong in something other than its mathematics; the message says what to change.
 */
public final class BadRequestException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadRequestException(String message) {
    super(message, null, false, false);
  }

  /** The result of a call to the library, which refuses what does not fit in its own words. */
  public static <T> T unlessUnfit(Supplier<T> call) {
    try {
      return call.get();
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException(String.valueOf(unfit.getMessage()));
    }
  }

  /** Refuses a number, such as the "degree", that is not from 1 to the highest. */
  public static void requireWithin(String what, int value, int highest) {
    if (value < 1 || value > highest) {
      throw new BadRequestException("The " + what + " must be from 1 to " + highest + ".");
    }
  }

  /** The output, such as "The plot", cannot be written to the place that the user named. */
  public static BadRequestException unwritable(String output, Object place, Exception failure) {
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
