package dev.wronski.solve.spectral;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected series follow from the classical Fourier coefficients of the forcing. */
@DisplayName("Solutions by Fourier series and by eigenfunction expansion")
class SeriesSolutionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x'' + 2x = sign(sin t) ¦ fourier-series ¦ C1 cos(sqrt(2) t) + C2 sin(sqrt(2) t) + (4/π) Σ_(n=1)^∞ sin((2n - 1) t)/((2n - 1) (2 - (2n - 1)^2))
          x'' + 9x = sign(sin t) ¦ fourier-series ¦ C1 cos(3t) + C2 sin(3t) + sin(t)/(2π) - 2t cos(3t)/(9π) + (4/π) Σ_(n=3)^∞ sin((2n - 1) t)/((2n - 1) (9 - (2n - 1)^2))
          x'' + x = max(sin t, 0) ¦ fourier-series ¦ C1 cos(t) + C2 sin(t) + 1/π - t cos(t)/4 + (2/π) Σ_(n=1)^∞ cos(2n t)/(4n^2 - 1)^2
          x' + x = t - floor(t) ¦ fourier-series ¦ C1 e^(-t) + 1/2 - (1/π) Σ_(n=1)^∞ (sin(2n π t) - 2n π cos(2n π t))/(n (4n^2 π^2 + 1))
          x'' + x/4 = sum(sin(n t)/n^2, n, 1, infinity), x(0) = 0, x'(0) = 0 ¦ fourier-series ¦ 4Σ_(n=1)^∞ (sin(n t) - 2n sin(t/2))/(n^2 (1 - 4n^2))
          y'' + 2y = x, y(0) = 0, y(1) = 0 ¦ eigenfunction-expansion ¦ (2/π) Σ_(n=1)^∞ (-1)^n sin(n π x)/(n (n^2 π^2 - 2))
          y'' + 2y = x, y'(0) = 0, y'(1) = 0 ¦ eigenfunction-expansion ¦ 1/4 + (4/π^2) Σ_(n=1)^∞ cos((2n - 1) π x)/((2n - 1)^2 ((2n - 1)^2 π^2 - 2))
          y'' + y = sum(sin(n x)/n, n, 1, infinity) - sin x, y(0) = 0, y(pi) = 0 ¦ eigenfunction-expansion ¦ C1 sin(x) + Σ_(n=2)^∞ sin(n x)/(n (1 - n^2))
          y'' + 9y = sin(2x), y(0) = 0, y(pi) = 0 ¦ eigenfunction-expansion ¦ C1 sin(3x) + sin(2x)/5
          y'' = x, y(0) = 1, y(L) = 1 ¦ eigenfunction-expansion ¦ 1 + (2L^3/π^3) Σ_(n=1)^∞ (-1)^n sin(n π x/L)/n^3
          """)
  void seriesAreAsTidyAsInABook(
      String problem, String method, String expected, TestReporter reporter) {
    Outcome.Solved solved = Solving.solved(problem, method);
    String found = Notation.TEXT.print(solved.solutions().get(0).right());
    Examples.publish(
        reporter,
        Examples.formula(problem),
        Examples.formula(expected),
        Examples.formula(found),
        solved.evidence(),
        null);
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void aResonantForcingHasASolutionOnlyIfItIsOrthogonal() {
    Wronski wronski = new Wronski();
    Outcome outcome =
        wronski.solve(
            wronski.read("y'' + pi^2 y = a + x, y(0) = 0, y(1) = 0").problem(),
            "eigenfunction-expansion");
    assertThat(Notation.TEXT.print(((Outcome.NoSolution) outcome).reason()))
        .contains("not orthogonal", "If a = -1/2, then y = C1 sin(π x) + ");
  }

  @Test
  void aSeriesMayRunOverTheRootsOfAnEquation() {
    Outcome.Solved solved =
        Solving.solved("y'' + 2y = -x, y(0) = 0, y'(1) + y(1) = 0", "eigenfunction-expansion");
    assertThat(Notation.TEXT.print(solved.remarks().get(0)))
        .contains("Here μ_n is", "root of tan(μ) = -μ", "2.02876");
  }

  @Test
  void dampingMakesThePeriodicSolutionTheSteadyOne() {
    Outcome.Solved solved = Solving.solved("x'' + x' + x = |sin t|");
    assertThat(solved.method()).isEqualTo("fourier-series");
    assertThat(Notation.TEXT.print(solved.remarks().get(0)))
        .isEqualTo(
            "The steady periodic solution is what is left without the terms in C1 and C2. Every"
                + " solution tends to it.");
  }

  @Test
  void periodicConditionsOnPartOfAPeriodNeedNoSeries() {
    assertThat(Solving.text(Solving.solved("y' + y = square(t), y(0) = y(1)").solutions()))
        .isEqualTo("y = 1");
  }

  @Test
  void aConditionThatAlwaysHoldsIsNoReasonAgainstASolution() {
    Outcome outcome = Solving.outcome("y'' + y = square(t), y(0) = y(2pi), y'(0) = y'(2pi)");
    assertThat(Notation.TEXT.print(((Outcome.NoSolution) outcome).reason()))
        .contains("y(0) = y(2π) demands")
        .doesNotContain("y'(2π)");
  }
}
