package dev.wronski.solve.quadrature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Volterra equations by differentiation")
class DifferentiationMethodTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(x) = 1 + integrate(s y(s), s, 0, x) ¦ y = e^(x^2/2)
          y(t) = 1 + integrate(y(s)^2, s, 0, t) ¦ y = 1/(1 - t)
          y(x) = 1 + x + 2 integrate((x - s) y(s)^3, s, 0, x) ¦ y = 1/(1 - x)
          integrate(s y(s), s, 0, x) = x^3 ¦ y = 3x
          y'(x) = 1 + integrate(2 y(s) y'(s), s, 0, x), y(0) = 0 ¦ y = tan(x)
          """)
  void theSolutionIsTheKnownOne(String problem, String solution) {
    assertThat(Solving.text(Solving.solved(problem).solutions())).isEqualTo(solution);
  }

  @Test
  void aSolutionOfTheDerivativeAloneIsNotGiven() {
    assertThat(Solving.outcome("integrate(s y(s), s, 0, x) = x^3 + 1"))
        .isInstanceOf(Outcome.Unsolved.class);
  }
}
