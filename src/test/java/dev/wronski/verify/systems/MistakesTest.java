package dev.wronski.verify.systems;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.verify.Check;
import dev.wronski.verify.Given;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Feedback on answers to systems")
class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = x + 2y, y' = 3x + 2y ¦ A e^(3t) (1, 1) + B e^(-t) (1, -1) ¦ The equation y' = 3x + 2y does not hold. With your answer substituted, the left side minus the right side is -2A e^(3t)
          x' = x + 2y, y' = 3x + 2y ¦ A e^(3t) (1, 1) + B e^(-t) (1, -1) ¦ The terms with B are right. Your answer has terms in e^(3t), but 3 is not an eigenvalue.
          x' = x + 2y, y' = 3x + 2y ¦ A e^(-4t) (2, 3) + B e^t (1, -1) ¦ Check the sign of the exponent.
          x' = x + 2y, y' = 3x + 2y ¦ A e^(-t) (2, 3) + B e^(4t) (1, -1) ¦ (2, 3) is not an eigenvector for it. That vector belongs to the eigenvalue 4.
          x' = x + 2y, y' = 3x + 2y ¦ x = A e^(4t) + B e^(-t), y = C e^(4t) + D e^(-t) ¦ the equations tie them together, so that only 2 can be chosen
          x' = x + 2y, y' = 3x + 2y ¦ A e^(4t) (2, 3) + B t e^(-t) (1, -1) ¦ No solution has terms in t e^(-t).
          x' = x + 2y, y' = 3x + 2y ¦ A e^(4t) (2, 3) ¦ There is an eigenvalue that your answer does not use.
          x' = x + 2y, y' = 3x + 2y, x(0) = 2, y(0) = 3 ¦ e^(4t) (3, 2) ¦ swapped the components x and y
          x' = x + 2y, y' = 3x + 2y, x(0) = 2, y(0) = 1 ¦ e^(4t) (2, 3) ¦ solves the system but not the condition y(0) = 1
          x' = 3x - y, y' = x + y ¦ A e^(2t) (1, 1) + B t e^(2t) (1, 1) ¦ A term of the chain is missing
          x' = 3x - y, y' = x + y ¦ A e^(2t) (1, 1) + B e^(2t) (t, t + 1) ¦ w = (0, 1), does not satisfy (A - λI)w = v for λ = 2
          x' = 3x - y, y' = x + y ¦ A e^(2t) (1, 1) + B e^(2t) (2, 2) ¦ A solution with t e^(2t), from a chain of generalised eigenvectors, is missing.
          x' = y, y' = -x ¦ x = A e^t + B e^(-t), y = C e^t ¦ is (A - C) e^t - B e^(-t), not 0
          x' = y, y' = -x ¦ x = (A + t)^90, y = 0 ¦ is 90(t + A)^89, not 0
          x' = 3x - y, y' = x + y ¦ A e^(2t) (1, 1) + B t e^(2t) (1, 1) + e^(2t) (1, 0) ¦ so it must multiply those too
          x' = 3x - y, y' = x + y ¦ A e^(2t) (1, 1) + B t e^(2t) (1, 1) + C e^(2t) (1, 0) ¦ so C must equal B
          x' = 2x, y' = 2y ¦ A e^(2t) (1, 1) ¦ has more independent solutions than your answer uses
          x' = -y, y' = x ¦ A (cos t, -sin t) + B (sin t, cos t) ¦ combined with a wrong sign
          x' = -y, y' = x ¦ A e^(it) (1, -i) ¦ gives two real solutions
          x' = y + t, y' = x ¦ A e^t (1, 1) + B e^(-t) (1, -1) + (1, -t) ¦ is right, but the particular solution is not.
          x' = y + t, y' = x ¦ A e^t (1, 1) + B e^(-t) (1, -1) + C (-1, -t) ¦ may not be multiplied by an arbitrary constant
          x' = y + t, y' = x ¦ A e^t (1, 1) + B e^(-t) (1, -1) ¦ only the homogeneous system x' = y and y' = x
          x'' = y - 2x, y'' = x - 2y ¦ A cos(t) (1, -1) + B cos(sqrt(3) t) (1, 1) ¦ That ratio belongs to cos(sqrt(3) t) and sin(sqrt(3) t).
          t x' = 2x - y, t y' = 3x - 2y ¦ A t (1, 1) + B (3, 1)/t ¦ The terms with A are right. The terms with B do not solve the system.
          """)
  void theMistakeIsNamed(String problem, String answer, String words) {
    assertThat(Given.feedback(problem, answer)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = x + y, y' = x ¦ A e^(1.618t) (1.618, 1) + B e^(-0.618t) (-0.618, 1)
          x' = y, y' = -x, x(0) = 1, y(0) = 0 ¦ x = 1 + t^2/2 + ..., y = -t + t^3/6 + ...
          """)
  void neitherRoundingNorASeriesIsBlamedOnAnEigenvalue(String problem, String answer) {
    Check check = Given.check(problem, answer);
    assertThat(Given.grade(check)).isEqualTo("not-a-solution");
    assertThat(check.feedback(Notation.TEXT)).doesNotContain("eigen");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x = 100*2^(-t), y = 100 - 100*2^(-t) ¦ correct
          x = 100 e^(-k t), y = 100 - 100 e^(-k t) ¦ condition-fails
          x = 100 e^(-t), y = 100 - 100 e^(-t) ¦ not-a-solution
          """)
  void aSurplusConditionDeterminesAParameter(String answer, String grade) {
    String decay = "x' = -k x, y' = k x, x(0) = 100, y(0) = 0, x(1) = 50";
    assertThat(Given.grade(new Wronski().check(decay, answer))).isEqualTo(grade);
  }
}
