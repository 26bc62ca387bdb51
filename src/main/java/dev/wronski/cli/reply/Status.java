package dev.wronski.cli.reply;

import java.util.Locale;

/** How a request ended: the {@code status} of a JSON reply. */
public enum Status {
  OK(ExitCodes.DONE),
  UNSOLVED(ExitCodes.NO_RESULT),
  INVALID(ExitCodes.BAD_INPUT),
  TIMEOUT(ExitCodes.NO_RESULT);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  int exitCode() {
    return exitCode;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
