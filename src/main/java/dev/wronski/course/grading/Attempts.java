package dev.wronski.course.grading;

import java.util.Locale;

/** Which of a student's repeated attempts counts. */
public enum Attempts {
  LAST,
  FIRST,
  /** The one with the most points. */
  BEST;

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
