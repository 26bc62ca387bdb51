package dev.wronski.verify.parametric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.verify.Given;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Parametric answers")
class ParametricCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y = y'^2 + 2y'^3 | x = 2p + 3p^2 + C, y = p^2 + 2p^3 | proved
          y = y'^2 + 2y'^3 | x = 2p + 3p^2, y = p^2 + 2p^3 | too-few-constants
          y = y'^2 + 2y'^3 | x = 2p + 3p^2 + C^2, y = p^2 + 2p^3 | reach every solution
          y y' = -x | x = cos(t + C), y = sin(t + C) | dependent-constants
          y y' = -x | x = C cos t, y = 2C sin t | not-a-solution
          y y' = -x, y(0) = 2 | x = 2 cos t, y = 2 sin t | tested
          y y' = -x, y(0) = 2 | x = 3 cos t, y = 3 sin t | condition-fails
          y (1 + y'^2) = 2a | x = a(t - sin t) + C, y = a(1 - cos t) | proved
          y'' = 6x | x = t^3, y = t^9 + A t^3 + B | proved
          y'^2 - 3y' + 2 = 0 | x = t^3, y = t^3 + C | every family
          y = y'^2 + 2y'^3 | x = 2p + 3p^2 + C, y = p^2 + 2p^3, or y = 0 | proved
          y = y'^2 + 2y'^3 | x = 2p + 3p^2 + C, y = p^2 + 2p^3, or y = 1 | not-a-solution
          y' = y | x = 2t, y = C e^(2t) | proved
          """)
  void isJudgedAsAnyAnswerIs(String problem, String answer, String expected) {
    ParametricCheck check = new ParametricCheck(Given.problem(problem));
    assertThat(Given.outcome(check.complete(Given.branches(problem, answer)))).contains(expected);
  }
}
