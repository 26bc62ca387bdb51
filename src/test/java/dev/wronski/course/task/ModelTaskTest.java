package dev.wronski.course.task;

import static dev.wronski.course.task.FirstWeeksTasksTest.outcome;
import static dev.wronski.course.task.FirstWeeksTasksTest.task;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Equivalent models are marked alike")
class ModelTaskTest {
  @Property(seed = "1", tries = 8)
  @Label("A model stays right when it is multiplied through, and is wrong with another outflow")
  void modelIsInvariantUnderMultiplication(
      @ForAll @IntRange(min = 2, max = 9) int inflow,
      @ForAll @IntRange(min = 10, max = 90) int volume) {
    Task task =
        task("{task: model, problem: \"Q' = %d - Q/%d, Q(0) = 1\"}".formatted(inflow, volume));
    String model = "%d e^t Q' = e^t (%d - %dQ), Q(0) = 1";
    assertThat(outcome(task.check(model.formatted(volume, inflow * volume, 1))))
        .isEqualTo("correct");
    assertThat(outcome(task.check(model.formatted(volume, inflow * volume, 2))))
        .isEqualTo("wrong-term");
  }
}
