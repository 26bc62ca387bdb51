package dev.wronski.solve.linear;

import static dev.wronski.fixtures.Examples.formula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Constant;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorMethodTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'''' - y = x^6 - 3x^4            ¦ C1 e^(-x) + C2 e^x + C3 cos x + C4 sin x - x^6 + 3x^4 - 360x^2 + 72
          y'' + 2y' + y = x^2 e^x           ¦ C1 e^(-x) + C2 x e^(-x) + e^x (x^2 - 2x + 3/2)/4
          y'' - 2y' + 10y = x^2 e^x sin 3x  ¦ C1 e^x cos 3x + C2 e^x sin 3x - e^x ((x^3/3 - x/18) cos 3x - (x^2/6) sin 3x)/6
          y'' + y = x + cos x + e^(2x)      ¦ C1 cos x + C2 sin x + x + (x sin x)/2 + e^(2x)/5
          """)
  void publishedExamplesAreProved(String problem, String expected, TestReporter report) {
    Outcome.Solved solved = Solving.solved(problem);
    report.publishEntry(
        Map.of(
            "example",
            formula(problem),
            "expected",
            formula("y = " + expected),
            "computed",
            formula(Solving.text(solved.solutions())),
            "evidence",
            solved.evidence().word()));
    Solving.assertSolutionIs(solved, Formulas.read(expected));
    assertThat(solved.method()).isEqualTo("operator");
    assertThat(solved.evidence()).isEqualTo(Evidence.PROVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + 2y' = 0                     ¦ y = C1 + C2 e^(-2x)
          y'' - 4y' + 4y = 0                ¦ y = (C1 + C2 x) e^(2x)
          y'' + 2y' + 5y = 0                ¦ y = e^(-x) (C1 cos(2x) + C2 sin(2x))
          y'''' + 2y'' + y = 0              ¦ y = (C1 + C2 x) cos(x) + (C3 + C4 x) sin(x)
          y'' - 49y = sinh 3x               ¦ y = C1 e^(-7x) + C2 e^(7x) - sinh(3x)/40
          y'' + y = sin(x + 1)              ¦ y = C1 cos(x) + C2 sin(x) - x cos(x + 1)/2
          y'' = y, y(0) = 1, y'(0) = 0      ¦ y = cosh(x)
          y'' + y = 0, y(0) = 0, y(pi) = 0  ¦ y = C2 sin(x)
          y'' + y = 0, y(0) = 0, y(1) = 1   ¦ y = sin(x)/sin(1)
          y'' + y = tan x                   ¦ y = C1 cos(x) + C2 sin(x) - cos(x) ln|sec(x) + tan(x)|
          y'' + 2y' + y = e^(-x)/x          ¦ y = (C1 + C2 x) e^(-x) + x e^(-x) ln|x|
          C1 y' + y = 0                     ¦ y = C2 e^(-x/C1)
          """)
  void answersLookLikeATextbooks(String problem, String expected) {
    assertThat(Solving.text(Solving.solved(problem).solutions())).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y''' + y' + y = 0",
        "y''' - 3y' + y = x",
        "y'''' + y' + y = 0",
        "y'''' + 2y'' + 2y = 0",
        "y^(5) - y' - y = e^x",
        "y^(7) - y = sin x",
        "y''' - 3sqrt(2) y'' + 6y' - 2sqrt(2) y = 0",
        "y'''' + 4k^4 y = q"
      })
  void irrationalRootsGiveRealAnswersThatReadBack(String problem) {
    Equation solution = Solving.solved(problem).solutions().get(0);
    assertThat(solution.right().has(Constant.I)).isFalse();
    for (Notation notation : List.of(Notation.PLAIN, Notation.TEXT, Notation.LATEX)) {
      assertThat(new Wronski().check(problem, notation.print(solution)).verdict())
          .isEqualTo(Verdict.CORRECT);
    }
  }

  @Test
  void statesItsAssumptionsAndSolvesTheOtherCases() {
    assertThat(Solving.solved("y'' + k y = 0").remarks())
        .map(Notation.TEXT::print)
        .containsExactly(
            "This assumes k > 0.",
            "If k < 0, then y = C1 e^(-sqrt(-k) x) + C2 e^(sqrt(-k) x).",
            "If k = 0, then y = C1 + C2 x.");
    assertThat(Solving.solved("y'' + y = cos(a x)").remarks())
        .map(Notation.TEXT::print)
        .contains("If a = 1, then y = C1 cos(x) + C2 sin(x) + x sin(x)/2.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y'' + y = 0, y(0) = 0, y(pi) = 1",
        "y'' + y = sin x, y(0) = 0, y(pi) = 0",
        "y' = y, y(0) = 1, y(1) = 2.718281828459045"
      })
  void findsThatThereIsNoSolution(String problem) {
    assertThat(Solving.outcome(problem)).isInstanceOf(Outcome.NoSolution.class);
  }

  @Test
  void explainsResonance() {
    assertThat(Solving.solved("y'' + y = cos x").steps())
        .map(step -> Notation.TEXT.print(step.explanation()))
        .anyMatch(text -> text.contains("resonance: i is a root"));
  }
}
