package dev.wronski.verify;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.verify.Given.check;
import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.feedback;
import static dev.wronski.verify.Given.grade;
import static dev.wronski.verify.Given.outcome;
import static dev.wronski.verify.Given.problem;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Sum;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Remainder;
import dev.wronski.verify.identity.Identity;
import dev.wronski.verify.series.SeriesGrader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The verdict on a whole answer")
class VerifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = 0 ¦ 1 ¦ The general solution of an equation of order 2 needs 2 independent constants, and yours has none.
          y' = 0 ¦ 1 ¦ The general solution of an equation of order 1 needs 1 arbitrary constant, and yours has none.
          y'' = 0, y(0) = 0 ¦ x ¦ With these conditions the solution needs 1 arbitrary constant, and yours has none.
          y''' = 0 ¦ y = A, y = B x + C ¦ needs 3 independent constants, and yours has only B and C.
          y'' = 0 ¦ A + 0B ¦ B has no effect on it. The general solution of an equation of order 2 needs 2 independent constants, and yours has 1.
          y''' = 0 ¦ A + B x + C(x + 1) ¦ A, B and C are really 2 constants: a change in one can be undone by the others.
          y' = y + 1 ¦ C e^x ¦ Your answer solves only the homogeneous equation y' - y = 0. Add a particular solution that produces the right side, 1.
          y' = 1 ¦ y = x + C, 2y = x ¦ Every branch must hold, and 2y = x does not. With your answer
          y y' = x, y(0) = 1 ¦ y = ±sqrt(x^2 + 1) ¦ Every branch must hold, and y = -sqrt(x^2 + 1) does not. Your answer solves the equation but
          y'' = 0 ¦ A x + B (x + 10^-3000) ¦ whether its constants are independent could not be told
          y'' = 2y^3, y(-1) = -1, y(1) = 1 ¦ 1/x ¦ grows without bound near x = 0. A solution must exist on the whole interval
          y'' + 2y'/x + y^5 = 0, y(0) = 1 ¦ 1/sqrt(1 + x^2/3) ¦ how many constants a condition at a singular point leaves free is not known
          """)
  void feedbackNamesWhatIsMissing(String problem, String answer, String words) {
    assertThat(feedback(problem, answer)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y ¦ C e^x ¦ Your answer is the general solution.
          y' = y, y(0) = 1 ¦ e^x ¦ Your answer solves the equation and meets the conditions.
          y' = 0 ¦ x ¦ With your answer substituted, the left side is 1, not 0.
          y'' + y = 0 ¦ asin(x) + bcos(x) ¦ Your answer is the general solution.
          """)
  void feedbackStartsWithTheFinding(String problem, String answer, String words) {
    assertThat(feedback(problem, answer)).startsWith(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 3 ¦ 1/2x + C ¦ not-a-solution ¦ The answer is not right in either reading.
          y' = 1/2 ¦ 1/2x ¦ too-few-constants ¦ The answer is not right in either reading.
          y' = -1/(2x^2) ¦ 1/2x ¦ too-few-constants ¦ The answer is not right in either reading.
          x y' + y = 1 ¦ 1/2x ¦ misses-forcing ¦ The answer is not right in either reading.
          x y' - y = 1 ¦ 1/2x ¦ misses-forcing ¦ The answer is not right in either reading.
          y' = 0 ¦ atan(1) ¦ undecided ¦ it is the general one only if you meant y = a tan(1).
          y' = 0 ¦ (1 ¦ unreadable ¦ ^
          """)
  void ofSeveralReadingsTheKindestCounts(
      String problem, String answer, String grade, String words) {
    assertThat(grade(check(problem, answer))).isEqualTo(grade);
    assertThat(feedback(problem, answer)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y ¦ e^(-x) y = C ¦ correct
          y' = y + i ¦ y + i = C e^x ¦ correct
          y' = 1 ¦ y + 10^20 = x + C + 10^20 ¦ correct
          y'' = 0, y'(0) = 1, y(1) = 1 ¦ y - x = 0 ¦ correct
          x y' + y = cos x, y(0) = 1 ¦ x y = sin x ¦ correct
          x y' + y = cos x, y(0) = 5 ¦ x y = sin x ¦ condition-fails
          y'' + y = 0 ¦ y - A|sin x| = B cos x ¦ not-a-solution
          y'' = 2y^3, y(-1) = -1, y(1) = 1 ¦ x y = 1 ¦ not-a-solution
          """)
  void anAnswerThatIsLinearInYIsGradedAsItsFormulaIs(String problem, String answer, String grade) {
    assertThat(grade(check(problem, answer))).isEqualTo(grade);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          3x y^2 y' + y^3 = cos x, y(0) = 5 ¦ x y^3 = sin x ¦ undecided
          y y'' + (y')^2 = 0, y(0) = 1, y(1) = -2 ¦ y^2 = 3x + 1 ¦ condition-fails
          y y'' + (y')^2 = 0, y(0) = 1, y(1) = 2 ¦ y^2 = 3x + 1 ¦ correct
          y'' = 2y^3, y(-1) = -1, y(1) = 1 ¦ 1/y = x ¦ condition-fails
          y'' = 2y^3, y(1) = 1, y(2) = 1/2 ¦ 1/y = x ¦ correct
          """)
  void aCurveThroughThePointsIsNotAlwaysASolution(String problem, String answer, String grade) {
    assertThat(grade(check(problem, answer))).isEqualTo(grade);
  }

  @Test
  void aForcingWithAJumpMayPutACornerInTheHighestDerivativeButOne() {
    assertThat(grade(check("y'' = 2 sign(x - 1), y(0) = -1, y(2) = 1", "(x - 1)|x - 1|")))
        .isEqualTo("correct");
  }

  @Test
  void anUndefinedFormulaIsNotGraded() {
    Expr undefined = new Power(ZERO, MINUS_ONE);
    assertThat(outcome(new Verifier(problem("y' = 0")).solves(new Equation(Y.pow(2), undefined))))
        .isEqualTo("part of it is undefined");
    assertThat(
            SeriesGrader.grade(
                problem("y' = 0").general(),
                List.of(new Equation(Y, new Sum(List.of(undefined, X, Remainder.DOTS))))))
        .contains(new Finding.Open("part of it is undefined"));
    assertThat(new Identity(List.of(), ONE).of(undefined, ONE)).isEqualTo(Evidence.UNDECIDED);
  }

  @Test
  void aSolutionNeedNotBeGeneral() {
    Verifier verifier = new Verifier(problem("y' = y"));
    assertThat(outcome(verifier.solves(new Equation(Y, exact("e^x"))))).isEqualTo("proved");
    assertThat(outcome(verifier.solves(new Equation(Y, X)))).isEqualTo("not-a-solution");
    assertThat(verifier.provesExactly(new Equation(Y, exact("e^x")))).isTrue();
    assertThat(verifier.provesExactly(new Equation(Y, X))).isFalse();
  }

  @Test
  void aCheckStoppedByTheClockIsUndecidedAndSaysWhy() {
    Check check = Check.outOfTime();
    assertThat(check.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(check.ranOutOfTime()).isTrue();
    assertThat(check.feedback(Notation.TEXT)).contains("the time limit ran out");
    assertThat(Check.undecided(Optional.empty(), "it is long").ranOutOfTime()).isFalse();
  }

  @Test
  void anAnswerThatNeedsTooMuchWorkIsNotGraded() {
    Verifier verifier = new Verifier(problem("y' = y").general(), new Budget(1));
    assertThat(outcome(verifier.solves(new Equation(Y, X)))).contains("more work than the limit");
  }
}
