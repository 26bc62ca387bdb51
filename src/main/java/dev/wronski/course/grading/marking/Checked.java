package dev.wronski.course.grading.marking;

import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Award;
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
 * @param credit the share of the points that it earns without a person
 */
public record Checked(
    Verdict verdict,
    Optional<Mistake> mistake,
    Optional<Prose.Formula> readAs,
    Prose feedback,
    BigDecimal credit) {
  static Checked of(Award award) {
    Mark mark = award.mark();
    return new Checked(
        mark.verdict(),
        mark.mistake(),
        mark.readAs(),
        mark.feedback().isEmpty() ? Prose.NONE : Prose.of(Sentence.join(mark.feedback())),
        award.share().orElse(BigDecimal.ZERO));
  }

  static Checked undecided(String why) {
    return new Checked(
        Verdict.UNDECIDED, Optional.empty(), Optional.empty(), Prose.of(why), BigDecimal.ZERO);
  }

  boolean isCorrect() {
    return verdict == Verdict.CORRECT;
  }

  /** The same with the reading of another check of this answer. */
  Checked readAs(Checked other) {
    return new Checked(verdict, mistake, other.readAs, feedback, credit);
  }
}
