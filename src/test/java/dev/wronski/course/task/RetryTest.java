package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.page.Prose;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("A passing overload does not spoil a task")
class RetryTest {
  private static final Solution SOLUTION =
      new Solution(List.of(), List.of(), List.of(), Sentence.of("Proved."), "1");

  /** A task whose solver first does whatever the test says. */
  private static Task task(Runnable solver) {
    return new Task(new Given(new Wronski(), Optional.empty(), Map.of(), Map.of(), Set.of())) {
      @Override
      public Sentence instruction() {
        return Sentence.of("Type anything.");
      }

      @Override
      Key solve() {
        solver.run();
        return new Key(SOLUTION, answer -> Mark.of(Comparison.correct("Right.")));
      }

      @Override
      Prose.Formula reading(String answer) {
        return new Prose.Formula(answer, answer);
      }
    };
  }

  private static Task failingOnce(TaskException failure) {
    Deque<TaskException> failures = new ArrayDeque<>(List.of(failure));
    return task(
        () -> {
          if (!failures.isEmpty()) {
            throw failures.pop();
          }
        });
  }

  @Test
  void aTimeoutIsKeptUntilARetryIsAskedFor() {
    Task task = failingOnce(TaskException.outOfTime());
    assertThat(task.check("1").verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(task.check("1").verdict()).isEqualTo(Verdict.UNDECIDED);
    task.retryIfUnsolved();
    assertThat(task.check("1").verdict()).isEqualTo(Verdict.CORRECT);
  }

  @Test
  void aMistakeOfTheAuthorIsNotRetried() {
    Task task = failingOnce(TaskException.at("at", "Wrongly set."));
    assertThatThrownBy(task::solution).hasMessage("Wrongly set.");
    task.retryIfUnsolved();
    assertThatThrownBy(task::solution).hasMessage("Wrongly set.");
  }

  @Test
  void aThreadThatWaitsForTheSolverCanBeInterrupted() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    java.util.concurrent.Semaphore finish = new java.util.concurrent.Semaphore(0);
    Task task =
        task(
            () -> {
              started.countDown();
              finish.acquireUninterruptibly();
            });
    FutureTask<Solution> solver = new FutureTask<>(task::solution);
    new Thread(solver).start();
    started.await();

    Thread.currentThread().interrupt();
    assertThatThrownBy(task::solution).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    finish.release();
    assertThat(solver.get()).isEqualTo(SOLUTION);
  }
}
