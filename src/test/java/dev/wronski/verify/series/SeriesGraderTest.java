package dev.wronski.verify.series;

import static dev.wronski.verify.Given.check;
import static dev.wronski.verify.Given.feedback;
import static dev.wronski.verify.Given.grade;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.verify.Check;
import dev.wronski.verify.Checker;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verdict;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Grading a student's series")
class SeriesGraderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y, y(0) = 1 ¦ 1 + x + x^2/2! + x^3/3! + O(x^4)
          y' = y, y(0) = 1 ¦ 1 + x + \\frac{x^2}{2} + \\mathcal{O}\\left(x^{3}\\right)
          y' = y, y(0) = 1 ¦ 1 + x + x²/2 + …
          y' = y, y(0) = 1 ¦ 1 + x + x^2/2 + O[x]^3
          y' = y, y(0) = 1 ¦ 1 + x + x^2/2 + o(x^2)
          y' = y, y(0) = 1 ¦ 1 + x + 1/2x^2 + 1/6x^3 + \\cdots
          y' = y, y(0) = 1 ¦ 1 + x + x^2/2 + ... + O(x^5)
          y' = y, y(1) = 1 ¦ 1 - (1 - x) + (1 - x)^2/2 - ...
          y' = y ¦ C(1 + (x - 1) + ...)
          y' = y ¦ C(1 + x) + ...
          y' = 2y ¦ C(1 + (2x - 2) + (2x - 2)^2/2 + ...)
          y' = 2y, y(0) = 1 ¦ e^x (1 + x + x^2/2 + ...)
          y' = y^2 ¦ C + C^2 x + C^3 x^2 + ...
          y' = 1 + y^2, y(0) = 0 ¦ x + x^3/3 + 2x^5/15 + ...
          y'' + y = 0 ¦ a_0 + a_1 x - a_0 x^2/2 - a_1 x^3/6 + O(x^4)
          y'' + y = 0 ¦ A(1 - x^2/2) + B(x - x^3/6 + x^5/120) + ...
          y'' + y = 0, y(0) = 1, y'(0) = 1 ¦ 1 - x^2/2 + x^4/24 - x^6/720 + x - x^3/6 + ...
          y'' + y = 0 ¦ A cos x + B(x - x^3/6 + ...)
          y'' + y = x ¦ A(1 - x^2/2 + ...) + B(x - x^3/6 + ...) + x^3/6 - x^5/120 + ...
          x y'' + y' + x y = 0 ¦ A(1 - x^2/4 + ...) + B((1 - x^2/4 + ...) ln|x| + x^2/4 - 3x^4/128 + ...)
          x y'' + y' + x y = 0, y(0) bounded ¦ C(1 - x^2/4 + x^4/64 - ...)
          2x y'' + y' + y = 0 ¦ A(1 - x + x^2/6 + ...) + B sqrt(x)(1 - x/3 + ...)
          x^2 y'' + x y' + (x^2 - m^2) y = 0 ¦ A x^m (1 - x^2/(4(m + 1)) + ...) + B x^(-m) (1 - x^2/(4(1 - m)) + ...)
          (1 - x^2) y'' - 2x y' + 6y = 0 ¦ A(3x^2 - 1) + B(1/x^3 + 6/(7x^5) + ...)
          x^2 y'' + x y' + (1 + x) y = 0 ¦ A(cos(ln x) - x(cos(ln x) + 2 sin(ln x))/5 + O(x^2)) + B(sin(ln x) - x(sin(ln x) - 2cos(ln x))/5 + O(x^2))
          """)
  void acceptsARightSeries(String problem, String answer) {
    Check check = Checker.check(ProblemReader.read(problem), answer);
    assertThat(check.verdict()).as(check.feedback(Notation.TEXT)).isEqualTo(Verdict.CORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y, y(0) = 1 ¦ 1 + x + x^2/2 + x^3/3 + x^4 + ... ¦ not-a-solution ¦ in x^3: its coefficient is 1/3
          y' = y, y(0) = 1 ¦ 1 + x + x^2/2 + O(x^5) ¦ not-a-solution ¦ needs 1/6
          y' = y, y(0) = 1 ¦ 1 + x + 0.5x^2 + 0.1667x^3 + ... ¦ not-a-solution ¦ 0.1667 looks rounded
          y' = y, y(0) = 1 ¦ 2 + 2x + x^2 + ... ¦ condition-fails ¦ the constant term
          y' = y ¦ 1 + x + x^2/2 + ... ¦ too-few-constants ¦ yours has none
          y' = 1 + y^2, y(0) = 0 ¦ x + x^3/3 + x^5/5 + ... ¦ not-a-solution ¦ needs 2/15
          y'' + y = 0 ¦ A(1 - x^2/2 + ...) + B(x + x^3/6 + ...) ¦ not-a-solution ¦ with B is the one in x^3
          y'' + y = 0 ¦ A(1 - x^2/2 + ...) + B(2 - x^2 + ...) ¦ dependent-constants ¦ yours has 1
          y'' + y = x ¦ A(1 - x^2/2 + ...) + B(x - x^3/6 + ...) ¦ misses-forcing ¦ homogeneous
          y'' + x y = 0, y(0) = 1, y'(0) = 2 ¦ 1 + x - x^3/6 - x^4/6 + ... ¦ not-a-solution ¦ first wrong term is the one in x:
          x^2 y'' + x y' + (x^2 - 1) y = 0 ¦ A(x - x^3/8 + ...) + B(1/x + x/4 + ...) ¦ not-a-solution ¦ x ln(x)
          2x y'' + y' + y = 0 ¦ A(1 - x + ...) + B x^(1/3) (1 - x/3 + ...) ¦ not-a-solution ¦ x^(1/3)
          """)
  void namesTheFirstWrongTerm(String problem, String answer, String reason, String words) {
    Check check = Checker.check(ProblemReader.read(problem), answer);
    assertThat(check.reason().map(Reason::word)).as(check.feedback(Notation.TEXT)).contains(reason);
    assertThat(check.feedback(Notation.TEXT)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y, y(0) = 1 ¦ 1 + ... ¦ too short
          y' = y^2, y(0) = 1 ¦ 1 + O(x) ¦ too short
          y'' + y = 0 ¦ A + B x + ... ¦ too short
          y' = y, y(0) = 1 ¦ 1 + x + x^2/3 + O(x^2) ¦ could make up for it
          y' = y, y(0) = 1 ¦ 1 + x + ... + x^n/n! + ... ¦ general term
          y' = y, y(1) = e ¦ 1 + x + x^2/2 + ... ¦ point of every condition
          y' = y, y(0) = 1 ¦ 1 + x + O(x^900) ¦ the limit
          y'' + y = 0 ¦ A(1 - x^2/2) + B(x - x^3/6 + ...) ¦ has no remainder
          x^2 y' = y - x ¦ x + x^2 + 2x^3 + ... ¦ irregular
          y' = y ¦ x ln x + ... ¦ do not follow a plain power
          y' = y, y(0) = 1 ¦ 1 + x + O(x) ¦ too short
          x y'' + y' + x y = 0 ¦ (1 + x^2 + ...) ln x + O(1) ¦ could make up for it
          y' = y + x^5 ¦ C + C x + ... ¦ has no remainder
          x y'' + y' + x y = 0, y(0) = 1 ¦ 1 - x^2/4 + ... ¦ every solution
          """)
  void doesNotGuess(String problem, String answer, String words) {
    Check check = Checker.check(ProblemReader.read(problem), answer);
    assertThat(check.verdict()).as(check.feedback(Notation.TEXT)).isEqualTo(Verdict.UNDECIDED);
    assertThat(check.feedback(Notation.TEXT)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y ¦ C(1 + x + ...) ¦ Your answer is the general solution. As a series about x = 0, it is right as far as it is written.
          x y' + y = 0 ¦ C(1/x + O(1/x^3)) ¦ Your answer is the general solution. As a series about infinity, it is right as far as it is written.
          y' = y ¦ C(1 + 2x + ...) ¦ The first wrong term of the series with C is the one in x: its coefficient is 2, but after the terms before it the equation needs 1.
          x y' = y ¦ 1 + x + ... ¦ The first wrong term is the constant term: its coefficient is 1, but after the terms before it the equation needs 0.
          x y' = 1 ¦ C + 2 ln x + O(x) ¦ The first wrong term is the one in ln(x): its coefficient is 2, but after the terms before it the equation needs 1.
          x y' = 1 ¦ C + 2 ln x + O(1/x) ¦ The first wrong term is the one in ln(x): its coefficient is 2, but after the terms before it the equation needs 1.
          x^2 y' = 1 ¦ C + 2/x + O(1/x^2) ¦ The first wrong term is the one in 1/x: its coefficient is 2, but after the terms before it the equation needs -1.
          x y' = 2 ln x ¦ C + 3 ln(x)^2 + O(1/x) ¦ The first wrong term is the one in ln^2(x): its coefficient is 3, but after the terms before it the equation needs 1.
          y'' = y^2 ¦ 1 + x^2/2 + x^4 + ... ¦ The first wrong term is the one in x^4: its coefficient is 1, but after the terms before it the equation needs 1/12.
          y' = y^2 ¦ 1 + 2x + ... ¦ The first wrong term is the one in x: its coefficient is 2, but after the terms before it the equation needs 1.
          (y')^2 = y ¦ 1 + 2x + ... ¦ The first wrong term is the one in x: its coefficient is 2, but after the terms before it the equation needs another.
          (y')^2 = y ¦ 1 + x + x^2 + ... ¦ The first wrong term is the one in x^2: its coefficient is 1, but after the terms before it the equation needs 1/4.
          y' = y, y(0) = 1 ¦ 2 + x + ... ¦ Your series does not meet the condition y(0) = 1. The first wrong term is the constant term: its coefficient is 2, and should be 1. The first term that does not fit the equation is the one in x: its coefficient is 1, but after the terms before it the equation needs 2.
          y''' = 0, y''(0) = 6 ¦ x^2 + O(x^4) ¦ Your series does not meet the condition y''(0) = 6. The first wrong term is the one in x^2: its coefficient is 1, and should be 3.
          y'' = 0, y(0) + y'(0) = 1 ¦ 1 + x + O(x^3) ¦ Your series does not meet the condition y(0) + y'(0) = 1.
          x y'' + y' = 0, y(0) bounded ¦ ln x + O(x^2) ¦ Your series does not meet the condition y(0) bounded.
          x y'' + y' = 0, y(0) = 1 ¦ 1 + ln x + O(x^2) ¦ Your series does not meet the condition y(0) = 1.
          y' = y ¦ 1 + x + ... ¦ Your series is right as far as it is written, but is not the general solution. That needs 1 independent constant, and yours has none.
          y'' = y ¦ C(1 + x + x^2/2 + ...) ¦ Your series is right as far as it is written, but is not the general solution. That needs 2 independent constants, and yours has 1.
          """)
  void feedbackIsGivenInFull(String problem, String answer, String words) {
    assertThat(feedback(problem, answer)).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0.333 ¦ true
          0.336 ¦ true
          0.337 ¦ false
          333/1000 ¦ false
          0.3 ¦ false
          """)
  void aDecimalWithinAHundredthIsCalledRounded(String coefficient, boolean rounded) {
    assertThat(feedback("3y' = y", "1 + (" + coefficient + ") x + ...").contains("looks rounded"))
        .isEqualTo(rounded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # Constants that do not enter linearly.
          y'' = y ¦ A + A B x + A x^2/2 + ... ¦ correct
          y' = y ¦ 1/C + x/C + ... ¦ correct
          y'' = y ¦ A B + A B x + A B x^2/2 + ... ¦ dependent-constants
          y'' = y^2 ¦ A + B x + A^2 x^2/2 + ... ¦ correct
          y'' = y^2 ¦ A + B + (A + B)^2 x^2/2 + ... ¦ dependent-constants
          y'' = y^2 ¦ A + B x + ... ¦ undecided
          y' = y^2 ¦ 1/x + x + ... ¦ undecided
          y' = y^2 ¦ sqrt(x) + x + ... ¦ undecided
          y' = y^2 ¦ 1 + 1/x + ... ¦ undecided
          y y' = 1 ¦ x + x^2 + ... ¦ undecided
          y' = y^2, y(0) = 1 ¦ 1 + x + 2x^2 + O(x^2) ¦ undecided
          y' = y^2, y(0) = 1 ¦ 1 + x + x^2 + O(x^2) ¦ correct
          # Parts that are exact, or missing.
          y'' = y ¦ A e^x + B(x + x^3/6 + ...) ¦ correct
          y'' = y ¦ A e^x + B(1 + x^2/2 + ...) ¦ correct
          y'' = y ¦ A(1 + x^2/2 + x^4) + B(x + x^3/6 + ...) ¦ not-a-solution
          y'' = y ¦ A sinh x + B(x + x^3/6 + ...) ¦ dependent-constants
          y'' = y ¦ A e^(2x) + B(x + x^3/6 + ...) ¦ not-a-solution
          y'' = y ¦ A(1 + x^2) + B(x + x^3/6 + ...) ¦ not-a-solution
          y' = y - x ¦ C(1 + x + ...) + x + 1 ¦ correct
          y' = y + x^5 ¦ C(1 + x + ...) ¦ misses-forcing
          y' = y + 1 ¦ C + C x + ... ¦ misses-forcing
          y' = y + 1 ¦ 1 + x + ... ¦ misses-forcing
          y' = y + 1 ¦ 1 + 3x + ... ¦ not-a-solution
          y' = y + 1 ¦ 1 + x + 5x^2 + O(x^2) ¦ not-a-solution
          # Terms that come from multiplying out are not claimed.
          y' = 2y, y(0) = 1 ¦ (1 + x)(1 + x + ...) ¦ correct
          # A factor common to the whole equation changes nothing.
          sqrt(x) y' = sqrt(x) y ¦ C(1 + x + ...) ¦ correct
          x^3 y' = x^3 y ¦ C(1 + 2x + ...) ¦ not-a-solution
          # Dependence is a fault only where the terms written show it.
          y'' = y ¦ A(1 + x^2/2 + ...) + B(1 + ...) ¦ undecided
          y'' = y ¦ A(1 + x^2/2 + ...) + B(1 + O(x^2)) ¦ dependent-constants
          y''' = y ¦ A(1 + ...) + B(x + x^4/24 + ...) + C(x^2 + x^5/60 + ...) ¦ correct
          y''' = y ¦ A(1 + x^3/6 + ...) + B(x + x^4/24 + ...) + C(x + x^4/24 + ...) ¦ dependent-constants
          x^2 y'' + 4x y' + 2y = 0 ¦ A(1/x + O(x)) + B(1/x^2 + O(x)) ¦ correct
          2x y'' + y' + y = 0, y(0) = 1 ¦ (1 - x + ...) + C sqrt(x)(1 - x/3 + ...) ¦ correct
          x y'' + y' + x y = 0 ¦ A(1 - x^2/4 + ...) + B(1 - x^2/4 + ...) ¦ undecided
          x y'' + y' + x y = 0 ¦ A(1 - x^2/4 + ...) ¦ too-few-constants
          x^2 y'' + x y' - y = 0 ¦ A(x + O(1/x^3)) + B(x + O(1/x^3)) ¦ undecided
          # A series that stops short of a condition does not miss it.
          y''' = y, y(0) = 1, y'(0) = 0, y''(0) = 2 ¦ 1 + O(x^2) ¦ undecided
          y'' = y, y(0) = 1, y'(0) = 2 ¦ 1 + x + ... ¦ condition-fails
          # Wrong about one centre, but not about the other.
          x^2 y' = y ¦ C(1 + (x - 2) + ...) ¦ undecided
          # Not a series that can be checked.
          y' = y, y(0) = 1 ¦ 1 + (x - 1)^2 + ... ¦ undecided
          x y' = y + x ¦ C x + x ln x + O(x^2) ¦ undecided
          y' = y ¦ y = ±(1 + x + ...) ¦ undecided
          y' = y ¦ y^2 = 1 + 2x + ... ¦ undecided
          """)
  void onlyWhatTheTermsShowIsGraded(String problem, String answer, String grade) {
    Check check = check(problem, answer);
    assertThat(grade(check)).as(check.feedback(Notation.TEXT)).isEqualTo(grade);
  }
}
