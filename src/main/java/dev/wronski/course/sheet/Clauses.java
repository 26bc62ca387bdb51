package dev.wronski.course.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts an author's line at the separators that stand outside all brackets. */
final class Clauses {
  static final Pattern COMMA = Pattern.compile("[,;]");

  private Clauses() {}

  static List<String> split(String text, Pattern separator) {
    List<String> clauses = new ArrayList<>();
    int start = 0;
    for (Matcher found = separator.matcher(text); found.find(); ) {
      if (depth(text.substring(0, found.start())) <= 0) {
        clauses.add(text.substring(start, found.start()).strip());
        start = found.end();
      }
    }
    clauses.add(text.substring(start).strip());
    return clauses;
  }

  /** How many brackets a text leaves open. */
  static int depth(String text) {
    return text.chars().map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0).sum();
  }
}
