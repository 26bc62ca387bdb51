package dev.wronski.report;

import static dev.wronski.course.page.AsciiDoc.escape;

import dev.wronski.report.TestRun.Result;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** AsciiDoc source that is being written, with the report's ways of saying things. */
final class Document {
  static final String FAILED = "[.failed]#FAILED#";

  private final StringBuilder source = new StringBuilder();

  /** Adds a paragraph or any other block. */
  void add(String markup) {
    source.append(source.isEmpty() ? "" : "\n").append(markup.strip()).append('\n');
  }

  /** Adds a table, unless it has no rows. The title may be empty. */
  void table(String title, String columns, String header, Stream<String> rows) {
    String body = rows.collect(Collectors.joining("\n"));
    if (!body.isEmpty()) {
      if (!title.isEmpty()) {
        add(title);
      }
      add("[%header,cols=\"" + columns + "\"]\n|===\n" + header + "\n" + body + "\n|===");
    }
  }

  String source() {
    return source.toString();
  }

  static String row(String... cells) {
    return "|" + String.join(" |", cells);
  }

  /** Text that stays text. A passthrough keeps the source readable, as references would not. */
  static String literal(String text) {
    return escape(text).equals(text) || text.isBlank() || text.matches("(?s).*[\\\\\\]\\p{Cc}].*")
        ? escape(text)
        : "pass:c[" + text.replace("|", "\\|") + "]";
  }

  static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  static String word(Result result) {
    return result == Result.FAILED ? FAILED : result.name().toLowerCase(Locale.ROOT);
  }
}
