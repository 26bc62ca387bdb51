package dev.wronski.verify;

import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.verify.Given.branches;
import static dev.wronski.verify.Given.problem;
import static dev.wronski.verify.Given.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Singular points between the points of the conditions")
class PolesTest {
  private static final String FROM_ONE_TO_THREE = ", y(3) = 0, y(1) = 0";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # formula ¦ inside ¦ inside or at an end
          1/(x - 2) ¦ true ¦ true
          ln|x - 2| ¦ true ¦ true
          tan x ¦ true ¦ true
          1/(x^2 - 4) ¦ true ¦ true
          1/(x - 2)^2 ¦ true ¦ true
          1/(x - 1) ¦ false ¦ true
          1/(x - 3) ¦ false ¦ true
          1/(x - a) ¦ false ¦ true
          1/x + 1/(x - 4) ¦ false ¦ false
          1/(x^2 + a^2) ¦ false ¦ false
          1/(a b (x - 4)) ¦ false ¦ false
          (x - 2)^2/a ¦ false ¦ false
          """)
  void areTheZerosOfDivisorsAndUnderLogarithms(String formula, boolean inside, boolean orAtEnd) {
    Problem problem = problem("y'' = 0" + FROM_ONE_TO_THREE);
    assertThat(Poles.isSingularBetweenPoints(typed(formula), problem, false)).isEqualTo(inside);
    assertThat(Poles.isSingularBetweenPoints(typed(formula), problem, true)).isEqualTo(orAtEnd);
  }

  @Test
  void nothingLiesBetweenAPointAndItself() {
    assertThat(Poles.isSingularBetweenPoints(typed("1/x"), problem("y' = 0, y(0) = 0"), true))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = y ¦ y = 1/(x - 2) ¦ false
          (x - 2) y'' = y ¦ y = 1/(x - 2) ¦ true
          y'' = 1/(x - 2) ¦ y = 1/(x - 2) ¦ true
          y'' = y^2 ¦ y = 1/(x - 2) ¦ true
          y'' = y^2 ¦ (x - 2) y = 1 ¦ true
          y'' = y^2 ¦ y = 1/x ¦ false
          y'' = y^2 ¦ 1/y = x - 2 ¦ true
          y'' = y^2 ¦ 1/y^2 = x ¦ false
          y'' = y^2 ¦ y + sin y = x ¦ false
          """)
  void aSolutionMayHaveAPoleUnlessTheEquationIsLinearAndRegular(
      String equation, String answer, boolean may) {
    String problem = equation + FROM_ONE_TO_THREE;
    assertThat(
            Poles.mayBreak(
                Candidate.smooth(branches(problem, answer).get(0)), problem(problem).general()))
        .isEqualTo(may);
  }

  @Test
  void oneConditionHasNoPointsBetweenEvenIfItsPlaceIsALetter() {
    assertThat(
            Poles.mayBreak(
                Candidate.smooth(new Equation(Y, typed("1/x"))),
                problem("y' = -y^2, y(a) = 1/a").general()))
        .isFalse();
  }
}
