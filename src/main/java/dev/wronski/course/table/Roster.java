package dev.wronski.course.table;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The students of a class: a list of ids, a table with a header, Moodle's participants or Canvas's
 * gradebook. A student's id is the first of these cells that is not empty: Student ID or ID number,
 * ID, SIS User ID, Student, a login, an email address.
 */
public final class Roster {
  private static final Pattern PLAIN_ID = Pattern.compile("(?=.*[\\d@])\\S+");

  private final Table table;
  private final Map<Student, Row> rows = new LinkedHashMap<>();
  private final List<String> warnings;

  private Roster(Table table) {
    this.table = table;
    this.warnings = new ArrayList<>(table.warnings());
  }

  /**
   * Reads a roster from a CSV, text or xlsx file.
   *
   * @param encoding the code page of a file that is not Unicode
   * @throws TableException if it has no students, or leaves an id in doubt
   */
  public static Roster read(Path file, Optional<Charset> encoding) {
    Roster roster = new Roster(Table.read(file, encoding));
    roster
        .table
        .header(row -> StudentColumns.of(row).count())
        .ifPresentOrElse(roster::readTable, roster::readList);
    if (roster.rows.isEmpty()) {
      throw new TableException(file, 0, "It has no students. Put one id on each line.");
    }
    return roster;
  }

  /** In the order of the file. */
  public List<Student> students() {
    return List.copyOf(rows.keySet());
  }

  /** What was left out or looks doubtful, each with the file and the row. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void readTable(Row header) {
    StudentColumns named = StudentColumns.of(header);
    if (named.identifiers().isEmpty() && header.filled().size() > 1) {
      throw noIdColumn(header);
    }
    StudentColumns columns =
        named.identifiers().isEmpty() ? new StudentColumns(named.names(), named.names()) : named;
    Set<String> headings = new HashSet<>();
    for (int column : columns.identifiers()) {
      if (!headings.add(header.cell(column).heading())) {
        throw table.mistake(
            header, "Two columns are called '" + header.cell(column).text() + "'. Remove one.");
      }
    }
    List<Row> body = table.below(header);
    boolean canvas = !header.columns("section").isEmpty() && !header.columns("id").isEmpty();
    for (Row row : body) {
      String name = Cell.heading(columns.name(row));
      if (!(canvas && name.matches("pointspossible|studenttest|teststudent"))) {
        add(header, columns, row, canvas && name.isEmpty());
      }
    }
    int first = columns.identifiers().get(0);
    if (rows.values().stream().anyMatch(row -> !row.cell(first).isEmpty())) {
      rows.forEach(
          (student, row) -> {
            if (row.cell(first).isEmpty()) {
              warn(
                  row,
                  "'%s' is empty, so the id is '%s'. Filling it in later changes the variants."
                      .formatted(header.cell(first).text(), student.id()));
            }
          });
    }
  }

  /** One column without a known heading. Words above ids that all have digits are a title. */
  private void readList() {
    List<Row> all = table.rows();
    if (all.isEmpty()) {
      return;
    }
    int column = all.get(all.size() - 1).filled().get(0);
    int start = all.size();
    while (start > 0 && PLAIN_ID.matcher(all.get(start - 1).cell(column).text()).matches()) {
      start--;
    }
    int titles = start <= 4 && all.size() - start >= 2 ? start : 0;
    for (Row row : all.subList(0, titles)) {
      warn(
          row,
          "'%s' was taken for a title. If it is a student, put the heading 'id' above it."
              .formatted(row.cell(row.filled().get(0)).text()));
    }
    StudentColumns columns = new StudentColumns(List.of(column), List.of());
    for (Row row : all.subList(titles, all.size())) {
      if (!row.filled().equals(List.of(column))) {
        throw noIdColumn(
            all.stream().filter(each -> each.filled().size() > 1).findFirst().orElse(row));
      }
      add(new Row(0, List.of()), columns, row, false);
    }
  }

  private void add(Row header, StudentColumns columns, Row row, boolean mayBeNobody) {
    Optional<Student> found = Student.of(header, columns, row);
    if (found.isEmpty()) {
      if (!columns.name(row).isEmpty()) {
        throw table.mistake(
            row, "'" + columns.name(row) + "' has no id. Add it, or remove the row.");
      } else if (!mayBeNobody) {
        warn(row, "It has no id and no name, and was left out.");
      }
      return;
    }
    Student student = found.get();
    List<Cell> identifiers = columns.identifying(row);
    Optional<String> damage = StudentColumns.damage(identifiers.get(0));
    if (damage.isPresent()) {
      throw table.mistake(row, damage.get());
    }
    identifiers.stream()
        .flatMap(cell -> StudentColumns.damage(cell).stream())
        .findFirst()
        .ifPresent(doubt -> warn(row, doubt));
    Row earlier = rows.putIfAbsent(student, row);
    if (earlier != null) {
      String repeated = "The id '%s' is in row %d too".formatted(student.id(), earlier.number());
      if (!Stream.concat(columns.identifiers().stream(), columns.names().stream())
          .allMatch(i -> row.cell(i).text().equalsIgnoreCase(earlier.cell(i).text()))) {
        throw table.mistake(row, repeated + ", for somebody else. Give each student their own.");
      }
      warn(row, repeated + "; it counts once.");
    }
  }

  private TableException noIdColumn(Row row) {
    return table.mistake(
        row,
        "There are several columns, and none is known to hold the ids. Give that one the heading"
            + " 'id'.");
  }

  private void warn(Row row, String message) {
    warnings.add(table.about(row, message));
  }
}
