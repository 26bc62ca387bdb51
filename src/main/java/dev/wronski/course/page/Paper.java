package dev.wronski.course.page;

/** The size of a printed page. */
public enum Paper {
  A4,
  LETTER
}
