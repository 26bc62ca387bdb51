package dev.wronski.course.handout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.fixtures.Sheets;
import java.nio.file.Path;
import java.util.Optional;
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
}
