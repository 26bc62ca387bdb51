package dev.wronski.course.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes CSV in which no cell is a formula to a spreadsheet. */
final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*+[-=+@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;|\\t\\r\\n]|^ | $");

  private final StringBuilder text = new StringBuilder();

  private Csv(String start, List<String> header) {
    text.append(start);
    add(header);
  }

  /** With a byte-order mark, without which Excel does not read UTF-8. */
  static Csv forSpreadsheet(List<String> header) {
    return new Csv("\uFEFF", header);
  }

  static Csv forImport(List<String> header) {
    return new Csv("", header);
  }

  static String number(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  void add(List<String> cells) {
    text.append(cells.stream().map(Csv::cell).collect(Collectors.joining(","))).append("\r\n");
  }

  String text() {
    return text.toString();
  }

  private static String cell(String content) {
    String guarded = FORMULA.matcher(content).lookingAt() ? "'" + content : content;
    return NEEDS_QUOTES.matcher(guarded).find()
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }
}
