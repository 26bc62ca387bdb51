package dev.wronski.course.grading.marking;

import dev.wronski.course.Exercise;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Mistake;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The mark of an answer with its formulas printed, so that many can be kept.
 *
 * @param readAs empty if it was not read
 */
public record Checked(
    Verdict verdict, Optional<Mistake> mistake, Optional<Prose.Formula> readAs, Prose feedback) {
  static Checked of(Mark mark) {
    return new Checked(
        mark.verdict(),
        mark.mistake(),
        mark.readAs(),
        mark.feedback().isEmpty() ? Prose.NONE : Prose.of(Sentence.join(mark.feedback())));
  }

  static Checked undecided(String why) {
    return new Checked(Verdict.UNDECIDED, Optional.empty(), Optional.empty(), Prose.of(why));
  }

  boolean isCorrect() {
    return verdict == Verdict.CORRECT;
  }

  /** The share of the exercise's points that it earns. */
  BigDecimal credit(Exercise exercise) {
    return exercise.share(verdict, mistake).orElse(BigDecimal.ZERO);
  }
}
