package dev.wronski.course.task;

import static dev.wronski.course.task.LinearTasksTest.task;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.verify.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("The tasks on linear equations accept every form of a right answer")
class LinearTaskLawsTest {
  @Property(seed = "1", tries = 8)
  @Label(
      "Two combinations of a basis are a basis exactly if the matrix of their weights is"
          + " invertible")
  void aBasisStaysOneUnderAnInvertibleChange(
      @ForAll @IntRange(min = 1, max = 4) int root,
      @ForAll @IntRange(min = 1, max = 2) int a,
      @ForAll @IntRange(min = 1, max = 2) int b) {
    Task task =
        task("{task: basis, problem: y'' - %dy' + %dy = 0}".formatted(2 * root, root * root));
    Mark mark =
        task.check("(1 + %2$dx) e^(%1$dx), (2 + %3$dx) e^(%1$dx)".formatted(root, a, 2 * b));
    assertThat(mark.verdict()).isEqualTo(a == b ? Verdict.INCORRECT : Verdict.CORRECT);
  }

  @Property(seed = "1", tries = 8)
  @Label(
      "A recurrence is right at every shift of its index, and wrong if only its subscripts are"
          + " shifted")
  void aRecurrenceHoldsAtEveryShift(
      @ForAll @IntRange(min = 1, max = 9) int c, @ForAll @IntRange(min = 1, max = 5) int shift) {
    Task task = task("{task: recurrence, problem: y' = %dx y}".formatted(c));
    String relation = "(k + %d) b_(k+%d) = " + c + " b_(k+" + shift + ")";
    assertThat(task.check(relation.formatted(shift + 2, shift + 2)).verdict())
        .isEqualTo(Verdict.CORRECT);
    assertThat(task.check(relation.formatted(2, shift + 2)).verdict()).isEqualTo(Verdict.INCORRECT);
  }
}
