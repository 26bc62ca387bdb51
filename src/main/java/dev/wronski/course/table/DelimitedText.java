package dev.wronski.course.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads CSV with commas, semicolons, tabs or bars. */
final class DelimitedText {
  private static final List<Character> DELIMITERS = List.of('\t', ',', ';', '|');
  private static final int CHARACTERS_SAMPLED = 200_000;
  private static final int LONGEST_QUOTED = 30;
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?:\\R|\\z)");
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\t,;|\\r\\n]) *+\"[^\"]*+(?:\"\"[^\"]*+)*+\"");

  private DelimitedText() {}

  static Table read(Path file, Decoded decoded) {
    String text = decoded.text().replaceFirst("^\\uFEFF+", "");
    if (text.indexOf(0) >= 0) {
      throw new TableException(
          file,
          (int) text.substring(0, text.indexOf(0) + 1).lines().count(),
          "It has a zero byte, so the file is damaged or is not a table. Save it as CSV or .xlsx.");
    } else if (text.matches("(?is)\\s*+(?:%PDF|<[!?]|<html|<table|\\{\\\\rtf).*")) {
      throw new TableException(file, 0, "This is not a table. Save it as CSV or .xlsx.");
    }
    Matcher declared = DECLARATION.matcher(text);
    boolean declares = declared.lookingAt();
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(declares ? declared.group(1).charAt(0) : delimiter(text))
            .setIgnoreSurroundingSpaces(true)
            .build();
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    try (CSVParser parser =
        CSVParser.parse(declares ? text.substring(declared.end()) : text, format)) {
      for (CSVRecord line : parser) {
        cells += line.size();
        if (cells > Table.MOST_CELLS) {
          throw Table.tooLarge(file);
        }
        rows.add(new Row(rows.size() + 1, line.stream().map(raw -> cell(raw, decoded)).toList()));
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new TableException(
          file,
          rows.size() + 1,
          "A cell starts with a double quote, but does not end with one. Close it, and type each"
              + " double quote within it twice.");
    }
    Optional<String> garbling = garbling(file, rows);
    List<String> warnings =
        Stream.concat(garbling.stream(), raggedness(file, rows).stream()).toList();
    return new Table(file, rows, warnings, garbling.isPresent());
  }

  /** One warning for the file, with the first cell in doubt. No code page can be told for sure. */
  private static Optional<String> garbling(Path file, List<Row> rows) {
    for (Row row : rows) {
      for (Cell cell : row.cells()) {
        if (cell.kind() == Cell.Kind.GARBLED) {
          String message =
              "The file is not UTF-8, so text may be misread, as in '%s'. %s"
                  .formatted(shortened(cell.text()), Table.RESAVE);
          return Optional.of(TableException.located(file, row.number(), message));
        }
      }
    }
    return Optional.empty();
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_QUOTED
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "…";
  }

  /** A row of another length than most may have been cut off, or split at a comma in a cell. */
  private static List<String> raggedness(Path file, List<Row> rows) {
    List<Row> filled = rows.stream().filter(row -> row.filled().size() > 1).toList();
    int usual =
        filled.stream()
            .map(row -> row.cells().size())
            .sorted()
            .skip(filled.size() / 2)
            .findFirst()
            .orElse(0);
    return filled.stream()
        .dropWhile(row -> row.cells().size() != usual)
        .filter(row -> row.cells().size() != usual)
        .limit(1)
        .map(
            row ->
                TableException.located(
                    file,
                    row.number(),
                    "It has %d cells, and other rows have %d. Check that nothing is cut off or shifted."
                        .formatted(row.cells().size(), usual)))
        .toList();
  }

  private static Cell cell(String raw, Decoded decoded) {
    return Cell.of(raw, decoded.doubt(raw).isPresent() ? Cell.Kind.GARBLED : Cell.Kind.TEXT);
  }

  /**
   * Answers hold commas, semicolons and bars too, but not the same number in every line. So the
   * delimiter is what the most lines have, and have equally often, outside quotes.
   */
  private static char delimiter(String text) {
    String sample = text.substring(0, Math.min(text.length(), CHARACTERS_SAMPLED));
    List<String> lines = QUOTED.matcher(sample).replaceAll("q").lines().toList();
    char best = ',';
    long bestScore = 0;
    for (char delimiter : DELIMITERS) {
      Map<Long, Long> linesByCount =
          lines.stream()
              .map(line -> line.chars().filter(c -> c == delimiter).count())
              .filter(count -> count > 0)
              .collect(Collectors.groupingBy(count -> count, Collectors.counting()));
      long having = linesByCount.values().stream().mapToLong(count -> count).sum();
      for (Map.Entry<Long, Long> alike : linesByCount.entrySet()) {
        long score = (2 * having + alike.getValue()) * CHARACTERS_SAMPLED + alike.getKey();
        if (score > bestScore) {
          best = delimiter;
          bestScore = score;
        }
      }
    }
    return best;
  }
}
