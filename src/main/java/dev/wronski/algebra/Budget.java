package dev.wronski.algebra;

import java.util.concurrent.CancellationException;

/**
 * An allowance of work. It counts steps and not seconds, so that a result is the same on every
 * machine; the wall-clock backstop reaches a computation as an interrupt, which is noticed here
 * too.
 */
public final class Budget {
  private long left;

  public Budget(long steps) {
    left = steps;
  }

  /**
   * Takes steps from the allowance.
   *
   * @throws LimitExceededException when it is used up
   */
  public void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new LimitExceededException("it needs more work than the limit allows");
    }
    stopIfInterrupted();
  }

  /**
   * Lets a long loop end when its time is over.
   *
   * @throws CancellationException if the thread was interrupted
   */
  public static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
