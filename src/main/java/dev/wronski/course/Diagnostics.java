package dev.wronski.course;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what is wrong with one file, so that its author hears all of it at once. */
final class Diagnostics {
  private static final int LONGEST_QUOTATION = 60;

  private final String file;
  private final Set<Diagnostic> mistakes = new LinkedHashSet<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private boolean wellFormed = true;

  Diagnostics(String file) {
    this.file = file;
  }

  /** The author's text, cut to a length that suits a message. */
  static String quote(String text) {
    String line = text.replaceAll("\\s+", " ");
    return "'"
        + (line.length() > LONGEST_QUOTATION ? line.substring(0, LONGEST_QUOTATION) + "…" : line)
        + "'";
  }

  void mistake(int line, String message) {
    wellFormed = false;
    mistakes.add(at(line, message));
  }

  void unsolved(int line, String message) {
    mistakes.add(at(line, message));
  }

  void warning(int line, String message) {
    warnings.add(at(line, message));
  }

  /** What to throw for a mistake after which nothing more can be read. */
  SheetException fatal(int line, String message) {
    mistake(line, message);
    return exception();
  }

  boolean hasMistakes() {
    return !mistakes.isEmpty();
  }

  List<Diagnostic> warnings() {
    return byLine(warnings);
  }

  SheetException exception() {
    return new SheetException(byLine(mistakes), warnings(), wellFormed);
  }

  /** Messages quote the file, whose control characters must not reach a terminal. */
  private Diagnostic at(int line, String message) {
    return new Diagnostic(file, line, message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
  }

  private static List<Diagnostic> byLine(Set<Diagnostic> found) {
    return found.stream().sorted(Comparator.comparingInt(Diagnostic::line)).toList();
  }
}
