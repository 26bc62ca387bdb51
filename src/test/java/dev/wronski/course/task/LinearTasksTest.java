package dev.wronski.course.task;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.sheet.LoneExercise;
import dev.wronski.verify.Verdict;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("The tasks on linear equations are marked fairly, as people type them")
class LinearTasksTest {
  static Task task(String exercise) {
    return LoneExercise.read(exercise, new Wronski()).exercise().variantFor("").task();
  }

  /** Each exercise of the case file, with its lines of a label and an answer. */
  static Stream<Arguments> exercises() throws IOException {
    try (InputStream in =
        requireNonNull(LinearTasksTest.class.getResourceAsStream("linear-answers.txt"))) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\\n(?=\\{)"))
          .skip(1)
          .map(block -> block.strip().lines().toList())
          .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void answersGetTheirLabelsAndTheWorkedSolutionIsCorrect(String exercise, List<String> cases) {
    Task task = task(exercise);
    for (String line : cases) {
      String[] labelled = line.split(" +", 2);
      Mark mark = task.check(labelled[1]);
      assertThat(mark.mistake().map(Mistake::word).orElse(mark.verdict().word()))
          .as(labelled[1])
          .isEqualTo(labelled[0]);
    }
    assertThat(task.check(task.solution().typed()).verdict())
        .as(task.solution().typed())
        .isEqualTo(Verdict.CORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          task: steady-state, problem: x'' + x = cos 2t            ¦ does not decay
          task: characteristic, problem: y'' + x y = 0             ¦ not singular
          task: characteristic, problem: x^3 y'' + y = 0           ¦ irregular
          task: trial-form, problem: y'' + y = tan x               ¦ sines and cosines
          task: recurrence, problem: y'' + e^x y = 0               ¦ needs polynomials
          task: recurrence, problem: x y'' + y = 0, exponent: 3    ¦ No series solution starts
          task: equation, functions: ln x, constant-coefficients: true ¦ Constant coefficients need
          """)
  void anExerciseThatCannotBeSetSaysWhy(String keys, String cause) {
    assertThatThrownBy(() -> task("{" + keys + "}").solution()).hasMessageContaining(cause);
  }
}
