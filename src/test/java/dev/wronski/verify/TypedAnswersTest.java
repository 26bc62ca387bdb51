package dev.wronski.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Answers as people type them: with words, labels, working, units and other letters")
class TypedAnswersTest {
  private static final Wronski WRONSKI = new Wronski();

  static Stream<Arguments> cases() throws IOException {
    return rows("statements.txt");
  }

  static Stream<Arguments> withWordsThatMatter() throws IOException {
    return rows("passed-over.txt");
  }

  @ParameterizedTest
  @MethodSource("withWordsThatMatter")
  void whatIsPassedOverNeverTurnsTheGrade(String problem, String answer, String fair) {
    assertThat(verdict(problem, answer.replace('⏎', '\n'))).isIn(fair, "unreadable", "undecided");
  }

  private static Stream<Arguments> rows(String file) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases", file)).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" ¦ ", -1)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theFinalClaimIsGraded(String problem, String answer, String expected) {
    Check check = WRONSKI.check(problem, answer.replace('⏎', '\n'));
    assertThat(expected)
        .as(check.feedback(Notation.TEXT))
        .isIn(Given.grade(check), check.verdict().word());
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

  /**
   * What is not graded here has a letter or a function with no role, or a condition at infinity.
   */
  @Test
  void noAnswerThatAimsAtAWeakSpotIsGradedUnfairly() throws IOException {
    int right = 0;
    for (String line : Files.readAllLines(Path.of("src/test/resources/cases/typed.jsonl"))) {
      JsonNode row = new ObjectMapper().readTree(line);
      String verdict = verdict(row.get("problem").asText(), row.get("answer").asText());
      assertThat(verdict).as(line).isIn(row.get("verdict").asText(), "unreadable", "undecided");
      right += verdict.equals(row.get("verdict").asText()) ? 1 : 0;
    }
    assertThat(right).isGreaterThanOrEqualTo(308);
  }

  private static String verdict(String problem, String answer) {
    try {
      return WRONSKI.check(problem, answer).verdict().word();
    } catch (UnreadableException refusedProblem) {
      return "unreadable";
    }
  }
}
