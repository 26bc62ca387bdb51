package dev.wronski.verify;

import static dev.wronski.verify.Given.branches;
import static dev.wronski.verify.Given.check;
import static dev.wronski.verify.Given.feedback;
import static dev.wronski.verify.Given.grade;
import static dev.wronski.verify.Given.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Checking a typed answer")
class CheckerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = x              ¦ A cos x + B sin x + 2x    ¦ the right side is x, not 0. At x = 1 it is about 1.
          y'' + y = x              ¦ A cos x + B sin x         ¦ only the homogeneous equation y'' + y = 0
          y' = y, y(0) = 3         ¦ 5e^x                      ¦ It gives y(0) = 5, which is off by 2.
          y' = y, y(0) = 3         ¦ C e^x                     ¦ Use the conditions to find C.
          y' = 1/(x - 5), y(6) = 0 ¦ ln(5 - x)                 ¦ no real value at x = 6
          y''' = y'                ¦ A e^x + B + C e^(x + 1)   ¦ A and C are really one constant
          y'' = 0                  ¦ A x + 0B                  ¦ B has no effect
          y'' = y                  ¦ C e^x + C e^(-x)          ¦ yours has only C.
          x y' + y = x^2           ¦ 0.333x^2 + C/x            ¦ give the exact value
          y' = y, y(1) = 1         ¦ 0.3679e^x                 ¦ give the exact value
          y' = sqrt(y)             ¦ (x/2 + C)^2               ¦ where 2C + x ≥ 0
          y' = 1/sqrt(a^2 - x^2)   ¦ arcsin(x/a) + C           ¦ It holds for a > 0.
          y y' = x                 ¦ x^2 + y^2 = C             ¦ gives y' = -x/y
          y' = 2y                  ¦ Ce^2x                     ¦ "e^2x" can be read in two ways
          2y' = y                  ¦ Ce^x/2                    ¦ if you meant y = C e^(x/2)
          """)
  void feedbackSaysWhatWentWrong(String problem, String answer, String words) {
    assertThat(check(problem, answer).feedback(Notation.TEXT)).contains(words);
  }

  @Test
  void aDecimalThatIsSimplyWrongIsNotCalledRounded() {
    assertThat(check("x y' + y = x^2", "0.75x^2 + C/x").feedback(Notation.TEXT))
        .doesNotContain("exact value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = x                 ¦ x + A cos(x - B)             ¦ PROVED
          y'' = x y                   ¦ A Ai(x) + B Bi(x)            ¦ PROVED
          x y'' + y' + x y = 0        ¦ A J_0(x) + B Y_0(x)          ¦ PROVED
          2xy dx + (y^2 - x^2) dy = 0 ¦ x^2 + y^2 = Cy               ¦ PROVED
          x y'' + 2y' + x y = 0, y(0) = 1, y'(0) = 0 ¦ sin(x)/x      ¦ TESTED
          y' = y                      ¦ e^x + C                      ¦ REFUTED
          """)
  void namesItsEvidence(String problem, String answer, Evidence evidence) {
    assertThat(check(problem, answer).evidence()).contains(evidence);
  }

  @Test
  void tooManyDoubtsAreNotGraded() {
    assertThat(check("y' = y", "1/2x + 1/3x + 1/4x + 1/5x + 1/6x + 1/7x").verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          5/6
          1/2 - 1/(3x^2)
          1/3 - 1/(2x^2)
          -5/(6x^2)
          """)
  void everyCombinationOfReadingsIsTried(String slope) {
    assertThat(grade(check("y' = " + slope, "1/2x + 1/3x + C"))).isEqualTo("correct");
  }

  @Test
  void amongEquallyWrongReadingsTheUsualOneIsShown() {
    assertThat(check("y' = 3", "1/2x + C").reading().orElseThrow().branches())
        .isEqualTo(branches("y' = 3", "1/2x + C"));
  }

  @Test
  void aRareReadingThatEarnsTheMarkIsPointedOut() {
    assertThat(
            feedback("y' = 1/sqrt(1 - x^2)", "asin(x) + C")
                + feedback("y'' + y = 0", "asin(x) + b cos(x)"))
        .containsOnlyOnce("It can be read in two ways, and was read as");
  }

  private static Finding.Fault fault(Reason reason) {
    return new Finding.Fault(
        reason,
        Evidence.REFUTED,
        decimals -> {
          throw new LimitExceededException("too long to explain");
        });
  }

  @Test
  void rightBeatsUndecidedWhichBeatsAnyFault() {
    assertThat(
            Stream.of(
                    fault(Reason.NOT_A_SOLUTION),
                    fault(Reason.MISSES_FORCING),
                    fault(Reason.CONDITION_FAILS),
                    new Finding.Open("unclear"),
                    Finding.Holds.of(Evidence.TESTED))
                .map(Checker::merit))
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          CONDITION_FAILS ¦ Your answer does not meet the conditions.
          NOT_A_SOLUTION ¦ Substituting your answer does not satisfy the equation.
          """)
  void aFaultThatCannotBeExplainedIsStillNamed(Reason reason, String words) {
    assertThat(text(Checker.explain(fault(reason), Set.of()))).isEqualTo(words);
  }
}
