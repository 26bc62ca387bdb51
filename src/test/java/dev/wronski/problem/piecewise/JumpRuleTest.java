package dev.wronski.problem.piecewise;

import static dev.wronski.algebra.Rational.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Given;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JumpRuleTest {
  private static JumpRule atOne(String typed) {
    GeneralProblem problem = new Wronski().read(typed).problem().general();
    Piecewise equation =
        Piecewise.of(problem.equations().get(0).difference(), NumberLine.of(problem));
    return JumpRule.at(ONE, equation, problem.unknowns().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          y'' + y = heaviside(x - 1); 0, 0
          2y'' + y' + y = 3 dirac(x - 1); 0, 3/2
          y'' + 3y' + y = diracprime(1, x - 1); 1, -3
          x^2 y'' = diracprime(1, x - 1); 1, 2
          y'' + 2 y dirac(x - 1) = 0; 0, -2*y
          y'' + y'^2 = dirac(x - 1); 0, 1
          (1 + heaviside(x - 1)) y'' + y' dirac(x - 1) = 0; 0, -y'/2
          y' + y = diracprime(1, x - 1); -1
          """)
  void theJumpsCancelTheImpulses(String equation, String jumps) {
    assertThat(atOne(equation).jumps())
        .map(Notation.PLAIN::print)
        .containsExactly(jumps.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      delimiter = ';',
      value = {
        "y' = y dirac(x - 1)",
        "(1 + heaviside(x - 1)) y'' = dirac(x - 1)",
        "y'' + y'^2 = diracprime(1, x - 1)"
      })
  void anImpulseTimesAJumpHasNoMeaning(String equation) {
    assertThatThrownBy(() -> atOne(equation)).hasMessageContaining("no one meaning");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = y + 2 dirac(t - 1), y' = -x ¦ 2, 0
          x' + y' = dirac(t - 1), x' - y' = 3 dirac(t - 1) ¦ 2, -1
          x'' + y' = 0, y' = dirac(t - 1) ¦ 0, -1, 1
          x' = y, x' + y = 2 dirac(t - 1) ¦ 1
          x' = y dirac(t - 1), y' = 1 ¦ y, 0
          # The sum x + y is continuous, and y - x is the step.
          x' + y' = x + heaviside(t - 1), x' + y' = y ¦ -1/2, 1/2
          """)
  void theStateOfASystemJumpsAsItsEquationsDemand(String typed, String jumps) {
    GeneralProblem system = Given.system(typed);
    List<Piecewise> equations = Piecewise.of(system.differences().parts(), NumberLine.of(system));
    assertThat(JumpRule.at(ONE, equations, system.unknowns()).jumps())
        .map(Notation.PLAIN::print)
        .containsExactly(jumps.split(", ", -1));
  }
}
