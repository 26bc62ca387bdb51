package dev.wronski.web;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/**
 * Keeps quick work ahead of slow work. How long a check takes is not known beforehand, so all work
 * first gets a short slice of time in the lane of its kind. What does not finish there starts again
 * in the slow lane, with the whole time limit, where it holds up only other slow work.
 */
record Scheduler(Lane reading, Lane checking, Lane drawing, Lane slow) implements AutoCloseable {
  private static final Duration SLICE = Duration.ofMillis(500);
  private static final Duration DRAWING_SLICE = Duration.ofMillis(1500);
  private static final int QUEUE = 128;
  private static final int SLOW_QUEUE = 24;

  static Scheduler forThisMachine(Duration timeLimit) {
    int cores = Runtime.getRuntime().availableProcessors();
    int all = Math.max(2, cores);
    int half = Math.max(2, cores / 2);
    Duration slice = Collections.min(List.of(SLICE, timeLimit));
    return new Scheduler(
        new Lane(all, QUEUE, slice),
        new Lane(all, QUEUE, slice),
        new Lane(half, QUEUE, Collections.min(List.of(DRAWING_SLICE, timeLimit))),
        new Lane(half, SLOW_QUEUE, timeLimit));
  }

  /** The reply, or none if the time limit ran out. The work may be started twice. */
  CompletableFuture<Optional<HttpReply>> run(Lane first, Callable<HttpReply> work) {
    return first
        .run(work)
        .thenCompose(
            reply -> reply.isPresent() ? CompletableFuture.completedFuture(reply) : slow.run(work));
  }

  @Override
  public void close() {
    List.of(reading, checking, drawing, slow).forEach(Lane::close);
  }
}
