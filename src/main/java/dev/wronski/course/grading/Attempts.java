package dev.wronski.course.grading;

/** Which of a student's repeated attempts counts. */
public enum Attempts {
  LAST,
  FIRST,
  /** The one with the most points. */
  BEST
}
