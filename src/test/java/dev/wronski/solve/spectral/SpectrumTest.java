package dev.wronski.solve.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Outcome;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("All the eigenvalues")
class SpectrumTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + lambda y = 0, y(0) = 0, y(L) = 0 ¦ n^2 π^2/L^2, sin(n π x/L)
          y'' + lambda y = 0, y'(0) = 0, y'(pi) = 0 ¦ 0, 1; n^2, cos(n x)
          y'' + lambda y = 0, y'(a) = 0, y(b) = 0 ¦ (2n - 1)^2 π^2/(4(b - a)^2), cos((2n - 1) π (x - a)/(2(b - a)))
          y'' + lambda y = 0, y(-pi) = y(pi), y'(-pi) = y'(pi) ¦ 0, 1; n^2, cos(n x), sin(n x)
          y'' = lambda y, y(0) = -y(pi), y'(0) = -y'(pi) ¦ -(2n - 1)^2, cos((2n - 1) x), sin((2n - 1) x)
          y'' + k^2 y = 0, y(0) = 0, y(1) = 0 ¦ n π, sin(n π x)
          y'' + k^2 y = 0, y(0) = 0, y(pi) = 0, k < 0 ¦ -n, sin(n x)
          y'' + lambda y = 0, y'(0) = y(0), y'(pi) = y(pi) ¦ -1, e^x; n^2, n cos(n x) + sin(n x)
          x^2 y'' - x y' + lambda y = 0, y(1) = 0, y(L) = 0 ¦ n^2 π^2/ln^2(L) + 1, x sin(n π ln(x)/ln(L))
          x y'' + 2y' + lambda x y = 0, y(0) bounded, y(pi) = 0 ¦ n^2, sin(n x)/x
          (1 - x^2) y'' - 2x y' + lambda y = 0, y(0) = 0, y(1) bounded ¦ 2n (2n - 1), hyper([1 - 2n, 2n], [1], (1 - x)/2)
          x^2 y'' = lambda (x y' - y), y(1) = 0, y(2) = y'(2) ¦ 0, 1 - x
          E I y'''' + P y'' = 0, y(0) = 0, y''(0) = 0, y(L) = 0, y''(L) = 0 ¦ n^2 π^2 E I/L^2, sin(n π x/L)
          y'''' - y'' = lambda y, y(0) = 0, y''(0) = 0, y(pi) = 0, y''(pi) = 0 ¦ n^4 + n^2, sin(n x)
          """)
  void closedFormsAreThoseOfTheBooks(String problem, String expected, TestReporter reporter) {
    Spectrum spectrum = Spectra.of(problem);
    Examples.publish(
        reporter,
        Examples.formula(problem),
        expected,
        Spectra.text(spectrum),
        spectrum.evidence(),
        null);
    assertThat(Spectra.text(spectrum)).isEqualTo(expected);
  }

  /** The decimals are from mpmath. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + lambda y = 0, y(0) = 0, y(1) + y'(1) = 0 ¦ tan(μ) = -μ ¦ 4.1158584 24.139342
          y'' + lambda y = 0, y(0) = 0, y'(1) = 2y(1) ¦ tanh(μ) = μ/2; tan(μ) = μ/2 ¦ -3.6672558 18.273763
          y'' + lambda y = 0, y(0) = 0, y'(1) = y(1) ¦ 0, x; tan(μ) = μ ¦ 0 20.190729
          y'' + lambda y = 0, y(0) = 0, y'(1) = lambda y(1) ¦ tan(μ) = 1/μ ¦ 0.74017388 11.734862
          y'''' = lambda y, y(0) = 0, y'(0) = 0, y''(1) = 0, y'''(1) = 0 ¦ cos(μ) cosh(μ) = -1 ¦ 12.362363 485.51882
          y'''' = lambda y, y''(0) = 0, y'''(0) = 0, y''(1) = 0, y'''(1) = 0 ¦ 0, 1, x; cos(μ) cosh(μ) = 1 ¦ 0 500.56390
          y'''' + lambda y'' = 0, y(0) = 0, y'(0) = 0, y(1) = 0, y'(1) = 0 ¦ 4n^2 π^2, cos(2n π x) - 1; tan(μ/2) = μ/2 ¦ 39.478418 80.762914
          x y'' + y' + lambda x y = 0, y(0) bounded, y(1) = 0 ¦ J_0(μ) = 0 ¦ 5.7831860 30.471262
          y'' + lambda (1 + 3u(x - 1/2)) y = 0, y(0) = 0, y(1) = 0 ¦ sin^2(μ/2) = 2/3 ¦ 3.6505194 19.119212
          -y'' + x y = lambda y, y(0) = 0, y(1) = 0 ¦ Ai(1 - λ) Bi(-λ) - Ai(-λ) Bi(1 - λ) = 0 ¦ 10.368507 39.978745
          """)
  void otherEigenvaluesSolveTheirEquation(
      String problem, String equation, String first, TestReporter reporter) {
    Spectrum spectrum = Spectra.of(problem);
    String found =
        spectrum.first().stream()
            .limit(2)
            .map(Spectrum.Member::decimal)
            .collect(Collectors.joining(" "));
    Examples.publish(
        reporter, Examples.formula(problem), first, found, spectrum.evidence(), equation);
    assertThat(Spectra.text(spectrum)).endsWith(equation);
    assertThat(found).isEqualTo(first);
  }

  @Test
  void anAssumptionMovesTheFirstIndex() {
    Modes family =
        Spectra.of("y'' + lambda y = 0, y(0) = 0, y(pi) = 0, lambda > 4").families().get(0);
    assertThat(((Modes.Sequence) family).first()).isEqualTo(3);
  }

  @Test
  void eigenvaluesThatDependOnAParameterAreKeptWithTheirProviso() {
    Spectrum spectrum = Spectra.of("y'' + lambda y = 0, y(0) = 0, y'(1) = h y(1)");
    assertThat(
            spectrum.families().stream()
                .map(family -> Notation.TEXT.print(spectrum.wording().heading(family))))
        .containsExactly(
            "For each positive root μ of tanh(μ) = μ/h, if there is any:",
            "If h = 1:",
            "With the positive roots μ_n of tan(μ) = μ/h:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + lambda y = 0, y(0) + y(1) = 0, y'(0) = y'(1) ¦ every number in a whole range
          x^2 y'' + x y' + lambda y = 0, y(0) bounded, y(1) = 0 ¦ oscillate without end
          x y'' + lambda y = 0, y(-1) = 0, y(1) = 0 ¦ singular point between the two ends
          """)
  void givesUpWithTheReason(String problem, String words) {
    assertThat(Spectra.computed(problem))
        .isInstanceOf(Computed.GaveUp.class)
        .asString()
        .contains(words);
  }

  @Test
  void solvingNamesTheEigenvalues() {
    Outcome.Solved solved = Solving.solved("y'' + lambda y = 0, y(0) = 0, y(pi) = 0");
    assertThat(Solving.text(solved.solutions())).isEqualTo("y = 0");
    assertThat(solved.remarks().stream().map(Notation.TEXT::print))
        .contains("For n = 1, 2, 3, …: λ_n = n^2 and y_n = sin(n x).");
    assertThat(
            solved.steps().stream()
                .map(step -> Notation.TEXT.print(step.explanation()).replaceFirst("\\..*", "")))
        .containsSubsequence("The case λ < 0", "The case λ = 0", "The case λ > 0");
  }
}
