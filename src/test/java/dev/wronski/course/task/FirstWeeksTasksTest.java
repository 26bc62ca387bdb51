package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.sheet.LoneExercise;
import dev.wronski.notation.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Models, classifications, factors, intervals and transforms are marked fairly")
class FirstWeeksTasksTest {
  private static final Wronski WRONSKI = new Wronski();

  static Task task(String keys) {
    return LoneExercise.read(keys, WRONSKI).exercise().variantFor("").task();
  }

  static String outcome(Mark mark) {
    return mark.mistake().map(Mistake::word).orElse(mark.verdict().name().toLowerCase(Locale.ROOT));
  }

  /** Each block of the file is an exercise, and then answers with their outcomes. */
  static Stream<Arguments> exercises() throws IOException {
    String file = Files.readString(Path.of("src/test/resources/cases/first-weeks.txt"));
    return Stream.of(file.split("\n\n"))
        .filter(block -> !block.startsWith("#"))
        .map(block -> block.lines().toList())
        .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void answersAreMarkedAsLabelled(String keys, List<String> lines) {
    Task task = task(keys);
    SoftAssertions softly = new SoftAssertions();
    softly
        .assertThat(outcome(task.check(task.solution().typed())))
        .as("its own answer")
        .isEqualTo("correct");
    for (String line : lines) {
      String[] fields = line.split(" ¦ ", -1);
      softly
          .assertThat(outcome(task.check(fields[0].replace('⏎', '\n'))))
          .as(fields[0])
          .isEqualTo(fields[1]);
    }
    softly.assertAll();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          {task: model, problem: "Q' = 7 - Q/50, Q(0) = 13"} ¦ Q' = 7 + Q/50, Q(0) = 13 ¦ the term in Q has the wrong sign
          {task: model, problem: "Q' = 7 - Q/50, Q(0) = 13"} ¦ Q' = 7 - Q/50 ¦ Your equation is right. A condition is missing.
          {task: integrating-factor, problem: "x y' + 3y = 1"} ¦ e^(3x) ¦ First divide the equation
          {task: transform, problem: "y' + y = 1, y(0) = 2"} ¦ 1/(s(s + 1)) ¦ The initial values are missing
          {task: inverse-laplace, function: e^(-s)/s^2} ¦ t - 1 ¦ it needs a step
          """)
  void feedbackNamesTheMistake(String keys, String answer, String advice) {
    assertThat(task(keys).check(answer).feedback(Notation.TEXT)).contains(advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          {task: verify, problem: "y' = y, y(0) = 1", solution: C e^(2x)} ¦ does not solve the equation
          {task: verify, problem: "y'' = 0, y(0) = 1", solution: A + B x} ¦ leave no constant free
          {task: interval, problem: "y' = sqrt(y), y(0) = 1"} ¦ may go on by another formula
          {task: interval, problem: "y' = y^2, y(0) = a"} ¦ add an assumption
          {task: interval, problem: "x y' + y = 1, y(0) = 1"} ¦ at a singular point
          {task: laplace, function: e^(t^2)} ¦ has no Laplace transform
          """)
  void whatCannotBeEstablishedIsRefused(String keys, String reason) {
    assertThatThrownBy(task(keys)::solution)
        .isInstanceOf(TaskException.class)
        .hasMessageContaining(reason);
  }
}
