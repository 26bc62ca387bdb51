package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.course.sheet.SheetReader;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.TaskException;
import dev.wronski.course.variant.Guesses;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Verdict;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The result of trying a sheet out: each variant is solved and substituted back, and its solution
 * is then typed in as a student's answer, which must be marked correct.
 *
 * @param wellFormed whether the only mistakes, if any, are variants that were not solved
 */
public record Validation(
    List<Coverage> exercises,
    List<Diagnostic> mistakes,
    List<Diagnostic> warnings,
    boolean wellFormed) {
  /** How many variants of one exercise are tried, unless another number is asked for. */
  public static final int USUAL_SAMPLE = 200;

  private static final int FAILURES_LISTED = 3;

  public Validation {
    exercises = List.copyOf(exercises);
    mistakes = List.copyOf(mistakes);
    warnings = List.copyOf(warnings);
  }

  /**
   * How much of one exercise, or of one of its parts, was tried.
   *
   * @param variants how many it has; empty if there are too many to count
   */
  public record Coverage(String id, int tried, int failed, OptionalLong variants) {
    /** Whether every variant was tried, and not only a sample. */
    public boolean isComplete() {
      return variants.equals(OptionalLong.of(tried));
    }
  }

  /**
   * Validates a sheet, on all cores.
   *
   * @param sample the most variants to try of one exercise; which ones is the same on every run
   * @param progress is told of each exercise when it is done
   */
  public static Validation of(
      Path file,
      Wronski wronski,
      Optional<Charset> encoding,
      int sample,
      Consumer<Coverage> progress) {
    Diagnostics diagnostics = new Diagnostics(file.toString());
    List<Coverage> exercises = new ArrayList<>();
    try {
      for (Exercise exercise :
          new SheetReader(file, encoding, wronski, diagnostics).read().questions()) {
        Coverage coverage = validate(exercise, sample, diagnostics);
        exercises.add(coverage);
        progress.accept(coverage);
      }
    } catch (SheetException unreadable) {
      diagnostics.add(unreadable);
    }
    SheetException all = diagnostics.exception();
    return new Validation(exercises, all.mistakes(), all.warnings(), all.isWellFormed());
  }

  private static Coverage validate(Exercise exercise, int most, Diagnostics diagnostics) {
    Parameters.Sample sample = exercise.parameters().sample(most);
    List<SheetException> failures =
        sample.numbers().parallelStream()
            .flatMap(number -> failure(exercise, number).stream())
            .toList();
    Set<Optional<String>> causes = new HashSet<>();
    failures.stream()
        .filter(failure -> causes.add(failure.gist()))
        .limit(FAILURES_LISTED)
        .forEach(diagnostics::add);
    if (failures.isEmpty() && !sample.numbers().isEmpty()) {
      exercise
          .variant(sample.numbers().get(0))
          .task()
          .caution()
          .ifPresent(caution -> diagnostics.warning(exercise.template().line(), caution));
      Guesses.warnings(exercise, exercise.template().kind(), sample.numbers())
          .forEach(warning -> diagnostics.warning(exercise.template().line(), warning));
    }
    return new Coverage(exercise.id(), sample.numbers().size(), failures.size(), sample.total());
  }

  private static Optional<SheetException> failure(Exercise exercise, long number) {
    try {
      return failure(exercise.variant(number));
    } catch (SheetException unfit) {
      return Optional.of(unfit);
    }
  }

  /** Why a variant is not solved, drawn and marked correct, if it is not. */
  static Optional<SheetException> failure(Variant variant) {
    try {
      String typed = variant.solution().typed();
      variant.questionFigure();
      Mark mark = variant.task().check(typed);
      if (mark.verdict() == Verdict.CORRECT || variant.task().needsAPerson()) {
        return Optional.empty();
      }
      String why =
          "Its answer cannot be checked when it is typed in. " + mark.feedback(Notation.TEXT);
      return Optional.of(variant.refusal(TaskException.unsolved(why)));
    } catch (SheetException failure) {
      return Optional.of(failure);
    }
  }
}
