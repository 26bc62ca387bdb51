package dev.wronski.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Work on several cores ends as if its jobs had been done in order")
class CrewTest {
  @Property(seed = "1", tries = 20)
  @Label("Each job is done once, and progress counts up from none to all")
  void eachJobIsDoneOnce(@ForAll @IntRange(max = 50) int jobs) {
    Queue<Integer> done = new ConcurrentLinkedQueue<>();
    List<Integer> heard = new ArrayList<>();
    Crew.stage("Counting", jobs, (stage, count, total) -> heard.add(count), done::add);
    assertThat(done).containsExactlyInAnyOrderElementsOf(IntStream.range(0, jobs).boxed().toList());
    assertThat(heard).isEqualTo(IntStream.rangeClosed(0, jobs).boxed().toList());
  }

  @Property(seed = "1", tries = 20)
  @Label("Of several failures, that of the job with the lowest number is thrown")
  void theFirstFailureIsThrown(@ForAll @IntRange(max = 40) int first) {
    Crew.Job<IOException> job =
        number -> {
          if (number >= first) {
            // The first to fail by number is the last by time.
            LockSupport.parkNanos(number == first ? 2_000_000 : 0);
            throw new IOException("job " + number);
          }
        };
    assertThatThrownBy(() -> Crew.onAllCores(50, job))
        .isInstanceOf(IOException.class)
        .hasMessage("job " + first);
  }

  @Example
  @Label("An interruption stops the work, and is still pending afterwards")
  void anInterruptionStopsTheWork() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> Crew.onAllCores(10_000, number -> LockSupport.parkNanos(1_000_000)))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
