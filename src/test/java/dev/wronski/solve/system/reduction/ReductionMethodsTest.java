package dev.wronski.solve.system.reduction;

import static dev.wronski.fixtures.SolvedSystems.assertComponents;
import static dev.wronski.fixtures.SolvedSystems.assertExample;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.reason;
import static dev.wronski.fixtures.SolvedSystems.remarks;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Systems that lead to simpler problems")
class ReductionMethodsTest {
  @ParameterizedTest
  @DisplayName("Blocks, a new variable, polar coordinates and trajectories")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          y' = x y, x' = x^2, x(0) = 1, y(0) = 3 ¦ triangular ¦ y = 3/(1 - t), x = 1/(1 - t)
          z' = x z, x' = y, y' = -x, x(0) = 1, y(0) = 0, z(0) = 1 ¦ triangular ¦ z = e^(sin(t)), x = cos(t), y = -sin(t)
          x' = -sqrt(x), y' = sqrt(x), x(0) = 1, y(0) = 0 ¦ triangular ¦ x = (1 - t/2)^2, y = t - t^2/4
          x' = x - x y, y' = x y - y, x(0) = 3, y(0) = 0 ¦ equilibrium ¦ x = 3 e^t, y = 0
          t x' = 3x - 4y, t y' = x - y, x(1) = 1, y(1) = 2 ¦ cauchy-euler ¦ x = t - 6t ln(t), y = 2t - 3t ln(t)
          x' = t x + y, y' = t y - x, x(0) = 0, y(0) = 1 ¦ change-of-variable ¦ x = e^(t^2/2) sin(t), y = e^(t^2/2) cos(t)
          x' = -y - x (x^2 + y^2), y' = x - y (x^2 + y^2), x(0) = 0, y(0) = 1 ¦ polar ¦ x = -sin(t)/sqrt(2t + 1), y = cos(t)/sqrt(2t + 1)
          x' = y^2, y' = x^2, x(0) = 1, y(0) = 1 ¦ trajectories ¦ x = 1/(1 - t), y = 1/(1 - t)
          S' = -S J, J' = S J, S(0) = 3, J(0) = 1 ¦ trajectories ¦ S = 12/(3 + e^(4t)), J = 4 e^(4t)/(3 + e^(4t))
          """)
  void examples(String problem, String method, String solution, TestReporter reporter) {
    assertExample(reporter, problem, outcome(problem), method, solution);
  }

  @Test
  @DisplayName("Each singular solution of the first equation is followed up")
  void singularSolutions() {
    assertThat(Solving.text(solved(outcome("x' = x^2, y' = y^2")).singular()))
        .isEqualTo("x = 1/(C1 - t), y = 0, x = 0, y = 1/(C2 - t), x = 0, y = 0");
  }

  @Test
  @DisplayName("No value of a constant is lost to a division or to a sign")
  void valuesOfConstants() {
    Outcome outcome = outcome("x' = 0, y' = y^2 + x");
    assertThat(Solving.text(solved(outcome).singular())).contains("x = 0, y = 1/(C2 - t)");
    assertThat(remarks(outcome)).contains("This assumes C1 > 0.", "If C1 < 0");
  }

  @Test
  @DisplayName("Where the uniqueness theorem fails, every branch is given")
  void severalSolutions() {
    assertComponents(
        solved(outcome("x' = sqrt(x), y' = x, x(0) = 0, y(0) = 0")),
        "x = t^2/4, y = t^3/12, x = 0, y = 0");
  }

  @Test
  @DisplayName("A plane system that is not solved gets its trajectories")
  void trajectories() {
    assertThat(reason(outcome("x' = y, y' = -sin(x), x(0) = 0, y(0) = 1")))
        .contains("y^2 - 2 cos(x) = C1", "C1 = -1");
  }

  @Test
  @DisplayName("A formula that blows up between the conditions is no solution")
  void poleBetweenConditions() {
    assertThat(outcome("x' = x^2, y' = x y, x(0) = 1, y(2) = 1"))
        .isInstanceOf(Outcome.Unsolved.class);
  }

  @Test
  @DisplayName("The singular solutions of a large system are named, and not all worked out")
  void manyBranches() {
    assertThat(remarks(outcome("p' = p^2, q' = q, x' = x, y' = y, z' = z")))
        .contains("The solutions with p = 0 are not worked out here.");
  }
}
