package dev.wronski.web;

import dev.wronski.Wronski;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** A few workers with a bounded queue. Each piece of work is interrupted when its time is up. */
final class Lane implements AutoCloseable {
  private final ThreadPoolExecutor workers;
  private final Wronski timed;

  /** So many run at once, so many more wait, and each runs for so long. */
  Lane(int width, int queue, Duration time) {
    this.timed = new Wronski(time);
    this.workers =
        new ThreadPoolExecutor(
            width, width, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queue), Lane::worker);
  }

  private static Thread worker(Runnable work) {
    Thread thread = new Thread(work, "wronski-lane");
    thread.setDaemon(true);
    return thread;
  }

  /** The reply, or none if the time was too short. It fails with a refusal if the queue is full. */
  CompletableFuture<Optional<HttpReply>> run(Callable<HttpReply> work) {
    try {
      return CompletableFuture.supplyAsync(
          () -> timed.within(() -> Optional.of(work.call()), why -> Optional.empty()), workers);
    } catch (RejectedExecutionException full) {
      return CompletableFuture.failedFuture(Refusal.busy());
    }
  }

  @Override
  public void close() {
    workers.shutdownNow();
  }
}
