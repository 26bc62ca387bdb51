package dev.wronski.solve.derivative;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Integrals of steps, corners and impulses")
class PiecewiseIntegrationTest {
  private static Expr exact(String function, IntegralRequest request) {
    CalculusResult result = Integration.of(read(function), X, request);
    assertThat(result).isInstanceOf(CalculusResult.Integral.class);
    return ((CalculusResult.Integral) result).exact().orElseThrow().canonical();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x heaviside(x - 1) ¦ 1 ¦ (x^2 - 1) heaviside(x - 1)/2
          sin(x) heaviside(x - pi) ¦ 2 ¦ (pi - x - sin(x)) heaviside(x - pi)
          x dirac(x - 3) ¦ 1 ¦ 3 heaviside(x - 3)
          dirac(2x - 2) ¦ 3 ¦ (x - 1)^2 heaviside(x - 1)/4
          diracprime(1, x) ¦ 1 ¦ dirac(x)
          """)
  void anAntiderivativeJumpsOnlyAtAnImpulse(String function, int times, String expected) {
    assertThat(
            NormalForm.provesZero(
                exact(function, IntegralRequest.indefinite(times)).minus(read(expected))))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          floor(x) ¦ 0 ¦ 7/2 ¦ 1 ¦ 9/2
          |x| ¦ 2 ¦ -1 ¦ 1 ¦ -5/2
          |sin x| ¦ 0 ¦ 3pi ¦ 1 ¦ 6
          heaviside(x - 1) ¦ 3 ¦ 0 ¦ 2 ¦ 4
          dirac(x) + 2 dirac(x - 1) ¦ 0 ¦ 1 ¦ 1 ¦ 1
          x^2 diracprime(1, x - 1) ¦ 0 ¦ 3 ¦ 1 ¦ -2
          """)
  void aDefiniteIntegralAddsUpItsPieces(
      String function, String from, String to, int times, String value) {
    IntegralRequest.Ends ends = new IntegralRequest.Ends(read(from), read(to));
    assertThat(exact(function, new IntegralRequest(times, Optional.of(ends), OptionalInt.empty())))
        .isEqualTo(read(value));
  }
}
