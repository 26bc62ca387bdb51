package dev.wronski.course.grading.responses;

import dev.wronski.course.table.Row;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user has said about the columns of the responses, each by its heading or its letters.
 *
 * @param exercises the column of an exercise, by its id or number
 * @param finished the status of a finished attempt
 */
public record NamedColumns(
    Optional<String> student,
    Optional<String> time,
    Map<String, String> exercises,
    Optional<String> finished) {

  /** How many of the names are headings in this row. */
  int foundIn(Row row) {
    return (int)
        Stream.of(student.stream(), time.stream(), exercises.values().stream())
            .flatMap(names -> names)
            .filter(name -> name.length() > 2 && !Headings.headed(row, name).isEmpty())
            .count();
  }
}
