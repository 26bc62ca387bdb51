package dev.wronski.course.task;

import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result of checking an answer to a task.
 *
 * @param mistake present exactly if the verdict is incorrect
 * @param readAs how the answer was read; absent if it could not be
 * @param feedback what to tell the student. It never holds the solution or a part of it
 */
public record Mark(
    Verdict verdict,
    Optional<Mistake> mistake,
    Optional<Prose.Formula> readAs,
    List<Sentence> feedback) {
  public Mark {
    feedback = List.copyOf(feedback);
  }

  static Mark of(Comparison comparison) {
    return new Mark(
        comparison.verdict(),
        comparison.flaw().map(Mistake::of),
        Optional.empty(),
        List.of(comparison.feedback()));
  }

  Mark readAs(Prose.Formula reading) {
    return new Mark(verdict, mistake, Optional.of(reading), feedback);
  }

  Mark with(List<Sentence> more) {
    return new Mark(
        verdict, mistake, readAs, Stream.concat(feedback.stream(), more.stream()).toList());
  }

  /** The feedback as running text. */
  public String feedback(Notation notation) {
    return feedback.stream().map(notation::print).collect(Collectors.joining(" "));
  }
}
