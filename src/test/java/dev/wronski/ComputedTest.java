package dev.wronski;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Sentence;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ComputedTest {
  @Test
  void workEndsWithAValueOrGivesUpOrTimesOut() {
    assertThat(new Wronski().compute(() -> new Computed.Found<>(1)).found()).contains(1);
    Computed<Integer> tooMuch =
        new Wronski()
            .compute(
                () -> {
                  throw new LimitExceededException("it is long");
                });
    assertThat(tooMuch)
        .isEqualTo(
            new Computed.GaveUp<>(Sentence.of("The problem is beyond a limit: {}.", "it is long")));
    Duration instant = Duration.ofMillis(1);
    Computed<Integer> endless =
        new Wronski(instant)
            .compute(
                () -> {
                  new CountDownLatch(1).await();
                  return new Computed.Found<>(1);
                });
    assertThat(endless).isEqualTo(new Computed.TimedOut<>(instant));
  }
}
