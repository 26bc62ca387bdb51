package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.verify.identity.DerivativeComparison;
import dev.wronski.verify.identity.DerivativeComparison.Agreement;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Samples, smoothness and error bounds of integrals")
class EnclosuresTest {
  @ParameterizedTest
  @CsvSource({
    "x^2/2, x, EVERYWHERE",
    "log(abs(x)), 1/x, EVERYWHERE",
    "log(x), 1/x, WHERE_REAL",
    "2x^(3/2)/3, sqrt(x), EVERYWHERE",
    "x, exp(log(a))/a, EVERYWHERE",
    "log(a) x, log(abs(a)), WHERE_REAL",
    "x^2/2, abs(x), DIFFERENT",
    "a b x, abs(a b), DIFFERENT",
    "b x + a x, abs(b) + a, DIFFERENT",
    "a x, b, DIFFERENT",
    "2(x - 20)^(3/2)/3, sqrt(x - 20), EVERYWHERE",
    "2(x - 100)^(3/2)/3, sqrt(x - 100), TOO_FEW_POINTS",
    "x + 10^70 (sin(x)^2 + cos(x)^2), 1, TOO_FEW_POINTS",
    "sin(x)^2 + cos(x)^2, 0, EVERYWHERE"
  })
  void aSlopeIsComparedOnBothSidesOfZeroAndForEitherSignOfEachParameter(
      String function, String slope, Agreement agreement) {
    assertThat(new DerivativeComparison(X).compare(read(function), 1, read(slope), 0))
        .isEqualTo(agreement);
  }

  @ParameterizedTest
  @CsvSource({
    "sqrt(x) log(1 - x), true",
    "exp(1/x) + sin(log(x)), true",
    "(1 + log(x))^2, true",
    "acos(x) + log(abs(x - 1)), true",
    "abs(x), true",
    "x^x, false",
    "Ei(x), false",
    "sin(1/x)^(-1), false",
    "1/(2x - 1), false",
    "sqrt(x - 1/10^9), false",
    "log(1 - x - 1/10^9), false"
  })
  void aSingularPointIsAllowedOnlyAtAnEndAndFromASimpleZero(String function, boolean smooth) {
    assertThat(new IntegrationInterval(X, ZERO, ONE).obstacle(read(function)).isEmpty())
        .isEqualTo(smooth);
  }

  private static CalculusResult between(String f, String from, String to, OptionalInt order) {
    return Integration.of(read(f), X, Calculus.between(from, to, 1, order));
  }

  /** Lagrange's remainder is at most the largest |F⁽ᵏ⁺¹⁾| times ∫|R(t) - R(b)|ᵏ⁺¹dt/(k + 1)!. */
  @ParameterizedTest
  @CsvSource({
    // ∫₀¹ cos t² dt = 0.90452423790; with k ≤ 0 the sum is cos 1, and the bound sin(1)·2/3.
    "cos(x^2), 0, 1, 0, 0.54, 0.56098",
    // ∫₀¹ exp(t²) dt; with k ≤ 2 the sum is e(1 - 2/3 + 4/15), and the bound e·(16/35)/6.
    "exp(x^2), 0, 1, 2, 1.63, 0.20711",
    // Backwards F is expanded about 0, and the bound is ∫₀¹ exp(t²) t⁴/2 dt.
    "exp(x^2), 1, 0, 1, -1.33, 0.20871"
  })
  void theBoundOfATruncatedSeriesIsJustAboveLagrangesRemainder(
      String f, String from, String to, int order, String sum, double remainder) {
    CalculusResult.Integral result =
        (CalculusResult.Integral) between(f, from, to, OptionalInt.of(order));
    assertThat(result.decimal()).contains(sum);
    assertThat(Double.parseDouble(result.errorBound().orElseThrow()) / remainder)
        .isBetween(1.0, 1.2);
  }

  @Test
  void aSeriesIsSummedUntilTwentyDigitsAreFixedOrRefusedIfThreeAreNot() {
    CalculusResult.Integral result =
        Composition.of(read("exp(x^2)"), X).orElseThrow().definite(ZERO, HALF, OptionalInt.empty());
    // √π erfi(1/2)/2 = 0.544987104183622223662…
    assertThat(result.decimal()).contains("0.54498710418362222366");
    assertThat(Double.parseDouble(result.errorBound().orElseThrow())).isBetween(2.4e-21, 3e-21);
    assertThatThrownBy(
            () ->
                Composition.of(read("sin(50x)"), X)
                    .orElseThrow()
                    .definite(ZERO, ONE, OptionalInt.empty()))
        .hasMessageContaining("converges too slowly");
    assertThat(Stream.of("x exp(x^2)", "log(x^2 + 1)", "exp(1/x)"))
        .allMatch(f -> Composition.of(read(f), X).isEmpty());
  }

  @Test
  void aDecimalIsGivenOnlyForARealNumberWhoseDigitsAreCertain() {
    assertThat(DefiniteIntegral.decimal(read("exp(1/10^200) - 1"))).contains("1e-200");
    assertThat(Stream.of("a", "i", "sin(1)^2 + cos(1)^2 - 1"))
        .allMatch(value -> DefiniteIntegral.decimal(read(value)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "gamma(a + 2)/gamma(a), a (a + 1)",
    "gamma(a - 2)/gamma(a), 1/((a - 1) (a - 2))",
    "gamma(a + 300), gamma(a + 300)"
  })
  void gammasAtWholeDistancesCancel(String quotient, String expected) {
    assertThat(Gammas.reduced(read(quotient))).isEqualTo(read(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "x exp(x), false",
    "x^x exp(x), false",
    "exp(x^2)/x, false",
    "sin(x)/x, false",
    "exp(x) sin(x)/x, false",
    "3sqrt(x) exp(2x + 1), true"
  })
  void onlyAPowerThatIsNoPolynomialTimesAnExponentialHasADivergentSeries(String f, boolean has) {
    assertThat(AsymptoticSeries.remark(read(f), X, 1).isPresent()).isEqualTo(has);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2x + 3)/(3x^2 + 6x + 15)^3",
        "(x + 5)/(2x^2 - 6)^3",
        "1/(x^2 + 2x + 1 + a^2)^2",
        "x log(x) atan(x) exp(x)",
        "x sqrt(x) log(x)^2",
        "(2x + 1)^(1/3) exp(-x)",
        "exp(2x) sin(3x + 1)"
      })
  void theFormulaInNAgreesWithTaylorArithmetic(String text) {
    Rational point = Rational.of(2, 7);
    NthDerivative formula =
        ((CalculusResult.Derivative) Differentiation.of(read(text), X)).formula();
    assertThat(
            Formulas.agree(
                Formulas.value(formula.at(4), point).orElseThrow(),
                Formulas.series(read(text), point, 5).orElseThrow().jet(4, 256).get(4)))
        .isTrue();
    assertThatThrownBy(() -> formula.at(formula.from() - 1))
        .hasMessageContaining("holds from the order " + formula.from());
  }
}
