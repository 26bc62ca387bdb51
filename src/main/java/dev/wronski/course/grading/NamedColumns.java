package dev.wronski.course.grading;

import dev.wronski.course.page.Excerpt;
import dev.wronski.course.table.Cell;
import dev.wronski.course.table.Row;
import dev.wronski.course.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user has said about the columns of the responses, each by its heading or its letters.
 *
 * @param exercises the column of an exercise, by its id or number
 * @param finished the status of a finished attempt
 */
record NamedColumns(
    Optional<String> student,
    Optional<String> time,
    Map<String, String> exercises,
    Optional<String> finished) {

  /** How many of the names are headings in this row. */
  int foundIn(Row row) {
    return (int)
        Stream.of(student.stream(), time.stream(), exercises.values().stream())
            .flatMap(names -> names)
            .filter(name -> name.length() > 2 && !headed(row, name).isEmpty())
            .count();
  }

  /** The column with this heading, or else with these letters. */
  static int find(Table table, Row header, String name) {
    List<Integer> headed = headed(header, name);
    List<Integer> lettered =
        header.filled().stream().filter(i -> Row.letters(i).equalsIgnoreCase(name)).toList();
    List<Integer> found = headed.isEmpty() ? lettered : headed;
    if (found.size() != 1) {
      throw table.mistake(
          header,
          "%s is called '%s'. Give the letter of one of these: %s."
              .formatted(
                  found.isEmpty() ? "No column" : "More than one column",
                  name,
                  described(header, header.filled())));
    }
    return found.get(0);
  }

  /** Such as: C 'Email address', D 'Status'. */
  static String described(Row header, List<Integer> columns) {
    return columns.stream()
        .map(i -> Row.letters(i) + " '" + Excerpt.of(header.cell(i).text(), 40) + "'")
        .collect(Collectors.joining(", "));
  }

  private static List<Integer> headed(Row row, String name) {
    String heading = Cell.heading(name);
    return row.filled().stream().filter(i -> row.cell(i).heading().equals(heading)).toList();
  }
}
