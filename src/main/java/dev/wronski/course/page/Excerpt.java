package dev.wronski.course.page;

import dev.wronski.api.Internal;

/** The start of a text that may be too long for a message or a cell. */
@Internal
public final class Excerpt {
  private Excerpt() {}

  /** The text on one line, cut off after so many characters. */
  public static String of(String text, int most) {
    String line = text.replaceAll("[\\s\\p{Cc}]+", " ");
    return line.codePointCount(0, line.length()) <= most
        ? line
        : line.substring(0, line.offsetByCodePoints(0, most)) + "…";
  }
}
