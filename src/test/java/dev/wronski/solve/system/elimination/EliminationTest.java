package dev.wronski.solve.system.elimination;

import static dev.wronski.fixtures.SolvedSystems.assertExample;
import static dev.wronski.fixtures.SolvedSystems.lines;
import static dev.wronski.fixtures.SolvedSystems.outcome;
import static dev.wronski.fixtures.SolvedSystems.reason;
import static dev.wronski.fixtures.SolvedSystems.solved;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Elimination")
class EliminationTest {
  @ParameterizedTest
  @DisplayName("Elimination solves systems of any form, linear or not")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 2x - y, y' = x, x(0) = 1, y(0) = 2 ¦ x = (1 - t) e^t, y = (2 - t) e^t
          x' + y' = x, x' + y' = y + t, x(0) = 1 ¦ x = 2 e^(t/2) - 1, y = 2 e^(t/2) - t - 1
          x' + y' + y = t^2, x'' + y'' + y' + x + y = 0 ¦ x = -t^2 - 2t - 2, y = t^2 + 2
          x' = 1 - y, y = 2x, x(0) = 0 ¦ x = (1 - e^(-2t))/2, y = 1 - e^(-2t)
          x' = y, y' = -x/(4t^2), x(-1) = 2, y(-1) = -1 ¦ x = 2 sqrt(-t), y = -1/sqrt(-t)
          x' = y, y' = -(1 + 3u(t - pi)) x, x(0) = 1, y(0) = 0 ¦ x = cos(t) - (cos(t) + cos(2t)) u(t - pi), y = (sin(t) + 2 sin(2t)) u(t - pi) - sin(t)
          x' = y, y' = y^2/x, x(0) = 1, y(0) = 2 ¦ x = e^(2t), y = 2 e^(2t)
          """)
  void examples(String problem, String solution, TestReporter reporter) {
    assertExample(reporter, problem, outcome(problem, "elimination"), "elimination", solution);
  }

  @Test
  @DisplayName("Two equations of the first order take the textbook's steps")
  void substitution() {
    assertThat(lines(outcome("x' = x + y, y' = 4x + y", "elimination")))
        .containsSubsequence(
            "y = x' - x",
            "x'' - 2x' - 3x = 0",
            "x = C1 e^(-t) + C2 e^(3t)",
            "y = -2C1 e^(-t) + 2C2 e^(3t)");
  }

  @Test
  @DisplayName("Where no equation gives an unknown outright, operators are applied")
  void operators() {
    assertThat(lines(outcome("x' - 4x + y'' = t^2, x' + x + y' = 0", "elimination")))
        .containsSubsequence("(D - 4) x + D^2 y = t^2", "(D + 1) x + D y = 0", "x'' + 4x = -t^2");
  }

  @Test
  @DisplayName(
      "Equations that contradict each other have no solution, and dependent ones leave a function"
          + " free")
  void dependentEquations() {
    Outcome none = outcome("x' + y' = 1, x' + y' = t");
    assertThat(none).isInstanceOf(Outcome.NoSolution.class);
    assertThat(reason(none)).contains("0 = t - 1");
    assertThat(reason(outcome("x' + y' = t, x'' + y'' = 1")))
        .contains("x may be any smooth function");
    Outcome open = outcome("x' + y' = a, x' + y' = b");
    assertThat(open).isInstanceOf(Outcome.Unsolved.class);
    assertThat(reason(open)).contains("b - a = 0");
  }

  @Test
  @DisplayName("The solutions that a division loses are given as well")
  void lostSolutions() {
    assertThat(Solving.text(solved(outcome("x' = x y, y' = -x y")).singular()))
        .contains("x = 0, y = C1");
  }
}
