package dev.wronski.cli;

/** The exit codes of every command. */
final class ExitCodes {
  static final int DONE = 0;
  static final int INCORRECT = 1;
  static final int BAD_INPUT = 2;

  /** Unsolved, undecided or out of time. */
  static final int NO_RESULT = 3;

  private ExitCodes() {}
}
