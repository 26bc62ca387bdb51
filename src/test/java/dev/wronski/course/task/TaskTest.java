package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wronski.course.Variant;
import dev.wronski.fixtures.Sheets;
import dev.wronski.notation.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName(
    "Each kind of task accepts right answers in any form, and names what is wrong with others")
class TaskTest {
  @TempDir Path folder;

  static Stream<Arguments> exercises() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/cases/tasks.txt")).split("\n\n", -1))
        .skip(1)
        .map(block -> block.lines().map(String::strip).toList())
        .map(lines -> arguments(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void answersGetTheirMarks(String exercise, List<String> answers) {
    Task task = Sheets.exercise(folder, exercise).variantFor("s001").task();
    SoftAssertions.assertSoftly(
        softly -> {
          for (String line :
              Stream.concat(answers.stream(), Stream.of("correct " + task.solution().typed()))
                  .toList()) {
            String[] parts = line.split(" +", 2);
            Mark mark = task.check(parts[1]);
            softly
                .assertThat(mark.mistake().map(Mistake::word).orElse(mark.verdict().word()))
                .as("%s: %s", parts[1], mark.feedback(Notation.TEXT))
                .isEqualTo(parts[0]);
          }
        });
  }

  @Test
  void feedbackGivesNoCoefficientAway() {
    Task task =
        Sheets.exercise(folder, "task: series | problem: y' = 7y, y(0) = 1 | terms: 3")
            .variantFor("")
            .task();
    assertThat(task.check("1 + 7x + x^2").feedback(Notation.TEXT))
        .isEqualTo("The first wrong term is the one in x^2.");
  }

  @Test
  void theDemandIsShownWithTheAuthorsText() {
    Variant variant =
        Sheets.exercise(
                folder,
                "task: value | problem: y' = y, y(0) = 1 | at: 1 | tolerance: 1e-4 | text: How"
                    + " big?")
            .variantFor("");
    assertThat(variant.question().plainText())
        .startsWith("How big?")
        .endsWith("off by at most 0.0001.");
  }
}
