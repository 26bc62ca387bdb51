package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * The rows of a CSV or xlsx file that are not empty. Its content decides the format, not its name.
 *
 * @param garbled whether its characters are in doubt, which may be the true cause of any mistake
 */
@Internal
public record Table(Path file, List<Row> rows, List<String> warnings, boolean garbled) {
  /** What to do about a file that is not Unicode. */
  static final String RESAVE =
      "Save the file as \"CSV UTF-8\", or name its code page with --encoding: windows-1252 for"
          + " Western Europe, cp1251 for Cyrillic, GBK for Chinese, cp932 for Japanese, cp949 for"
          + " Korean.";

  static final int MOST_CELLS = 3_000_000;

  private static final int MOST_MEGABYTES = 40;
  private static final int MOST_TITLE_ROWS = 20;

  Table(Path file, List<Row> rows, List<String> warnings) {
    this(file, rows, warnings, false);
  }

  public Table {
    rows = rows.stream().filter(Table::hasContent).toList();
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads a table.
   *
   * @param encoding the code page of a file that is not Unicode
   * @throws TableException if it is no table
   */
  public static Table read(Path file, Optional<Charset> encoding) {
    if (Files.isDirectory(file)) {
      throw new TableException(file, 0, "This is a folder. Name a CSV or xlsx file.");
    }
    byte[] bytes =
        InputFile.read(file, MOST_MEGABYTES << 20, why -> new TableException(file, 0, why))
            .orElseThrow(() -> tooLarge(file));
    String start = Decoded.start(bytes);
    if (start.equals("d0cf11e0")) {
      throw new TableException(
          file,
          0,
          "This is an .xls workbook, or one with a password. Save it as .xlsx or CSV, without a"
              + " password.");
    }
    return start.equals("504b0304")
        ? Workbook.read(file, bytes)
        : DelimitedText.read(file, Decoded.of(bytes, encoding));
  }

  /** The first of the top rows with the most known headings, if any has one. */
  public Optional<Row> header(ToIntFunction<Row> known) {
    return rows.stream()
        .limit(MOST_TITLE_ROWS)
        .filter(row -> known.applyAsInt(row) > 0)
        .reduce((best, row) -> known.applyAsInt(row) > known.applyAsInt(best) ? row : best);
  }

  /**
   * The rows below a header, without repetitions of it.
   *
   * @throws TableException if one goes on beyond the header, as then its cells may have shifted
   */
  public List<Row> below(Row header) {
    List<Integer> headed = header.filled();
    int last = headed.get(headed.size() - 1);
    List<Row> body = new ArrayList<>();
    for (Row row : rows) {
      if (row.number() <= header.number()
          || headed.stream()
              .allMatch(i -> row.cell(i).text().equalsIgnoreCase(header.cell(i).text()))) {
        continue;
      }
      for (int i = last + 1; i < row.cells().size(); i++) {
        if (!row.cell(i).isEmpty()) {
          throw mistake(
              row,
              "Column %s holds '%s', but has no heading in row %d. Give it one; or, if a cell of"
                      .formatted(Row.letters(i), row.cell(i).text(), header.number())
                  + " this row holds a comma or a semicolon, put that cell in double quotes.");
        }
      }
      body.add(row);
    }
    return body;
  }

  /** The failure to throw for a row. */
  public TableException mistake(Row row, String message) {
    String cause = garbled ? " Part of the file is not UTF-8. " + RESAVE : "";
    return new TableException(file, row.number(), message + cause);
  }

  /** A message with the file and the row in front. */
  public String about(Row row, String message) {
    return TableException.located(file, row.number(), message);
  }

  /** A table that was copied from a message may still have Markdown's fences around it. */
  private static boolean hasContent(Row row) {
    return row.filled().size() > (row.cell(0).text().startsWith("```") ? 1 : 0);
  }

  static TableException tooLarge(Path file) {
    return new TableException(
        file, 0, "The table is too large. Remove the columns that are not needed, or split it.");
  }
}
