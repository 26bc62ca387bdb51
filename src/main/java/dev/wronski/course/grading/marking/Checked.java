package dev.wronski.course.grading.marking;

import dev.wronski.course.Exercise;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Mistake;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * The mark of an answer as text, so that many can be kept.
 *
 * @param readAs empty if it was not read
 */
public record Checked(Verdict verdict, Optional<Mistake> mistake, String readAs, String feedback) {
  static Checked of(Mark mark) {
    return new Checked(
        mark.verdict(),
        mark.mistake(),
        mark.readAs().map(Prose.Formula::text).orElse(""),
        mark.feedback(Notation.TEXT));
  }

  static Checked undecided(String why) {
    return new Checked(Verdict.UNDECIDED, Optional.empty(), "", why);
  }

  boolean isCorrect() {
    return verdict == Verdict.CORRECT;
  }

  /** The share of the exercise's points that it earns. */
  BigDecimal credit(Exercise exercise) {
    return isCorrect() ? BigDecimal.ONE : mistake.map(exercise::credit).orElse(BigDecimal.ZERO);
  }
}
