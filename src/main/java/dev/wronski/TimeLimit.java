package dev.wronski;

import dev.wronski.algebra.LimitExceededException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Runs work on another thread, and interrupts it when its time is up. */
record TimeLimit(Duration duration) {
  private static final long STACK_BYTES = 32L << 20;
  private static final ExecutorService WORKERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(null, work, "wronski", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  /**
   * The work's result; else what stands for running out of time, or for passing the limit that a
   * clause names.
   */
  <T> T run(Callable<T> work, Function<Duration, T> late, Function<String, T> beyond) {
    try {
      return run(work).orElseGet(() -> late.apply(duration));
    } catch (LimitExceededException exceeded) {
      return beyond.apply(String.valueOf(exceeded.getMessage()));
    }
  }

  /** The work's result, or nothing if it ran out of time. What the work throws is thrown here. */
  <T> Optional<T> run(Callable<T> work) {
    Future<T> task = WORKERS.submit(work);
    try {
      return Optional.of(task.get(duration.toNanos(), TimeUnit.NANOSECONDS));
    } catch (TimeoutException late) {
      return Optional.empty();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof StackOverflowError
          || failed.getCause() instanceof OutOfMemoryError) {
        throw new LimitExceededException("it needs more memory than there is");
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed.getCause());
    } finally {
      task.cancel(true);
    }
  }
}
