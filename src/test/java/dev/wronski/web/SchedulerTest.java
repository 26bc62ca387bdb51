package dev.wronski.web;

import static dev.wronski.web.Blockade.narrowLane;
import static dev.wronski.web.Blockade.wideLane;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Slow work holds up only other slow work, and a full queue says so")
class SchedulerTest {
  private static final Map<String, ?> GROWTH = Served.equation("y' = y");
  private static final HttpReply DONE = HttpReply.of(Map.of("done", true));

  private static Lane hastyLane() {
    return new Lane(1, 1, Duration.ofNanos(1));
  }

  private static HttpReply endless() throws InterruptedException {
    new CountDownLatch(1).await();
    return DONE;
  }

  @Test
  void aFullQueueOfChecksRefusesChecksAndNothingElse() throws Exception {
    Scheduler scheduler = new Scheduler(wideLane(), narrowLane(), wideLane(), wideLane());
    try (Served served = Served.start(List.of(), scheduler, Served.AMPLE)) {
      Blockade blockade = new Blockade(scheduler.checking());
      HttpResponse<String> refused = served.post("check", GROWTH, "answer", "C e^x");
      assertThat(refused.statusCode()).isEqualTo(503);
      assertThat(refused.headers().firstValue("Retry-After")).hasValue("2");
      assertThat(refused.body()).contains("busy").doesNotContain("verdict");
      assertThat(served.get("").statusCode()).isEqualTo(200);
      assertThat(served.html("preview", GROWTH, "answer", "C e^x")).contains("<svg");

      blockade.lift();
      assertThat(served.verdict(GROWTH, "C e^x")).isEqualTo("correct");
    }
  }

  @Test
  void quickChecksPassFullLanesOfSlowWorkAndPlots() throws Exception {
    Scheduler scheduler = new Scheduler(wideLane(), wideLane(), narrowLane(), narrowLane());
    try (Served served = Served.start(List.of(), scheduler, Served.AMPLE)) {
      Blockade slow = new Blockade(scheduler.slow());
      Blockade drawing = new Blockade(scheduler.drawing());
      assertThat(served.verdict(GROWTH, "C e^x")).isEqualTo("correct");
      slow.lift();
      drawing.lift();
    }
  }

  @Test
  void workThatOutlastsItsSliceLeavesTheLaneAndIsFinishedLater() throws Exception {
    try (Scheduler scheduler = new Scheduler(wideLane(), hastyLane(), wideLane(), wideLane())) {
      CountDownLatch finish = new CountDownLatch(1);
      CompletableFuture<Optional<HttpReply>> hard =
          scheduler.run(
              scheduler.checking(),
              () -> {
                finish.await();
                return DONE;
              });
      assertThat(scheduler.checking().run(SchedulerTest::endless).get()).isEmpty();
      assertThat(hard).isNotDone();
      finish.countDown();
      assertThat(hard.get()).hasValue(DONE);
    }
  }

  @Test
  void slowWorkIsRefusedWhenTheSlowLaneIsFull() throws Exception {
    try (Scheduler scheduler = new Scheduler(wideLane(), hastyLane(), wideLane(), narrowLane())) {
      Blockade blockade = new Blockade(scheduler.slow());
      assertThatThrownBy(scheduler.run(scheduler.checking(), SchedulerTest::endless)::get)
          .hasCauseInstanceOf(Refusal.class)
          .hasMessageContaining("busy");
      blockade.lift();
    }
  }

  @Test
  void aWrongAnswerThatRunsOutOfTimeIsUndecided() throws Exception {
    String hard =
        IntStream.range(1, 100)
            .mapToObj(k -> "sin(%1$sx)^%1$s/(x+%1$s)".formatted(k))
            .collect(Collectors.joining("+"));
    Scheduler scheduler = new Scheduler(wideLane(), hastyLane(), wideLane(), hastyLane());
    try (Served served = Served.start(List.of(), scheduler, Served.AMPLE)) {
      assertThat(served.ask("check", Served.equation("y'' + y = 0"), "answer", hard).toString())
          .contains("\"undecided\"", "ran out of time");
    }
  }
}
