package dev.wronski.course.grading;

import dev.wronski.course.Scores;
import dev.wronski.course.grading.marking.ClassResults;
import dev.wronski.course.grading.marking.Grade;
import dev.wronski.course.grading.marking.Result;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.table.Csv;
import dev.wronski.course.table.Student;
import dev.wronski.numeric.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The form of the gradebook. None gives a total to a student who is missing or under review. */
public enum Gradebook {
  /** Every student, with the points of each exercise. */
  PLAIN,
  /** For Moodle's grade import. */
  MOODLE,
  /** For Canvas's gradebook import. */
  CANVAS;

  String text(String title, ClassResults all) {
    // An empty cell for a missing student could wipe out a grade that was entered by hand.
    return switch (this) {
      case PLAIN -> plain(all);
      case MOODLE -> moodle(title, all.present());
      case CANVAS -> canvas(title, all.most(), all.present());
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

  private static String plain(ClassResults all) {
    List<Question> questions = all.questions();
    List<String> header = new ArrayList<>(List.of("student", "name"));
    questions.forEach(question -> header.add(question.id()));
    header.addAll(List.of("total", "out of", "status"));
    Csv csv = Csv.forSpreadsheet(header);
    for (Result result : all.results()) {
      List<String> row = new ArrayList<>(List.of(result.student().id(), result.student().name()));
      result
          .grades()
          .forEach(grade -> row.add(grade.points().map(Decimals::plain).orElse("review")));
      row.addAll(Collections.nCopies(questions.size() - result.grades().size(), ""));
      row.add(total(result));
      row.add(Decimals.plain(all.most()));
      row.add(result.isMissing() ? "missing" : result.isPending() ? "pending" : "graded");
      csv.add(row);
    }
    return csv.text();
  }

  private static String moodle(String title, List<Result> results) {
    List<Student> students = results.stream().map(Result::student).toList();
    boolean byEmail = students.stream().allMatch(each -> each.email().isPresent());
    boolean byLogin = students.stream().allMatch(each -> each.id().equals(each.under("Username")));
    String identifier = byEmail ? "Email address" : byLogin ? "Username" : "ID number";
    Csv csv = Csv.forImport(List.of(identifier, title, title + " feedback"));
    for (Result result : results) {
      Student student = result.student();
      String id = byEmail ? student.email().orElseThrow() : student.id();
      List<String> parts = result.grades().stream().map(Gradebook::feedback).toList();
      String start = parts.size() == 1 ? "Exercise " : "Exercises ";
      csv.add(List.of(id, total(result), start + String.join("; ", parts) + "."));
    }
    return csv.text();
  }

  private static String feedback(Grade grade) {
    Question question = grade.question();
    Optional<String> points = grade.points().map(p -> Scores.outOf(p, question.points()));
    return question.label() + ": " + points.orElse("under review");
  }

  private static String canvas(String title, BigDecimal most, List<Result> results) {
    // Canvas drops a column with a title such as "Final Score".
    String kept =
        title.matches("(?is).*(?:current|final).*(?:score|points|grade).*")
            ? title.replaceAll("(?i)score|points|grade", "result")
            : title;
    Csv csv =
        Csv.forImport(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", kept));
    csv.add(List.of("    Points Possible", "", "", "", "", Decimals.plain(most)));
    for (Result result : results) {
      Student student = result.student();
      // Any other number under ID could be Canvas's own number for somebody else.
      boolean exported = isFromCanvas(student);
      String user = student.under("SIS User ID");
      String login = student.under("SIS Login ID");
      csv.add(
          List.of(
              student.name().isEmpty() ? student.id() : student.name(),
              exported ? student.under("ID") : "",
              exported || !user.isEmpty() ? user : student.id(),
              exported || !login.isEmpty() ? login : student.email().orElse(""),
              student.under("Section"),
              total(result)));
    }
    return csv.text();
  }

  private static boolean isFromCanvas(Student student) {
    return Stream.of("Student", "ID", "Section").noneMatch(each -> student.under(each).isEmpty());
  }

  private static String total(Result result) {
    return result.total().map(Decimals::plain).orElse("");
  }
}
