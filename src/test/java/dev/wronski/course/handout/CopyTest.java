package dev.wronski.course.handout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.course.page.Prose;
import dev.wronski.fixtures.Sheets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CopyTest {
  @TempDir Path folder;

  @Test
  void aLaterPartRefersToTheWorkingThatItWouldRepeat() {
    Path file =
        Sheets.withExercise(
            folder,
            "problem: x' = y, y' = x, x(0) = 2, y(0) = 0 | plot: false | parts: [{}, {task: value,"
                + " at: 1}]");

    assertThat(new Copy(Sheet.read(file, new Wronski()), Optional.empty()).solutions().source())
        .contains("Exercise 1b", "Start with the working of part (a).")
        .containsOnlyOnce("characteristic equation");
  }

  @Test
  void aPartRefersToTheStepsOfAnEarlierOneByTheirPrintedNumbers() {
    SharedWorking working = new SharedWorking();
    List<String> printed =
        Stream.of("a:pqr", "b:pqrstu", "c:pqrstv", "d:pw")
            .map(
                part ->
                    working.of(
                        part.substring(0, 1),
                        part.substring(2)
                            .chars()
                            .mapToObj(step -> Prose.of(Character.toString(step)))
                            .toList()))
            .map(steps -> Prose.join(steps).plainText())
            .toList();
    assertThat(printed)
        .containsExactly(
            "p q r",
            "Start with the working of part (a). s t u",
            "Start with steps 1 to 3 of part (b). v",
            "p w");
  }
}
