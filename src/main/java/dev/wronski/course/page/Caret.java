package dev.wronski.course.page;

import static dev.wronski.course.page.Fragments.escape;

import dev.wronski.api.Internal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The two lines with which a message about unreadable text points at a place: the text, and a caret
 * under it. They would not survive wrapping, so a page marks the place instead.
 */
@Internal
public final class Caret {
  private static final Pattern LINES = Pattern.compile("(?d)\n  (.*)\n  ( *+)\\^");

  private Caret() {}

  /** The message alone. */
  public static String removed(String message) {
    return LINES.matcher(message).replaceAll("");
  }

  /** Words as HTML, with each place marked that a caret points at. */
  static String marked(String words) {
    StringBuilder html = new StringBuilder();
    int at = 0;
    for (Matcher lines = LINES.matcher(words); lines.find(); at = lines.end()) {
      html.append(escape(words.substring(at, lines.start())));
      html.append(lines.group(1).isBlank() ? "" : place(lines.group(1), lines.group(2).length()));
    }
    return html + escape(words.substring(at));
  }

  private static String place(String line, int column) {
    String padded = line + " ";
    int from =
        padded.offsetByCodePoints(0, Math.min(column, line.codePointCount(0, line.length())));
    int to = padded.offsetByCodePoints(from, 1);
    return "<code class=\"place\">%s<mark>%s</mark>%s</code>"
        .formatted(
            escape(padded.substring(0, from)),
            escape(padded.substring(from, to)),
            escape(padded.substring(to).stripTrailing()));
  }
}
