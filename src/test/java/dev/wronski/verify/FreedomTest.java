package dev.wronski.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
          CORRECT ¦ y' = y, y(0) = 1 ¦ y ≈ 1 + x + x^2/2 + ...
          """)
  void aConditionFixesOneConstantOrAtASingularPointMore(
      Verdict verdict, String problem, String answer) {
    assertThat(new Wronski().check(problem, answer).verdict()).isEqualTo(verdict);
  }
}
