package dev.wronski.course.grading;

import dev.wronski.course.Crew;
import dev.wronski.course.Exercise;
import dev.wronski.course.OutputFolder;
import dev.wronski.course.Sheet;
import dev.wronski.course.grading.marking.CarriedMistakes;
import dev.wronski.course.grading.marking.ClassResults;
import dev.wronski.course.grading.marking.Examiner;
import dev.wronski.course.grading.marking.Marker;
import dev.wronski.course.grading.marking.Result;
import dev.wronski.course.grading.marking.ReviewFile;
import dev.wronski.course.grading.marking.ReviewList;
import dev.wronski.course.grading.output.ClassReport;
import dev.wronski.course.grading.output.FeedbackPages;
import dev.wronski.course.grading.responses.Chronology;
import dev.wronski.course.grading.responses.Enrolment;
import dev.wronski.course.grading.responses.NamedColumns;
import dev.wronski.course.grading.responses.Question;
import dev.wronski.course.grading.responses.Responses;
import dev.wronski.course.grading.responses.Submission;
import dev.wronski.course.table.Roster;
import dev.wronski.course.table.Table;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Grades the responses to a sheet, and writes a gradebook, a review list, a class report and
 * feedback for each student. The sheet's Wronski sets the time limit of each check.
 *
 * <pre>{@code
 * Summary summary =
 *     new Grading(Sheet.read(Path.of("week-1.yaml"), new Wronski()))
 *         .roster(Path.of("roster.csv"))
 *         .gradebook(Gradebook.MOODLE)
 *         .grade(Path.of("responses.csv"), Path.of("grades"));
 * }</pre>
 */
public final class Grading {
  private static final String GRADEBOOK = "gradebook.csv";
  private static final String REPORT = "report.html";

  private final Sheet sheet;
  private final List<Question> questions;
  private final Map<String, String> exerciseColumns = new LinkedHashMap<>();
  private Optional<Path> roster = Optional.empty();
  private Optional<Charset> encoding = Optional.empty();
  private Optional<String> studentColumn = Optional.empty();
  private Optional<String> timeColumn = Optional.empty();
  private Optional<String> finished = Optional.empty();
  private Gradebook gradebook = Gradebook.PLAIN;
  private Attempts attempts = Attempts.LAST;
  private boolean showsSolutions;

  public Grading(Sheet sheet) {
    this.sheet = sheet;
    this.questions = Question.of(sheet);
  }

  /** The roster from which the handouts were made. */
  public Grading roster(Path file) {
    roster = Optional.of(file);
    return this;
  }

  /** The code page of tables that are not Unicode. */
  public Grading encoding(Charset charset) {
    encoding = Optional.of(charset);
    return this;
  }

  public Grading gradebook(Gradebook form) {
    gradebook = form;
    return this;
  }

  public Grading attempts(Attempts rule) {
    attempts = rule;
    return this;
  }

  /** Whether feedback gives the right answers even where the sheet hides solutions. */
  public Grading solutions(boolean shown) {
    showsSolutions = shown;
    return this;
  }

  /** The column that identifies students, by its heading or its letters. */
  public Grading studentColumn(String column) {
    studentColumn = Optional.of(column);
    return this;
  }

  /** The column that says when an attempt was made. */
  public Grading timeColumn(String column) {
    timeColumn = Optional.of(column);
    return this;
  }

  /** The column of an exercise, which is given by its id or its number. */
  public Grading column(String exercise, String column) {
    exerciseColumns.put(exercise, column);
    return this;
  }

  /** The status that a finished attempt has, in the language of the export. */
  public Grading finished(String status) {
    finished = Optional.of(status);
    return this;
  }

  /**
   * Grades on all cores, with the decisions of the review list that is in the folder.
   *
   * @throws dev.wronski.course.table.TableException if a table leaves a doubt; then no file is
   *     changed
   * @throws IOException if the folder cannot be written
   */
  public Summary grade(Path responses, Path folder) throws IOException {
    List<Path> inputs = new ArrayList<>(sheet.files());
    inputs.add(responses);
    roster.ifPresent(inputs::add);
    Optional<Roster> students = roster.map(file -> Roster.read(file, encoding));
    NamedColumns named = new NamedColumns(studentColumn, timeColumn, exerciseColumns, finished);
    Responses read = new Responses(Table.read(responses, encoding), questions, named);
    try (OutputFolder out = OutputFolder.open(folder, inputs)) {
      Enrolment enrolment = new Enrolment(read, students);
      ReviewList review = new ReviewList(folder, encoding, questions, enrolment.students());
      Marker marker = new Marker(enrolment.submissions(), roster.isPresent());
      Examiner examiner =
          new Examiner(
              questions,
              attempts,
              new Chronology(read.attempts()),
              marker,
              new CarriedMistakes(marker),
              review);
      ClassResults results = examine(enrolment.submissions(), examiner, out);

      List<String> warnings = new ArrayList<>();
      sheet.warnings().forEach(warning -> warnings.add(warning.toString()));
      warnings.addAll(enrolment.warnings());
      if (roster.isEmpty() && sheet.exercises().stream().anyMatch(Exercise::varies)) {
        warnings.add(marker.guess());
      }
      gradebook.warning(enrolment.students(), roster.isPresent()).ifPresent(warnings::add);
      warnings.addAll(results.warnings());
      review.warning(results).ifPresent(warnings::add);
      FeedbackPages.leftOver(folder, enrolment.students()).ifPresent(warnings::add);

      Summary summary = summary(folder, read.mapping(), results, enrolment.unknown(), warnings);
      out.add(GRADEBOOK, gradebook.text(sheet.title().plainText(), results));
      out.add(REPORT, ClassReport.page(sheet.title(), results, summary));
      review.draft(out, results);
      out.commit();
      return summary;
    }
  }

  /** Each student's page is drafted as soon as their grades are known. */
  private ClassResults examine(List<Submission> submissions, Examiner examiner, OutputFolder out)
      throws IOException {
    FeedbackPages pages =
        new FeedbackPages(
            sheet.title(), Question.total(questions), examiner.marker(), showsSolutions);
    Result[] results = new Result[submissions.size()];
    try {
      Crew.onAllCores(
          results.length,
          i -> {
            results[i] = examiner.result(submissions.get(i));
            pages.draft(out, results[i]);
          });
    } catch (CancellationException stopped) {
      throw new InterruptedIOException("the grading was interrupted");
    }
    return new ClassResults(questions, List.of(results));
  }

  private static Summary summary(
      Path folder,
      List<String> columns,
      ClassResults all,
      List<String> unknown,
      List<String> warnings) {
    List<String> names = List.of(GRADEBOOK, ReviewFile.NAME, REPORT, FeedbackPages.FOLDER);
    List<Result> results = all.results();
    return new Summary(
        names.stream().map(folder::resolve).toList(),
        columns,
        all.totals().size(),
        (int) results.stream().filter(Result::isPending).count(),
        all.pending().size(),
        unknown,
        results.stream().filter(Result::isMissing).map(result -> result.student().id()).toList(),
        results.stream().flatMap(result -> result.repeats().stream()).toList(),
        warnings);
  }
}
