package dev.wronski.cli.sheet;

import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.course.Sheet;
import dev.wronski.course.SheetException;
import dev.wronski.course.grading.Attempts;
import dev.wronski.course.grading.Gradebook;
import dev.wronski.course.grading.Grading;
import dev.wronski.course.grading.Summary;
import dev.wronski.course.table.TableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code wronski grade}. */
public final class GradeCommand extends SheetCommand {
  private static final Option<String> RESPONSES =
      Option.argument("responses", "A CSV or xlsx table, or an export of Moodle or Google Forms.");
  private static final Option<String> OUT =
      Option.text("--out", "DIR", "The folder to write to (default: grades).").orElse("grades");
  private static final Option<String> ROSTER =
      Option.text("--roster", "FILE", "The roster from which the handouts were made.");
  private static final Option<Gradebook> GRADEBOOK =
      Option.choice(
              "--gradebook",
              "FORM",
              "plain (the default), moodle or canvas.",
              List.of(Gradebook.values()))
          .orElse(Gradebook.PLAIN);
  private static final Option<Attempts> ATTEMPTS =
      Option.choice(
              "--attempts",
              "RULE",
              "Which attempt counts: last (the default), first or best.",
              List.of(Attempts.values()))
          .orElse(Attempts.LAST);
  private static final Option<String> STUDENT_COLUMN =
      Option.text(
          "--student-column",
          "COLUMN",
          "The column that identifies students: its heading, or its letter.");
  private static final Option<String> TIME_COLUMN =
      Option.text("--time-column", "COLUMN", "The column of timestamps.");
  private static final Option<Map<String, String>> COLUMN =
      Option.pairs(
          "--column",
          "EXERCISE=COLUMN",
          "The column of an exercise, which is given by its id or number. Repeat it.");
  private static final Option<String> FINISHED =
      Option.text(
          "--finished",
          "STATUS",
          "The status of a finished attempt, if the export is not in English.");
  private static final Option<Boolean> SOLUTIONS =
      Option.flag("--solutions", "Put the right answers in the feedback.");

  public GradeCommand() {
    super(
        "grade",
        "Grades a table of responses: a gradebook, a review list, feedback and a report.",
        """
        Examples:
          wronski grade week-1.yaml responses.csv --roster roster.csv
          wronski grade week-1.yaml quiz.xlsx --roster roster.csv --gradebook moodle
          wronski grade week-1.yaml form.csv --student-column B --column 1=D

        Type decisions into review.csv in the output folder, and run the command again.
        Exit codes: 0 all graded; 2 bad input, and nothing written;
        3 written, but answers wait for review or rows belong to no student.
        """,
        SHEET,
        RESPONSES,
        OUT,
        ROSTER,
        GRADEBOOK,
        ATTEMPTS,
        STUDENT_COLUMN,
        TIME_COLUMN,
        COLUMN,
        FINISHED,
        SOLUTIONS);
  }

  @Override
  Reply answer(Arguments given, Terminal terminal) {
    try {
      Sheet read = Sheet.read(SheetFiles.path(given.get(SHEET)), wronski(given), encoding(given));
      Grading grading =
          new Grading(read)
              .gradebook(given.get(GRADEBOOK))
              .attempts(given.get(ATTEMPTS))
              .solutions(given.get(SOLUTIONS));
      encoding(given).ifPresent(grading::encoding);
      given.find(ROSTER).map(SheetFiles::path).ifPresent(grading::roster);
      given.find(STUDENT_COLUMN).ifPresent(grading::studentColumn);
      given.find(TIME_COLUMN).ifPresent(grading::timeColumn);
      given.find(FINISHED).ifPresent(grading::finished);
      given.get(COLUMN).forEach(grading::column);
      Path responses = SheetFiles.path(given.get(RESPONSES));
      return new GradeReply(grading.grade(responses, SheetFiles.path(given.get(OUT))));
    } catch (SheetException wrong) {
      new Diagnosed(List.of(), wrong.warnings()).print(terminal.page());
      return new Failure(Diagnosed.status(wrong), String.valueOf(wrong.getMessage()));
    } catch (TableException wrong) {
      throw new BadRequestException(String.valueOf(wrong.getMessage()));
    } catch (IOException failure) {
      throw BadRequestException.unwritable("The grades", given.get(OUT), failure);
    }
  }

  private record GradeReply(Summary summary) implements Reply {
    private static final int MOST_LISTED = 10;

    /** Text from a table, without what would steer a terminal. */
    private static String printable(String text) {
      return text.replaceAll("\\p{Cc}", " ");
    }

    @Override
    public Status status() {
      return summary.isComplete() ? Status.OK : Status.UNSOLVED;
    }

    @Override
    public void write(JsonObject json) {
      json.put("message", summary.counts())
          .put("files", summary.files())
          .put("columns", summary.columns())
          .put("graded", summary.graded())
          .put("pending", summary.pending())
          .put("review", summary.toReview())
          .put("unknown", summary.unknown())
          .put("missing", summary.missing())
          .put("repeated", summary.repeated())
          .put("warnings", summary.warnings());
    }

    @Override
    public void print(Page page) {
      list(page, "Columns:", summary.columns(), Integer.MAX_VALUE);
      list(page, "Repeated attempts:", summary.repeated(), MOST_LISTED);
      list(page, "Unknown, not graded:", summary.unknown(), MOST_LISTED);
      list(page, "Missing:", summary.missing(), MOST_LISTED);
      list(page, "Written:", summary.files().stream().map(Path::toString).toList(), MOST_LISTED);
      summary.warnings().forEach(warning -> page.error("Warning: " + printable(warning)));
      page.say(summary.counts());
      if (summary.toReview() > 0) {
        page.say(
            "Answers to review: %d. Type your decisions into review.csv, and run this again."
                .formatted(summary.toReview()));
      }
    }

    private static void list(Page page, String heading, List<String> items, int most) {
      if (!items.isEmpty()) {
        page.say(heading);
      }
      items.stream().limit(most).forEach(item -> page.say("  " + printable(item)));
      if (items.size() > most) {
        page.say("  and " + (items.size() - most) + " more, which the report lists");
      }
    }
  }
}
