package dev.wronski.solve.quadrature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import dev.wronski.verify.Given;
import dev.wronski.verify.Verifier;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Solutions with integrals or a parameter")
class QuadraturesTest {
  static Outcome.Solved indirect(String problem) {
    return ((Outcome.Unsolved) Solving.outcome(problem)).indirect().orElseThrow();
  }

  @DisplayName("The solution is the textbook's, and reads back")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' + 2y = f(x), y(0) = 1 | y = e^(-2x) + ∫_0^x e^(-2(x - s)) f(s) ds
          y' + p(x) y = q(x), y(0) = 0 | y = e^(-∫_0^x p(s) ds) ∫_0^x e^(∫_0^s p(r) dr) q(s) ds
          y'' + y = f(x) | y = C1 cos(x) + C2 sin(x) + ∫_0^x sin(x - s) f(s) ds
          y'' = f(x), y(0) = 0, y(1) = 0 | y = ∫_0^x (x - s) f(s) ds - x ∫_0^1 (1 - s) f(s) ds
          y' = f(x) g(y), y(0) = 1 | ∫_1^y 1/g(s) ds = ∫_0^x f(s) ds
          y' = f(x) y^2, y(0) = 1 | y = 1/(1 - ∫_0^x f(s) ds)
          y' = f(x + y) | ∫_0^(x + y) 1/(f(s) + 1) ds - x = C1
          """)
  void givenFunctionsLeadToIntegrals(String problem, String expected, TestReporter reporter) {
    Outcome.Solved solved = indirect(problem);
    String found = Solving.text(solved.solutions());
    Examples.publish(reporter, problem, expected, found, solved.evidence(), null);
    assertThat(found).isEqualTo(expected);
    String plain = Notation.PLAIN.print(solved.solutions().get(0));
    assertThat(
            Given.outcome(
                new Verifier(Given.problem(problem)).complete(Given.branches(problem, plain))))
        .isEqualTo("proved");
  }

  @DisplayName("The slope is the parameter where it cannot be eliminated")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x = y' + ln(y') | x = ln(p) + p, y = p^2/2 + p + C1
          y = 2x y' + ln(y') | x = C1/p^2 - 1/p, y = 2C1/p + ln(p) - 2
          x = y'^3 + y', y(2) = 1 | x = p^3 + p, y = 3p^4/4 + p^2/2 - 1/4
          """)
  void parametricSolutions(String problem, String expected, TestReporter reporter) {
    Outcome.Solved solved = indirect(problem);
    Examples.publish(
        reporter, problem, expected, Solving.text(solved.solutions()), solved.evidence(), null);
    assertThat(Solving.text(solved.solutions())).isEqualTo(expected);
  }

  @Test
  void aDivisionByAGivenFunctionIsStated() {
    assertThat(Given.text(indirect("y' = g(y), y(0) = 1").remarks())).contains("g(1) ≠ 0");
  }

  @Test
  void aResonantProblemGivesTheConditionOnItsForcing() {
    Outcome.Unsolved open =
        (Outcome.Unsolved) Solving.outcome("y'' + y = f(x), y(0) = 0, y(pi) = 0");
    assertThat(open.indirect()).isEmpty();
    assertThat(Notation.TEXT.print(open.reason())).contains("∫_0^π sin(s) f(s) ds", "only if");
  }

  @Test
  void aSurplusConditionIsNotDropped() {
    Outcome outcome = Solving.outcome("y' + a y = f(x), y(0) = 0, y(1) = 1");
    assertThat(((Outcome.Unsolved) outcome).indirect()).isEmpty();
  }

  @Test
  void anEnvelopeMayBeParametric() {
    assertThat(Given.text(Solving.solved("y = x y' + f(y')").remarks()))
        .contains("x = -f'(p), y = f(p) - p f'(p)");
  }
}
