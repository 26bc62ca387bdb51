package dev.wronski.verify.systems;

import static dev.wronski.algebra.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.Equation;
import dev.wronski.verify.Given;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Components that are given by a relation")
class ImplicitComponentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # the system ¦ what the first relation sets to zero ¦ the second ¦ the finding
          x' = x (1 - x^2), y' = 1 ¦ x^2 - 1/(1 + C exp(-2t)) ¦ y - t - D ¦ tested
          x' = x (1 - x), y' = 1 ¦ ln|x/(1 - x)| - t - C ¦ y - t - D ¦ tested
          x' = y/x, y' = 1, x(0) = -1, y(0) = 0 ¦ x^2 - y^2 - 1 ¦ y - t ¦ tested
          x' = y/x, y' = 1, x(0) = -1, y(0) = 0 ¦ x^2 + y^2 - 1 ¦ y - t ¦ it is implicit
          x' = y, y' = -x ¦ x^2 + y^2 - C ¦ x^3 + y^3 - t ¦ it could not be solved for x and y
          """)
  void theyAreSolvedFirstAndAreNeverMarkedWrong(
      String system, String first, String second, String outcome) {
    List<Equation> answer =
        Stream.of(first, second).map(zero -> new Equation(Given.typed(zero), ZERO)).toList();
    assertThat(Given.outcome(ImplicitComponents.grade(Given.system(system), answer).orElseThrow()))
        .startsWith(outcome);
  }
}
