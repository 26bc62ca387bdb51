package dev.wronski.verify;

import java.util.Locale;

/** The mark that an answer gets. Only the first two are grades; the others need a person. */
public enum Verdict {
  CORRECT,
  INCORRECT,
  UNREADABLE,
  UNDECIDED;

  /** The word used in output. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
