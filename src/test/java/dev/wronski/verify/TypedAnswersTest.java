package dev.wronski.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Answers as people type them: with words, labels, working, units and other letters")
class TypedAnswersTest {
  private static final Wronski WRONSKI = new Wronski();

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases/statements.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" ¦ ", -1)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theFinalClaimIsGraded(String problem, String answer, String expected) {
    Check check = WRONSKI.check(problem, answer.replace('⏎', '\n'));
    assertThat(Given.grade(check)).as(check.feedback(Notation.TEXT)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
x'' + ω^2 x = 0 ¦ x = A cos wt + B sin wt ¦ Your w was read as ω.
y' = -y ¦ y = Ce^(-t) ¦ Your t was read as the variable x.
v' = -v ¦ v = 3e^(-t) m/s ¦ "m/s" was read as a unit
y' = 1/x ¦ y = In|x| + C ¦ was read as ln
m x'' + k x = 0 ¦ x = A cos ωt + B sin ωt ¦ The letter ω is not in the problem
y' = 2x ¦ y = x^2 plus C ¦ not clear how this belongs
""")
  void theFeedbackSaysHowItWasRead(String problem, String answer, String words) {
    assertThat(WRONSKI.check(problem, answer).feedback(Notation.TEXT)).contains(words);
  }
}
