package dev.wronski.verify.generality;

import static dev.wronski.verify.Given.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.verify.Given;
import dev.wronski.verify.Verdict;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The constants that conditions leave free")
class FreedomTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          CORRECT ¦ x y'' + 2y' + x y = 0, y(0) = 1 ¦ sin(x)/x
          CORRECT ¦ x y'' + y' + x y = 0, y(0) = 1 ¦ besselj(0, x)
          INCORRECT ¦ x y'' - y' = 0, y(0) = 1 ¦ 1
          INCORRECT ¦ y'' + y = 0, y(0) = 1 ¦ cos x
          UNDECIDED ¦ y'' + 2y'/x + y^5 = 0, y(0) = 1 ¦ 1/sqrt(1 + x^2/3)
          CORRECT ¦ x^2 y'' + 4x y' + 2y = 0, y(0) bounded ¦ 0
          INCORRECT ¦ x^2 y'' - 2x y' + 2y = 0, y(0) bounded ¦ C x
          INCORRECT ¦ y' = 1, y(0) = 0, y(pi) = 0 ¦ arctan(tan x)
          CORRECT ¦ y' = 1, y(0) = 0, y(1) = 1 ¦ arctan(tan x)
          CORRECT ¦ y' = y, y(0) = 1 ¦ y ≈ 1 + x + x^2/2 + ...
          """)
  void aConditionFixesOneConstantOrAtASingularPointMore(
      Verdict verdict, String problem, String answer) {
    assertThat(new Wronski().check(problem, answer).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y''' = 0 ¦ 3 ¦ true
          y''' = 0, y(0) = 1 ¦ 2 ¦ true
          x y' = y, y(0) = 0 ¦ 0 ¦ true
          x y'' + y' = 0, y(1) = 1 ¦ 1 ¦ true
          # Bounded, with the exponents 0 and 0; -1 and -2; 1 and 2; 2 and -1; 0 and 2; 0 and -1; ±i.
          x y'' + y' = 0, y(0) bounded ¦ 1 ¦ true
          x^2 y'' + 4x y' + 2y = 0, y(0) bounded ¦ 0 ¦ true
          x^2 y'' - 2x y' + 2y = 0, y(0) bounded ¦ 2 ¦ true
          x^2 y'' = 2y, y(0) bounded ¦ 1 ¦ true
          x y'' - y' = 0, y(0) bounded ¦ 2 ¦ true
          x y'' + 2y' = 0, y(0) bounded ¦ 1 ¦ true
          x^2 y'' + x y' + y = 0, y(0) bounded ¦ 1 ¦ false
          x y'' + y' = 0, y'(0) bounded ¦ 1 ¦ false
          x y'' + y' = 0, y(0) bounded, y(1) = 0 ¦ 0 ¦ true
          # The other exponent is 0, -1, 2 and 1/2.
          x y'' + y' = 0, y(0) = 1 ¦ 0 ¦ true
          y'' + 2y'/(x - 3) = 0, y(3) = 1 ¦ 0 ¦ true
          x y'' - y' = 0, y(0) = 1 ¦ 1 ¦ true
          2x y'' + y' + y = 0, y(0) = 1 ¦ 1 ¦ true
          # No exponent 0, an irregular point, a parameter, a slope, another order.
          x^2 y'' = 2y, y(0) = 0 ¦ 1 ¦ false
          x^2 y'' + y' = 0, y(0) = 1 ¦ 1 ¦ false
          x y'' + a y' = 0, y(0) = 1 ¦ 1 ¦ false
          x y'' + y' = 0, y'(0) = 0 ¦ 1 ¦ false
          x y''' + y' = 0, y(0) = 1 ¦ 2 ¦ false
          """)
  void theCountIsExactWhereTheExponentsAreKnown(String problem, int count, boolean isExact) {
    assertThat(Freedom.of(problem(problem).general())).isEqualTo(new Freedom(count, isExact));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x'' = y, y' = x ¦ 3 ¦ true
          x' + y' = x, x' + y' = y ¦ 1 ¦ true
          x' = y, y = 2x ¦ 1 ¦ true
          x' = y, x = sin(t) ¦ 0 ¦ true
          x' - x + 2y = 0, x'' - 2y' = t ¦ 2 ¦ true
          # The determinant is (D² + 1)D - D³ = D.
          x'' + x + y'' = 0, x' + y' = 0 ¦ 1 ¦ true
          # With variable coefficients the determinant would give 1: the derivative of x + t y is x' + t y' + y.
          x' + t y' = 0, x + t y = 0 ¦ 0 ¦ true
          x' = x, y' = y, x(0) = 1, x'(0) = 1 ¦ 1 ¦ true
          x' = y, y' = x, x(0) = 1, x'(0) = 1 ¦ 0 ¦ true
          x' = y, y' = x, x(0) + y(0) = 1, 2x(0) + 2y(0) = 2 ¦ 1 ¦ true
          x'' = y, y'' = x, x(0) = 0, y(1) = x(1) ¦ 2 ¦ true
          x' + y' = x, x' + y' = y, x(0) = 1, y(0) = 1 ¦ 0 ¦ true
          t x' = y, y' = x, x(0) = 1 ¦ 1 ¦ false
          x' + y' = x^2, x' + y' = y ¦ 2 ¦ false
          """)
  void aLinearSystemHasItsDimensionLessItsIndependentConditions(
      String system, int count, boolean isExact) {
    assertThat(Freedom.of(Given.system(system))).isEqualTo(new Freedom(count, isExact));
  }
}
