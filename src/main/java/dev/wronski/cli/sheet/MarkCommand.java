package dev.wronski.cli.sheet;

import dev.wronski.Wronski;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.course.Diagnostic;
import dev.wronski.course.Exercise;
import dev.wronski.course.SheetException;
import dev.wronski.course.Variant;
import dev.wronski.course.page.Prose;
import dev.wronski.course.sheet.LoneExercise;
import dev.wronski.course.task.Award;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Mistake;
import dev.wronski.json.Json;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Decimals;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** {@code wronski mark}. */
public final class MarkCommand extends Calculation {
  private static final Option<String> EXERCISE =
      Option.object("exercise", "The keys of one exercise of a sheet, as YAML or JSON.");
  private static final Option<String> ANSWER = Option.argument("answer", "What a student typed.");
  private static final Option<String> PART =
      Option.text("--part", "LETTER", "The part that is answered, if the exercise has several.");

  private static final Option<List<String>> EARLIER =
      Option.texts(
          "--earlier",
          "ANSWER",
          "The answer to an earlier part, from which this one may follow. Repeat it for a, b and so"
              + " on.");

  public MarkCommand() {
    super(
        "mark",
        "Marks one answer to one exercise, as grade would.",
        """
        Examples:
          wronski mark "{task: equilibria, problem: y' = y^3 - 4y}" "y = 0, y = 2"
          wronski mark "{task: exponents, problem: 2x y'' + y' + y = 0}" "0, 1/2"
        """,
        EXERCISE,
        ANSWER,
        PART,
        EARLIER);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String keys = given.get(EXERCISE);
    String answer = given.get(ANSWER);
    Optional<String> letter = given.find(PART);
    List<String> earlier = given.get(EARLIER);
    try {
      LoneExercise read = LoneExercise.read(keys, wronski);
      Exercise part = part(read.exercise(), letter);
      Variant variant = part.variantFor("");
      List<Exercise> before =
          read.exercise().parts().stream().takeWhile(each -> !each.equals(part)).toList();
      if (earlier.size() > before.size()) {
        throw new BadRequestException(
            "There are more earlier answers than parts before this one, of which there are "
                + before.size()
                + ".");
      }
      Award award = variant.award(answer, before, earlier);
      Mark mark = award.mark();
      if (mark.verdict() == Verdict.UNDECIDED && mark.readAs().isEmpty()) {
        refuseIfWronglySet(variant);
      }
      return new MarkReply(
          variant, mark, award.share(), read.warnings().stream().map(Diagnostic::message).toList());
    } catch (SheetException wrong) {
      return Failure.invalid(
          wrong.mistakes().stream().map(Diagnostic::message).collect(Collectors.joining("\n")));
    }
  }

  /** Some mistakes of an exercise show only when it is solved, as a missing initial value does. */
  private static void refuseIfWronglySet(Variant variant) {
    try {
      variant.solution();
    } catch (SheetException unsolved) {
      if (!unsolved.isWellFormed()) {
        throw unsolved;
      }
    }
  }

  private static Exercise part(Exercise exercise, Optional<String> letter) {
    List<Exercise> parts = exercise.parts();
    String letters =
        parts.stream().map(part -> part.name().letter()).collect(Collectors.joining(", "));
    return parts.stream()
        .filter(
            part -> letter.map(part.name().letter()::equalsIgnoreCase).orElse(parts.size() == 1))
        .findFirst()
        .orElseThrow(
            () ->
                new BadRequestException(
                    letters.isEmpty()
                        ? "The exercise has no parts. Leave --part out."
                        : "Say with --part which part is answered: " + letters + "."));
  }

  private record MarkReply(
      Variant variant, Mark mark, Optional<BigDecimal> share, List<String> notes) implements Reply {
    @Override
    public int exitCode() {
      return ExitCodes.of(mark.verdict());
    }

    @Override
    public void write(JsonObject json) {
      json.put("verdict", mark.verdict().word())
          .put("reason", mark.mistake().map(Mistake::word))
          .put("share", share.map(Decimals::plain).map(Json.Raw::new))
          .put("feedback", mark.feedback(Notation.TEXT))
          .put("readAs", mark.readAs().map(Prose.Formula::text))
          .put("problemReadAs", variant.task().system().map(read -> read.readAs(Notation.PLAIN)))
          .put("notes", notes);
    }

    @Override
    public void print(Page page) {
      variant.task().system().ifPresent(page::problem);
      if (mark.verdict() == Verdict.UNREADABLE) {
        page.error("The answer cannot be read. " + mark.feedback(Notation.TEXT));
        return;
      }
      mark.readAs()
          .ifPresent(
              read ->
                  page.labelled(
                      "Answer: ",
                      page.notation().equals(Notation.LATEX) ? read.latex() : read.text()));
      page.gap();
      page.say(
          mark.mistake()
              .map(
                  mistake ->
                      "Incorrect (%s), for %s%% of the points."
                          .formatted(
                              mistake.word(),
                              Decimals.plain(share.orElseThrow().movePointRight(2))))
              .orElse(mark.verdict() == Verdict.CORRECT ? "Correct." : "Undecided."));
      mark.feedback().forEach(page::say);
    }
  }
}
