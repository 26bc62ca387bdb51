package dev.wronski.cli;

import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.course.grading.Attempts;
import dev.wronski.course.grading.Gradebook;
import dev.wronski.course.grading.Grading;
import dev.wronski.course.table.TableException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski grade}. */
@Command(
    name = "grade",
    description = "Grades a table of responses: a gradebook, a review list, feedback and a report.",
    footer = {
      "",
      "Examples:",
      "  wronski grade week-1.yaml responses.csv --roster roster.csv",
      "  wronski grade week-1.yaml quiz.xlsx --roster roster.csv --gradebook moodle",
      "  wronski grade week-1.yaml form.csv --student-column B --column 1=D",
      "",
      "Type decisions into review.csv in the output folder, and run the command again.",
      "Exit codes: 0 all graded; 2 bad input, and nothing written;",
      "3 written, but answers wait for review or rows belong to no student."
    })
final class GradeCommand extends SheetCommand {
  @Parameters(index = "0", paramLabel = "SHEET", description = "The exercise sheet, in YAML.")
  private String sheet = "";

  @Parameters(
      index = "1",
      paramLabel = "RESPONSES",
      description = "A CSV or xlsx table, or an export of Moodle or Google Forms.")
  private String responses = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to (default: grades).")
  private String folder = "grades";

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "The roster from which the handouts were made.")
  private @Nullable String roster;

  @Option(
      names = "--gradebook",
      paramLabel = "FORM",
      description = "plain (the default), moodle or canvas.")
  private Gradebook gradebook = Gradebook.PLAIN;

  @Option(
      names = "--attempts",
      paramLabel = "RULE",
      description = "Which attempt counts: last (the default), first or best.")
  private Attempts attempts = Attempts.LAST;

  @Option(
      names = "--student-column",
      paramLabel = "COLUMN",
      description = "The column that identifies students: its heading, or its letter.")
  private @Nullable String studentColumn;

  @Option(names = "--time-column", paramLabel = "COLUMN", description = "The column of timestamps.")
  private @Nullable String timeColumn;

  @Option(
      names = "--column",
      paramLabel = "EXERCISE=COLUMN",
      description = "The column of an exercise, which is given by its id or number. Repeat it.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--finished",
      paramLabel = "STATUS",
      description = "The status of a finished attempt, if the export is not in English.")
  private @Nullable String finished;

  @Option(names = "--solutions", description = "Put the right answers in the feedback.")
  private boolean solutions;

  @Override
  Reply reply() {
    try {
      Sheet read = Sheet.read(SheetFiles.path(sheet), wronski(), encoding());
      Grading grading =
          new Grading(read).gradebook(gradebook).attempts(attempts).solutions(solutions);
      encoding().ifPresent(grading::encoding);
      Optional.ofNullable(roster).map(SheetFiles::path).ifPresent(grading::roster);
      Optional.ofNullable(studentColumn).ifPresent(grading::studentColumn);
      Optional.ofNullable(timeColumn).ifPresent(grading::timeColumn);
      Optional.ofNullable(finished).ifPresent(grading::finished);
      columns.forEach(grading::column);
      return new GradeReply(
          grading.grade(SheetFiles.path(responses), SheetFiles.path(folder)), read.warnings());
    } catch (SheetException wrong) {
      return new Reply.Failure(Diagnosed.status(wrong), String.valueOf(wrong.getMessage()));
    } catch (TableException wrong) {
      throw new BadRequestException(String.valueOf(wrong.getMessage()));
    } catch (IOException failure) {
      throw BadRequestException.unwritable("The grades", folder, failure);
    }
  }
}
