package dev.wronski.solve.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.TruncatedSeries;
import dev.wronski.verify.SeriesVerifier;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A system has a Taylor series about an ordinary point, and none about a singular one")
class SystemSeriesTest {
  static Computed<SystemSeries> series(String text, int terms) {
    GeneralProblem problem = ProblemReader.readSystem(text).problem();
    return SystemSeries.of(problem, SeriesSolver.usualCentre(problem), terms);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = y, y' = -x                                   | C1 (1 - t^2/2) + C2 (t - t^3/6); C1 (-t + t^3/6) + C2 (1 - t^2/2)
          x' = x y, y' = -y^2, x(0) = a, y(0) = 1           | a + a t; 1 - t + t^2 - t^3
          x' = y, y' = -sin x, x(0) = 0, y(0) = 1           | t - t^3/6; 1 - t^2/2
          t x' = y, y' = 0, x(1) = 0, y(1) = 1              | (t - 1) - (t - 1)^2/2 + (t - 1)^3/3; 1
          x'' = y, y' = x', x(0) = 1, x'(0) = 1, y(0) = 1   | 1 + t + t^2/2 + t^3/6; 1 + t + t^2/2 + t^3/6
          x' = y, x + y = 0, x(0) = 1                       | 1 - t + t^2/2 - t^3/6; -1 + t - t^2/2 + t^3/6
          x' = y, y' = -x, x(0) = 0, x'(0) = 2              | 2t - t^3/3; 2 - t^2
          x' = y, y' = heaviside(t - 1), x(0) = 0, y(0) = 1 | t; 1
          """)
  void givesTheClassicalSeries(String problem, String expected) {
    SystemSeries found = series(problem, 4).found().orElseThrow();
    assertThat(
            found.series().keySet().stream()
                .map(unknown -> Notation.TEXT.print(found.formula(unknown, false))))
        .containsExactly(expected.split("; ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          t x' = y, y' = x                         | singular
          t x' = t y, y' = x                       | singular
          x' = sqrt(y), y' = x, x(0) = 1, y(0) = 0 | singular
          x' = y, y' = dirac(t)                    | an impulse
          x' = y, y' = x, x(0) = 0, x(1) = 1       | only conditions at that point
          """)
  void saysWhyThereIsNone(String problem, String cause) {
    assertThat(series(problem, 4))
        .isInstanceOfSatisfying(
            Computed.GaveUp.class,
            stopped -> assertThat(Notation.TEXT.print(stopped.reason())).contains(cause));
  }

  @Test
  void theWorkingComparesCoefficients() {
    SystemSeries found =
        series("x' = x y, y' = t - x, x(0) = 1, y(0) = 2", 4).found().orElseThrow();
    assertThat(
            found.steps().stream()
                .flatMap(step -> step.formulas().stream())
                .map(Notation.TEXT::print))
        .contains("a_1 = a_0 b_0 = 2", "b_2 = (1 - a_1)/2 = -1/2");
  }

  @Test
  void theVerifierRefutesAnySpoiledCoefficient() {
    String text = "x'' = y, y' = x y, x(0) = 1, x'(0) = 2, y(0) = 1";
    GeneralProblem problem = ProblemReader.readSystem(text).problem();
    List<TruncatedSeries> right =
        new TaylorMethod(problem, SeriesSolver.usualCentre(problem)).series(4);
    assertThat(SeriesVerifier.taylor(problem, right)).isEqualTo(Evidence.PROVED);
    for (int j = 0; j < right.size(); j++) {
      for (int k = 0; k < right.get(j).terms(); k++) {
        List<Expr> coefficients = new ArrayList<>(right.get(j).coefficients().get(0));
        coefficients.set(k, coefficients.get(k).plus(Rational.ONE));
        List<TruncatedSeries> spoiled = new ArrayList<>(right);
        spoiled.set(
            j, new TruncatedSeries(right.get(j).centre(), Rational.ZERO, List.of(coefficients)));
        assertThat(SeriesVerifier.taylor(problem, spoiled)).isEqualTo(Evidence.REFUTED);
      }
    }
  }
}
