package dev.wronski.course;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Does numbered jobs on several cores, starting them in order. */
@Internal
public final class Crew {
  /** More would mostly wait for the typesetter, and each holds a document in memory. */
  private static final int MOST_THREADS_FOR_HANDOUTS = 4;

  private static final long STACK_BYTES = 32L << 20;

  private final AtomicInteger next = new AtomicInteger();
  private final ConcurrentSkipListMap<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

  /** The work for one number. */
  public interface Job<E extends Exception> {
    void run(int number) throws E;
  }

  private Crew() {}

  /**
   * Returns when no job is running. After a failure none is started, and that of the job with the
   * lowest number is thrown here, so that it is the same on every run.
   *
   * @throws CancellationException if this thread is interrupted
   */
  public static <E extends Exception> void onAllCores(int jobs, Job<E> job) throws E {
    new Crew().run(Integer.MAX_VALUE, jobs, job);
  }

  /** Likewise, for one stage of a handout, such as "Solving". */
  public static <E extends Exception> void stage(
      String name, int jobs, Progress progress, Job<E> job) throws E {
    AtomicInteger done = new AtomicInteger();
    Job<E> counted =
        number -> {
          job.run(number);
          synchronized (done) {
            progress.at(name, done.incrementAndGet(), jobs);
          }
        };
    progress.at(name, 0, jobs);
    new Crew().run(MOST_THREADS_FOR_HANDOUTS, jobs, counted);
  }

  @SuppressWarnings("unchecked") // What a job throws is an E, or needs no declaration.
  private <E extends Exception> void run(int mostThreads, int jobs, Job<E> job) throws E {
    List<Thread> threads =
        Stream.generate(() -> new Thread(null, () -> work(jobs, job), "crew", STACK_BYTES))
            .limit(Math.min(mostThreads, Runtime.getRuntime().availableProcessors()))
            .toList();
    threads.forEach(Thread::start);
    await(threads);
    Throwable failure = failures.isEmpty() ? null : failures.firstEntry().getValue();
    if (failure instanceof Error error) {
      throw error;
    } else if (failure != null) {
      throw (E) failure;
    }
  }

  private void work(int jobs, Job<?> job) {
    for (int number; failures.isEmpty() && (number = next.getAndIncrement()) < jobs; ) {
      try {
        job.run(number);
      } catch (Exception | Error thrown) {
        failures.put(number, thrown);
      }
    }
  }

  private void await(List<Thread> threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException stopped) {
          interrupted = true;
          failures.put(Integer.MAX_VALUE, new CancellationException("interrupted"));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
