package dev.wronski.cli.reply;

import dev.wronski.verify.Verdict;

/** The exit codes of every command. */
public final class ExitCodes {
  public static final int DONE = 0;
  public static final int INCORRECT = 1;
  public static final int BAD_INPUT = 2;

  /** Unsolved, undecided or out of time. */
  public static final int NO_RESULT = 3;

  private ExitCodes() {}

  /** The code for the verdict on an answer. */
  public static int of(Verdict verdict) {
    return switch (verdict) {
      case CORRECT -> DONE;
      case INCORRECT -> INCORRECT;
      case UNREADABLE -> BAD_INPUT;
      case UNDECIDED -> NO_RESULT;
    };
  }
}
