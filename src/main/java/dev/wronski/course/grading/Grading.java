package dev.wronski.course.grading;

import dev.wronski.course.OutputFolder;
import dev.wronski.course.Sheet;
import dev.wronski.course.table.Roster;
import dev.wronski.course.table.Table;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
  private final Sheet sheet;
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
    Responses read =
        new Responses(
            Table.read(responses, encoding),
            Question.of(sheet),
            new NamedColumns(studentColumn, timeColumn, exerciseColumns, finished));
    try (OutputFolder out = OutputFolder.open(folder, inputs)) {
      return new Run(sheet, students, read, folder, encoding)
          .write(out, attempts, gradebook, showsSolutions);
    }
  }
}
