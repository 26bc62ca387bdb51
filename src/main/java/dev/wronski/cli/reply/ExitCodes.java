package dev.wronski.cli.reply;

/** The exit codes of every command. */
public final class ExitCodes {
  public static final int DONE = 0;
  public static final int INCORRECT = 1;
  public static final int BAD_INPUT = 2;

  /** Unsolved, undecided or out of time. */
  public static final int NO_RESULT = 3;

  private ExitCodes() {}
}
