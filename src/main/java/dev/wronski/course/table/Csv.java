package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes CSV in which no cell is a formula to a spreadsheet. Unlike Commons CSV, it quotes every
 * delimiter that a reader may guess, and not only the comma.
 */
@Internal
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*+[-=+@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\r\\n]|^ | $");

  private final StringBuilder text = new StringBuilder();

  private Csv(String start, List<String> header) {
    text.append(start);
    add(header);
  }

  /** With a byte-order mark, without which Excel does not read UTF-8. */
  public static Csv forSpreadsheet(List<String> header) {
    return new Csv("\uFEFF", header);
  }

  public static Csv forImport(List<String> header) {
    return new Csv("", header);
  }

  public void add(List<String> cells) {
    text.append(cells.stream().map(Csv::cell).collect(Collectors.joining(","))).append("\r\n");
  }

  public String text() {
    return text.toString();
  }

  private static String cell(String content) {
    String guarded = FORMULA.matcher(content).lookingAt() ? "'" + content : content;
    return NEEDS_QUOTES.matcher(guarded).find()
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }
}
