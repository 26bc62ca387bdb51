package dev.wronski.course.task;

import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.verify.Verdict;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;

/**
 * A mark with what it earns.
 *
 * @param share of the points, from 0 to 1; empty if the answer needs a person
 */
@Internal
public record Award(Mark mark, Optional<BigDecimal> share) {
  /**
   * What a mark earns by itself.
   *
   * @param credit the share for each mistake
   */
  public static Award of(Mark mark, Function<Mistake, BigDecimal> credit) {
    return new Award(
        mark,
        mark.verdict() == Verdict.CORRECT
            ? Optional.of(BigDecimal.ONE)
            : mark.mistake().map(credit));
  }

  /** The same, showing this reading of the answer. */
  public Award readAs(Optional<Prose.Formula> reading) {
    return new Award(reading.map(mark::readAs).orElse(mark), share);
  }
}
