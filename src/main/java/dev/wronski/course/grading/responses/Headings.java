package dev.wronski.course.grading.responses;

import dev.wronski.course.page.Excerpt;
import dev.wronski.course.table.Cell;
import dev.wronski.course.table.Row;
import dev.wronski.course.table.Table;
import dev.wronski.course.table.TableException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The row of a table that names its columns. */
record Headings(Table table, Row row) {
  /** The column with this heading, or else with these letters. */
  int find(String name) {
    List<Integer> found = headed(row, name);
    if (found.isEmpty()) {
      found = row.filled().stream().filter(i -> Row.letters(i).equalsIgnoreCase(name)).toList();
    }
    if (found.size() != 1) {
      throw mistake(
          "%s is called '%s'. Give the letter of one of these: %s."
              .formatted(
                  found.isEmpty() ? "No column" : "More than one column", name, described()));
    }
    return found.get(0);
  }

  /** The columns in which a row has this heading. */
  static List<Integer> headed(Row row, String name) {
    return row.columns(Pattern.quote(Cell.heading(name)));
  }

  /** Such as: C 'Email address', D 'Status'. */
  String described(List<Integer> columns) {
    return columns.stream()
        .map(i -> Row.letters(i) + " '" + Excerpt.of(row.cell(i).text(), 40) + "'")
        .collect(Collectors.joining(", "));
  }

  String described() {
    return described(row.filled());
  }

  TableException mistake(String message) {
    return table.mistake(row, message);
  }
}
