package dev.wronski.solve.laplace;

import static dev.wronski.fixtures.SolvedSystems.assertExample;
import static dev.wronski.fixtures.SolvedSystems.lines;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Solving systems by the Laplace transform")
class SystemTransformTest {
  @ParameterizedTest
  @DisplayName("The transform is the usual method for systems with steps, impulses and cases")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          x' = y, y' = -x + dirac(t), x(0) = 0, y(0) = 0 ¦ x = sin(t) u(t), y = cos(t) u(t)
          x' = y, y' = -x + u(t - 3), x(2) = 1, y(2) = 0 ¦ x = cos(t - 2) + (1 - cos(t - 3)) u(t - 3), y = sin(t - 3) u(t - 3) - sin(t - 2)
          x' = y, y' = dirac(t - 1), x(0) = 0, x(2) = 0 ¦ x = (t - 1) u(t - 1) - t/2, y = u(t - 1) - 1/2
          x' = y, y' = u(t + 1) ¦ x = C1 + C2 (t + 1) + (t + 1)^2 u(t + 1)/2, y = C2 + (t + 1) u(t + 1)
          x' + y' = x + 2u(t - 1), x' + y' = y, x(0) = 0 ¦ x = (e^((t - 1)/2) - 2) u(t - 1), y = e^((t - 1)/2) u(t - 1)
          x'(t) = y(t) + integrate(x(s), s, 0, t), y'(t) = 1 - x(t), x(0) = 0, y(0) = 1 ¦ x = t + t^2/2, y = 1 + t - t^2/2 - t^3/6
          """)
  void usual(String problem, String solution, TestReporter reporter) {
    assertExample(reporter, problem, outcome(problem), "laplace", solution);
  }

  @Test
  @DisplayName(
      "The steps show the transformed equations, X(s) and Y(s), and their partial fractions")
  void steps() {
    assertThat(lines(outcome("x' = -x + y, y' = 2x, x(0) = 0, y(0) = 1", "laplace")))
        .containsSubsequence(
            "s Y(s) - 1 = 2X(s)",
            "X(s) = 1/((s - 1) (s + 2))",
            "Y(s) = (s + 1)/((s - 1) (s + 2))",
            "x = e^t/3 - e^(-2t)/3");
  }

  @Test
  @DisplayName("A periodic forcing gives a sum of delayed terms")
  void periodicForcing() {
    Outcome outcome =
        outcome("x' = y, y' = -x + sum(dirac(t - 2 pi n), n, 1, infinity), x(0) = 0, y(0) = 0");
    assertThat(Notation.PLAIN.print(solved(outcome).solutions().get(0)))
        .isEqualTo("x = sum(sin(t - 2*pi*n)*heaviside(t - 2*pi*n), n, 1, infinity)");
  }

  @Test
  @DisplayName("A boundary value problem in resonance has no solution")
  void resonance() {
    assertThat(outcome("x' = y, y' = -x + dirac(t - 1), x(0) = 0, x(pi) = 0"))
        .isInstanceOf(Outcome.NoSolution.class);
  }
}
