package dev.wronski.course.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.course.Variant;
import dev.wronski.course.page.Prose;
import dev.wronski.course.sheet.LoneExercise;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Numbers, formulas and choices can be set, and are marked as people give them")
class AmountTasksTest {
  static Variant variant(String keys) {
    return LoneExercise.read(keys, new Wronski()).exercise().variantFor("");
  }

  static String marked(Variant variant, String answer) {
    Mark mark = variant.task().check(answer);
    return mark.mistake().map(Mistake::word).orElse(mark.verdict().word());
  }

  static Stream<Arguments> exercises() throws IOException {
    return Stream.of(
            Files.readString(Path.of("src/test/resources/cases/amounts.txt")).split("\n\n"))
        .filter(block -> block.startsWith("{"))
        .map(block -> block.lines().toList())
        .map(lines -> Arguments.of(lines.get(0), lines.subList(1, lines.size())));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exercises")
  void eachAnswerGetsItsMark(String keys, List<String> cases) {
    Variant variant = variant(keys);
    assertThat(
            cases.stream()
                .map(line -> line.split(" ¦ ", 2)[1])
                .map(answer -> marked(variant, answer) + " ¦ " + answer))
        .containsExactlyElementsOf(cases);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          problem: "Q' = 3 - Q/20, Q(0) = 10", expect: Q(30) ¦ Put t = 30 into
          problem: "T' = 2 - T/10, T(0) = 90", expect: t, when: T(t) = 40 ¦ Take the logarithm
          problem: "x'' + 4x = 0, x(0) = 1, x'(0) = 6", expect: t, when: x'(t) = 0 ¦ tan(2t) = 3
          problem: "y'' + y = dirac(t - 1), y(0) = 0, y'(0) = 0", expect: t, when: y(t) = 1/2 ¦ on the piece t > 1
          problem: "h' = -sqrt(h), h(0) = 4", expect: t, when: h(t) = 0 ¦ t = 4
          problem: "y'' + y' = -1, y(0) = 0, y'(0) = 1", expect: t, when: y(t) = 0 ¦ t ≈ 1.59362
          parameters: {k: 9}, expect: 2 pi/sqrt(k) ¦ Put k = 9 into the formula
          """)
  void theWorkedSolutionShowsTheWork(String keys, String step) {
    assertThat(variant("{task: number, " + keys + "}").solution().working())
        .map(Prose::plainText)
        .anyMatch(text -> text.contains(step));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          task: number, problem: "y' = y^2, y(0) = 1", expect: y(2) ¦ blows up
          task: number, problem: "y' = y^2, y(0) = 1", expect: y(infinity) ¦ no finite limit
          task: number, problem: "y' = -y, y(0) = 1", expect: t, when: y(t) = 2 ¦ after the start is searched, and no point was found
          task: number, problem: "y' = -y, y(0) = 1", expect: t, when: abs(y(t)) = -1/2 ¦ no point was found
          task: number, problem: "y' = -y", expect: y(1) ¦ it holds C1
          task: exponents, problem: "x' = t y, y' = x" ¦ with constant coefficients
          task: choice, choices: [up, down] ¦ Say which choice is right
          task: choice, choices: {up: 1 < 2, down: 2 < 3} ¦ several choices hold
          """)
  void whatIsWronglySetIsRefusedWithItsCause(String keys, String cause) {
    assertThatThrownBy(() -> variant("{" + keys + "}").solution()).hasMessageContaining(cause);
  }
}
