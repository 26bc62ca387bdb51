package dev.wronski.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
          x y'' + y' + x y = 0, y(0) = 1 ¦ 1 - x^2/4 + ... ¦ every solution
          """)
  void doesNotGuess(String problem, String answer, String words) {
    Check check = Checker.check(ProblemReader.read(problem), answer);
    assertThat(check.verdict()).as(check.feedback(Notation.TEXT)).isEqualTo(Verdict.UNDECIDED);
    assertThat(check.feedback(Notation.TEXT)).contains(words);
  }
}
