package dev.wronski.verify.transform;

import static dev.wronski.algebra.Rational.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.DefinedFunction;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Confirming a transform")
class TransformCheckTest {
  private static final Symbol T = Symbol.of("t");
  private static final Symbol S = Symbol.of("s");

  @ParameterizedTest
  @DisplayName(
      "The defining integral confirms a right pair, and refutes one that is slightly wrong")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          t sin(w t) ¦ 2 w s/(s^2 + w^2)^2 ¦ 2 w s/(s^2 - w^2)^2 ¦ PROVED
          t u(t - 40) + 1 ¦ 1/s + e^(-40s) (1 + 40s)/s^2 ¦ 1/s + e^(-40s)/s^2 ¦ PROVED
          1 + dirac(t) ¦ (s + 1)/s ¦ 1/s ¦ PROVED
          integrate(s^2 cos(t - s), s, 0, t) ¦ 2/(s^4 + s^2) ¦ 2/(s^5 + s^3) ¦ PROVED
          (-1)^floor(t) ¦ tanh(s/2)/s ¦ (1 - e^(-s))^2/s ¦ TESTED
          u(t - 20) floor(t) ¦ e^(-20s) (20 + 1/(e^s - 1))/s ¦ e^(-20s) (20 + 1/(e^s + 1))/s ¦ TESTED
          sin(t)/t ¦ arctan(1/s) ¦ arctan(1/s) + 10^(-9) ¦ TESTED
          t f(t) ¦ -F'(s) ¦ F'(s) ¦ TESTED
          """)
  void tellsRightFromWrong(String function, String right, String wrong, Evidence evidence) {
    assertThat(evidence(function, right)).isEqualTo(evidence);
    assertThat(evidence(function, wrong)).isEqualTo(Evidence.REFUTED);
  }

  @ParameterizedTest
  @DisplayName("The formula of the table is not confirmed where the integral diverges")
  @CsvSource(
      delimiter = '¦',
      value = {"t^(-3/2) ¦ -2 sqrt(pi s)", "1/t ¦ -log(s) - EulerGamma"})
  void doesNotConfirmADivergentIntegral(String function, String image) {
    assertThat(evidence(function, image)).isEqualTo(Evidence.UNDECIDED);
  }

  private static Evidence evidence(String function, String image) {
    Expr f = DefinedFunction.read(function, T).typed().canonical();
    Symbol name = Symbol.of("y");
    return new TransformCheck(
            new Problem(new Equation(name, f), name, T, List.of()), S, List.of(ZERO))
        .of(f, DefinedFunction.read(image, S).typed().canonical(), Map.of("f", Symbol.of("F")))
        .evidence();
  }
}
