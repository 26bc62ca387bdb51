package dev.wronski.course.grading.responses;

import dev.wronski.course.page.Excerpt;
import dev.wronski.course.table.Roster;
import dev.wronski.course.table.Row;
import dev.wronski.course.table.Student;
import dev.wronski.course.table.StudentColumns;
import dev.wronski.course.table.TableException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each row of the responses to a student, or says why it cannot. */
public final class Enrolment {
  private final Row header;
  private final StudentColumns columns;
  private final List<String> warnings = new ArrayList<>();
  private final Map<Student, Submission> submissions = new LinkedHashMap<>();
  private final List<String> unknown = new ArrayList<>();
  private final List<String> resemblances = new ArrayList<>();

  /**
   * Without a roster, the class is whoever has responded.
   *
   * @throws TableException if no row belongs to a student
   */
  public Enrolment(Responses responses, Optional<Roster> roster) {
    this.header = responses.headings().row();
    this.columns = responses.students();
    if (roster.isEmpty() && columns.identifiers().isEmpty()) {
      throw responses.noStudentColumn();
    }
    roster.ifPresent(known -> known.students().forEach(this::submission));
    Optional<Directory> directory = roster.map(known -> new Directory(known.students()));
    for (Attempt attempt : responses.attempts()) {
      List<String> identifiers = identifiers(attempt.row());
      if (identifiers.isEmpty() && attempt.isBlank()) {
        continue;
      }
      Optional<Student> student =
          directory.isPresent()
              ? listed(attempt.row(), identifiers, directory.get())
              : unlisted(attempt.row());
      student.ifPresent(
          found -> {
            submission(found).attempts().add(attempt);
            submission(found).aliases().addAll(identifiers);
          });
    }
    if (submissions.values().stream().allMatch(each -> each.attempts().isEmpty())) {
      throw new TableException(
          responses.headings().table().file(),
          0,
          "No row belongs to a student. "
              + unknown.stream().findFirst().map(first -> first + " ").orElse("")
              + "Name the right column with --student-column, or add such a column to the roster.");
    }
    roster.ifPresent(known -> warnings.addAll(known.warnings()));
    warnings.addAll(responses.warnings());
    if (!resemblances.isEmpty()) {
      warnings.add(
          "Rows matched by a name, or in spite of leading zeros: %d. The first: %s"
              .formatted(resemblances.size(), resemblances.get(0)));
    }
  }

  /** In the order of the roster, or else of the rows. */
  public List<Submission> submissions() {
    return List.copyOf(submissions.values());
  }

  public List<Student> students() {
    return List.copyOf(submissions.keySet());
  }

  public List<String> unknown() {
    return unknown;
  }

  /** Those of the roster, of the responses, and of matching the two. */
  public List<String> warnings() {
    return warnings;
  }

  private Submission submission(Student student) {
    return submissions.computeIfAbsent(
        student,
        absent ->
            new Submission(student, new LinkedHashSet<>(student.identifiers()), new ArrayList<>()));
  }

  /** The name counts only in a table that has nothing better. */
  private List<String> identifiers(Row row) {

    return columns.identifiers().isEmpty()
        ? Stream.of(columns.name(row)).filter(name -> !name.isEmpty()).toList()
        : Student.of(header, columns, row).map(Student::identifiers).orElse(List.of());
  }

  private Optional<Student> unlisted(Row row) {
    Optional<Student> student = Student.of(header, columns, row);
    return student.isEmpty() || damage(row).isPresent() ? refuse(row, "It has no id.") : student;
  }

  private Optional<Student> listed(Row row, List<String> identifiers, Directory directory) {
    Set<Student> exact = all(identifiers, directory::having);
    Set<Student> found = exact.isEmpty() ? all(identifiers, directory::resembling) : exact;
    String who =
        identifiers.stream()
            .map(each -> "'" + Excerpt.of(each, 80) + "'")
            .collect(Collectors.joining(" with "));
    if (found.isEmpty()) {
      return refuse(row, identifiers.isEmpty() ? "It has no id." : who + " is not in the roster.");
    } else if (found.size() > 1) {
      String ids = found.stream().map(Student::id).sorted().collect(Collectors.joining(" and "));
      return refuse(row, who + " fits " + ids + ".");
    }
    Student student = found.iterator().next();
    if (exact.isEmpty()) {
      resemblances.add("%s in row %d is taken for %s.".formatted(who, row.number(), student.id()));
    }
    return Optional.of(student);
  }

  private static Set<Student> all(List<String> identifiers, Function<String, Set<Student>> search) {
    return identifiers.stream().map(search).flatMap(Set::stream).collect(Collectors.toSet());
  }

  private Optional<String> damage(Row row) {
    return columns.identifying(row).stream().findFirst().flatMap(StudentColumns::damage);
  }

  private Optional<Student> refuse(Row row, String cause) {
    unknown.add("Row " + row.number() + ": " + damage(row).orElse(cause));
    return Optional.empty();
  }
}
