package dev.wronski.course;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Does numbered jobs on several cores, starting them in order. */
final class Crew {
  /** More would mostly wait for the typesetter, and each holds a document in memory. */
  private static final int MOST_THREADS = 4;

  private static final long STACK_BYTES = 32L << 20;

  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final String stage;
  private final int jobs;
  private final Progress progress;
  private int done;

  private Crew(String stage, int jobs, Progress progress) {
    this.stage = stage;
    this.jobs = jobs;
    this.progress = progress;
  }

  /** Returns when no job is running. After a failure none is started, and it is thrown here. */
  static void run(String stage, int jobs, Progress progress, IntConsumer job) {
    Crew crew = new Crew(stage, jobs, progress);
    progress.at(stage, 0, jobs);
    List<Thread> threads =
        Stream.generate(() -> new Thread(null, () -> crew.work(job), "handout", STACK_BYTES))
            .limit(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()))
            .toList();
    threads.forEach(Thread::start);
    crew.await(threads);
    Throwable failure = crew.failure.get();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (RuntimeException) failure;
    }
  }

  private void work(IntConsumer job) {
    try {
      for (int number = next.getAndIncrement();
          number < jobs && failure.get() == null;
          number = next.getAndIncrement()) {
        job.accept(number);
        count();
      }
    } catch (RuntimeException | Error thrown) {
      failure.compareAndSet(null, thrown);
    }
  }

  private synchronized void count() {
    progress.at(stage, ++done, jobs);
  }

  private void await(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException stopped) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
