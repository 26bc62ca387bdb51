package dev.wronski.course.table;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns of a header that say who a row is about.
 *
 * @param identifiers in the order in which they are tried for a student's id
 * @param names those that make up the name, in order
 */
@Internal
public record StudentColumns(List<Integer> identifiers, List<Integer> names) {
  static final String EMAIL =
      "(?:your|student|primary|adresse|direcci.nde)?(?:e?mail(?:add?resse?)?|courriel|correo(?:electr.nico)?)";

  private static final String IDS = "(?:your)?student(?:id|number|no|idnumber)|idnumber";
  private static final String LOGINS = "sisloginid|username|login|loginid|netid|user";

  /** Variants depend on this order, which docs/grading.md states: it must never change. */
  private static final List<String> PRECEDENCE =
      List.of(IDS, "id|userid", "sisuserid", "student", LOGINS, EMAIL);

  public static StudentColumns of(Row header) {
    boolean numbered = !header.columns(IDS + "|id|userid|sisuserid").isEmpty();
    List<Integer> identifiers =
        PRECEDENCE.stream()
            .filter(headings -> !(numbered && headings.equals("student")))
            .flatMap(headings -> header.columns(headings).stream())
            .toList();
    List<Integer> whole =
        header.columns("(?:your|full|student)?name" + (numbered ? "|student" : ""));
    List<Integer> parts =
        Stream.of("firstname|givenname", "lastname|surname|familyname")
            .flatMap(headings -> header.columns(headings).stream().limit(1))
            .toList();
    return new StudentColumns(
        identifiers, parts.size() == 2 || whole.isEmpty() ? parts : whole.subList(0, 1));
  }

  public int count() {
    return identifiers.size() + names.size();
  }

  /** The name in a row; it may be empty. */
  public String name(Row row) {
    return names.stream()
        .map(column -> row.cell(column).unguarded())
        .collect(Collectors.joining(" "))
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** The cells of a row that hold an identifier, in the order in which they are tried. */
  public List<Cell> identifying(Row row) {
    return identifiers.stream().map(row::cell).filter(cell -> !cell.isEmpty()).toList();
  }

  /** What has happened to the identifier in a cell, if it can no longer be trusted. */
  public static Optional<String> damage(Cell cell) {
    String id = cell.unguarded();
    if (cell.kind() == Cell.Kind.GARBLED) {
      return Optional.of("'%s' has a character that is not UTF-8.".formatted(id));
    }
    boolean converted =
        cell.kind() == Cell.Kind.DATE
            || id.matches("(?i)\\d(?:[.,]\\d+)?E\\+\\d+|\\d[.,]\\d+E\\d+|#[A-Z/0]+[!?]|#N/A")
            || (cell.kind() == Cell.Kind.NUMBER && id.length() > 15);
    return converted
        ? Optional.of(
            "A spreadsheet has turned an id into '%s'. Format the column as text, and enter it again."
                .formatted(id))
        : Optional.empty();
  }
}
