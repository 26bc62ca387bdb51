package dev.wronski.course.grading;

import dev.wronski.course.table.Student;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The form of the gradebook. None gives a total to a student who is missing or under review. */
public enum Gradebook {
  /** Every student, with the points of each exercise. */
  PLAIN,
  /** For Moodle's grade import. */
  MOODLE,
  /** For Canvas's gradebook import. */
  CANVAS;

  String text(String title, List<Question> questions, List<Result> results) {
    // An empty cell for a missing student could wipe out a grade that was entered by hand.
    List<Result> present = results.stream().filter(result -> !result.isMissing()).toList();
    return switch (this) {
      case PLAIN -> plain(questions, results);
      case MOODLE -> moodle(title, questions, present);
      case CANVAS -> canvas(title, questions, present);
    };
  }

  /** What may make the import fail. */
  Optional<String> warning(List<Student> students, boolean hasRoster) {
    if (this != PLAIN && !hasRoster) {
      return Optional.of(
          "Without --roster, unknown students cannot be kept out, and one may fail the import.");
    }
    return this == CANVAS && !students.stream().allMatch(Gradebook::isFromCanvas)
        ? Optional.of(
            "The roster is not Canvas's gradebook export, so its ids are given as SIS User IDs.")
        : Optional.empty();
  }

  private static String plain(List<Question> questions, List<Result> results) {
    List<String> header = new ArrayList<>(List.of("student", "name"));
    questions.forEach(question -> header.add(question.id()));
    header.addAll(List.of("total", "out of", "status"));
    Csv csv = Csv.forSpreadsheet(header);
    for (Result result : results) {
      List<String> row = new ArrayList<>(List.of(result.student().id(), result.student().name()));
      result.grades().forEach(grade -> row.add(grade.points().map(Csv::number).orElse("review")));
      row.addAll(Collections.nCopies(questions.size() - result.grades().size(), ""));
      row.add(total(result));
      row.add(Csv.number(Question.total(questions)));
      row.add(result.isMissing() ? "missing" : result.isPending() ? "pending" : "graded");
      csv.add(row);
    }
    return csv.text();
  }

  private static String moodle(String title, List<Question> questions, List<Result> results) {
    List<Student> students = results.stream().map(Result::student).toList();
    boolean byEmail = students.stream().allMatch(each -> each.email().isPresent());
    boolean byLogin = students.stream().allMatch(each -> each.id().equals(each.under("Username")));
    String identifier = byEmail ? "Email address" : byLogin ? "Username" : "ID number";
    Csv csv = Csv.forImport(List.of(identifier, title, title + " feedback"));
    for (Result result : results) {
      Student student = result.student();
      String feedback =
          result.grades().stream()
              .map(
                  grade ->
                      grade.question().number()
                          + ": "
                          + grade
                              .points()
                              .map(
                                  points ->
                                      Csv.number(points)
                                          + " of "
                                          + Csv.number(grade.question().points()))
                              .orElse("under review"))
              .collect(
                  Collectors.joining(
                      "; ", questions.size() == 1 ? "Exercise " : "Exercises ", "."));
      csv.add(
          List.of(byEmail ? student.email().orElseThrow() : student.id(), total(result), feedback));
    }
    return csv.text();
  }

  private static String canvas(String title, List<Question> questions, List<Result> results) {
    // Canvas drops a column with a title such as "Final Score".
    String kept =
        title.matches("(?is).*(?:current|final).*(?:score|points|grade).*")
            ? title.replaceAll("(?i)score|points|grade", "result")
            : title;
    Csv csv =
        Csv.forImport(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", kept));
    csv.add(List.of("    Points Possible", "", "", "", "", Csv.number(Question.total(questions))));
    for (Result result : results) {
      Student student = result.student();
      // Any other number under ID could be Canvas's own number for somebody else.
      boolean exported = isFromCanvas(student);
      csv.add(
          List.of(
              student.name().isEmpty() ? student.id() : student.name(),
              exported ? student.under("ID") : "",
              exported || !student.under("SIS User ID").isEmpty()
                  ? student.under("SIS User ID")
                  : student.id(),
              exported || !student.under("SIS Login ID").isEmpty()
                  ? student.under("SIS Login ID")
                  : student.email().orElse(""),
              student.under("Section"),
              total(result)));
    }
    return csv.text();
  }

  private static boolean isFromCanvas(Student student) {
    return Stream.of("Student", "ID", "Section").noneMatch(each -> student.under(each).isEmpty());
  }

  private static String total(Result result) {
    return result.total().map(Csv::number).orElse("");
  }
}
