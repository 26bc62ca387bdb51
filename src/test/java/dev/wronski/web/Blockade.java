package dev.wronski.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/** Fills a lane that has one worker and one place in its queue, until it is lifted. */
final class Blockade {
  private final CountDownLatch lifted = new CountDownLatch(1);
  private final List<Future<Optional<HttpReply>>> held = new ArrayList<>();

  Blockade(Lane lane) throws InterruptedException {
    CountDownLatch running = new CountDownLatch(1);
    Callable<HttpReply> work =
        () -> {
          running.countDown();
          lifted.await();
          return HttpReply.of(Map.of());
        };
    held.add(lane.run(work));
    running.await();
    held.add(lane.run(work));
  }

  /** A lane that a blockade fills. */
  static Lane narrowLane() {
    return new Lane(1, 1, Served.AMPLE);
  }

  /** A lane that a test never fills. */
  static Lane wideLane() {
    return new Lane(2, 100, Served.AMPLE);
  }

  /** Returns when the lane has room again. */
  void lift() throws InterruptedException, ExecutionException {
    lifted.countDown();
    for (Future<Optional<HttpReply>> work : held) {
      assertThat(work.get()).isPresent();
    }
  }
}
