package dev.wronski.solve.system.eigen;

import static dev.wronski.fixtures.SolvedSystems.assertExample;
import static dev.wronski.fixtures.SolvedSystems.lines;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.reason;
import static dev.wronski.fixtures.SolvedSystems.remarks;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Systems by eigenvalues")
class EigenvalueMethodsTest {
  @ParameterizedTest
  @DisplayName("Real, complex, repeated and defective eigenvalues, with and without forcing")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
"""
          eigenvalues ¦ x' = x + 2y, y' = 2x + y, x(0) = 2, y(0) = 0 ¦ x = e^(3t) + e^(-t), y = e^(3t) - e^(-t)
          eigenvalues ¦ x' = y, y' = -x, x(2) = 1, y(2) = 0 ¦ x = cos(t - 2), y = -sin(t - 2)
          eigenvalues ¦ x' = 2x + y, y' = 2y + z, z' = 2z, x(0) = 0, y(0) = 0, z(0) = 2 ¦ x = t^2 e^(2t), y = 2t e^(2t), z = 2 e^(2t)
          eigenvalues ¦ x' + y' = 2x, x' - y' = 2y, x(0) = 1, y(0) = 0 ¦ x = cosh(sqrt(2) t) + sinh(sqrt(2) t)/sqrt(2), y = sinh(sqrt(2) t)/sqrt(2)
          eigenvalues ¦ x' = y, y' = -x, x(0) = 0, y(1) = 1 ¦ x = sin(t)/cos(1), y = cos(t)/cos(1)
          eigenvalues ¦ x' = i y, y' = i x, x(0) = 1, y(0) = 1 ¦ x = e^(i t), y = e^(i t)
          undetermined-coefficients ¦ x' = y, y' = -x + 2cos(t), x(0) = 0, y(0) = 0 ¦ x = t sin(t), y = sin(t) + t cos(t)
          variation-of-parameters ¦ x' = x + y, y' = y + e^t/t^2, x(1) = 0, y(1) = -e ¦ x = -e^t ln(t), y = -e^t/t
          variation-of-parameters ¦ x' = y, y' = -x + dirac(t - 1), x(0) = 0, y(0) = 0 ¦ x = sin(t - 1) heaviside(t - 1), y = cos(t - 1) heaviside(t - 1)
          matrix-exponential ¦ x' = 3x - y, y' = x + y, x(0) = 1, y(0) = 2 ¦ x = (1 - t) e^(2t), y = (2 - t) e^(2t)
          normal-modes ¦ x'' = -2x + y, y'' = x - 2y, x(0) = 2, y(0) = 0, x'(0) = 0, y'(0) = 0 ¦ x = cos(t) + cos(sqrt(3) t), y = cos(t) - cos(sqrt(3) t)
          normal-modes ¦ x'' = 2(y - x), y'' = 2(x - y), x(0) = 0, y(0) = 0, x'(0) = 4, y'(0) = 0 ¦ x = 2t + sin(2t), y = 2t - sin(2t)
""")
  void examples(String method, String problem, String solution, TestReporter reporter) {
    assertExample(reporter, problem, outcome(problem, method), method, solution);
  }

  @ParameterizedTest
  @DisplayName("The steps show what a teacher would write on the board")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
"""
          eigenvalues ¦ x' = x + 2y, y' = 3x + 2y ¦ det(A - λ I) = λ^2 - 3λ - 4; A + I = [[2, 2], [3, 3]]; v1 = (1, -1); v2 = (2, 3)
          eigenvalues ¦ x' = x - 2y, y' = 2x + y ¦ v1 = (1, -i); X1 = e^t (cos(2t), sin(2t))
          eigenvalues ¦ x' = -2x + y, y' = -4x + 2y ¦ v1 = (1, 2); v2 = (0, 1); X2 = (t, 2t + 1)
          eigenvalues ¦ x' = -6x + 5y, y' = -5x + 4y ¦ v1 = (1, 1); v2 = (0, 1/5)
          eigenvalues ¦ x' = a x - b y, y' = b x + a y ¦ v1 = (1, -i)
          eigenvalues ¦ x' = x + y + e^(2t), y' = y ¦ 2a = A a + (1, 0); a = (1, 0)
          matrix-exponential ¦ x' = y, y' = -x ¦ = [[cos(t), sin(t)], [-sin(t), cos(t)]]
          normal-modes ¦ x'' = -2x + y, y'' = x - y ¦ X1 = cos((sqrt(5) - 1) t/2) (2, 1 + sqrt(5))
""")
  void steps(String method, String problem, String formulas) {
    assertThat(String.join("\n", lines(outcome(problem, method))))
        .containsSubsequence(formulas.split("; ", -1));
  }

  @ParameterizedTest
  @DisplayName("What is assumed of the parameters is stated, and the other cases are solved")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
"""
          x' = y, y' = -x - c y ¦ This assumes c^2 > 4.; If c^2 < 4, then; If c = 2, then x = (C1 + C2 t) e^(-t)
          x' = a x + y, y' = b y ¦ This assumes; ≠ 0; (C1 + C2 t)
          x'' = -2x + y + cos(w t), y'' = x - 2y ¦ w ≠ 1; If w = 1, then; t sin(t)/4
          m1 x'' = k(y - x), m2 y'' = k(x - y) ¦ This assumes k > 0, m1 > 0 and m2 > 0.
          x'' = a y' - b x, y'' = -a x' - b y ¦ a^2 + 4b > 0
          x' = y, y' = -x, x(0) = 0, x(pi) = 0 ¦ leave C2 free
          x' = y, y' = z, z' = x + y, x(0) = 1, y(0) = 0, z(0) = 0 ¦ λ1 ≈ 1.32472; are roots of λ^3 - λ - 1
""")
  void remarksOnTheSolution(String problem, String words) {
    assertThat(remarks(outcome(problem))).containsSubsequence(words.split("; ", -1));
  }

  @Test
  @DisplayName("A diagonal system assumes nothing of its parameters")
  void noNeedlessAssumption() {
    assertThat(solved(outcome("x' = a x, y' = b y")).remarks()).isEmpty();
  }

  @Test
  @DisplayName("Boundary conditions that contradict each other leave no solution")
  void noSolution() {
    Outcome none = outcome("x' = y, y' = -x, x(0) = 0, x(pi) = 1");
    assertThat(none).isInstanceOf(Outcome.NoSolution.class);
    assertThat(reason(none)).contains("x(0) = 0 demands C1 = 0", "demands -C1 = 1");
  }

  @Test
  @DisplayName("A given function leaves integrals that start at the conditions")
  void givenFunction() {
    Outcome open = outcome("x' = y, y' = f(t), x(1) = 0, y(1) = 0", "variation-of-parameters");
    assertThat(Notation.TEXT.print(((Outcome.Unsolved) open).withIntegrals().get(1)))
        .isEqualTo("y = ∫_1^t f(s) ds");
  }

  @Test
  @DisplayName("A method that does not apply names those that do")
  void refusal() {
    assertThat(reason(outcome("x' = y, y' = -x", "normal-modes")))
        .contains("does not apply", "Try eigenvalues");
    assertThat(reason(outcome("x'' = y, y'' = 0", "normal-modes")))
        .contains("too few real eigenvectors");
  }
}
