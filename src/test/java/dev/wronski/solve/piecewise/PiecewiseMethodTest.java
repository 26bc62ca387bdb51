package dev.wronski.solve.piecewise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.verify.Given;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Solving piece by piece")
class PiecewiseMethodTest {
  /** Whether two formulas are the same function on a stretch of the problem's range. */
  static boolean agree(Problem problem, Expr one, Expr other) {
    NumberLine line = NumberLine.asked(problem.general());
    Interval range = line.range();
    Interval stretch =
        Interval.between(range.from().orElse(Rational.of(-7)), range.to().orElse(Rational.of(11)));
    return Piecewise.of(Sum.difference(one, other), line.on(stretch)).map(Shift::reduced).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x'' + x = u(t - 1), x(0) = 0, x'(0) = 0 ¦ (1 - cos(t - 1)) u(t - 1)
          x'' + 2x' + x = delta(t), x(0) = 0, x'(0) = 0 ¦ t e^(-t)
          y'''' = -delta(x - 1), y(0) = 0, y''(0) = 0, y(2) = 0, y''(2) = 0 ¦ x^3/12 - x/4 - (x - 1)^3 H(x - 1)/6
          y' = |x - 2|, y(0) = 0 ¦ (x - 2) |x - 2|/2 + 2
          y' = min(x, 1) ¦ C1 + x^2/2 - (x - 1)^2 H(x - 1)/2
          y' + 2x y = x (1 - H(x - 1)), y(0) = 2 ¦ {1/2 + 3e^(-x^2)/2 for x < 1; (e + 3) e^(-x^2)/2 for x >= 1}
          y'' + (1 + 3H(x - pi)) y = 0, y(0) = 0, y'(0) = 1 ¦ {sin x for x < pi; -sin(2x)/2 for x >= pi}
          ((1 + H(x - 1)) y')' = 0, y(0) = 0, y(2) = 3 ¦ min(2x, x + 1)
          y'' + 2 delta(x) y = y, y(-1) = 1, y(1) = 1 ¦ e^(1 - |x|)
          y' + y = delta'(x - 1), y(0) = 0 ¦ delta(x - 1) - e^(1 - x) H(x - 1)
          x' = -x^2 u(t - 1), x(0) = 1 ¦ {1 for t < 1; 1/t for t >= 1}
          y' = |y| - 1, y(0) = 1/2 ¦ {1 - e^x/2 for x < ln 2; 2e^(-x) - 1 for x >= ln 2}
          y' = |ln x|, y(1) = 0, x > 0 ¦ (x ln x - x + 1) sign(x - 1)
          y' = 1/|x| ¦ C1 + sign(x) ln(|x|)
          y' = sqrt(|x|), y(0) = 0 ¦ 2x sqrt(|x|)/3
          x'' + x = sign(sin t), x(0) = 0, x'(0) = 0 ¦ (-1)^floor(t/pi) - (2 floor(t/pi) + 1) cos t
          x' = floor(t) x, x(0) = 1 ¦ exp(t floor(t) - floor(t) (floor(t) + 1)/2)
          x' + (-1)^floor(t) x = (-1)^floor(t), x(0) = 2 ¦ 1 + exp(|t - 2 floor(t/2) - 1| - 1)
          x' + (-1)^floor(t) x = (-1)^floor(t) + 1, x(0) = 0 ¦ 2(e - 1) floor(t/2) exp(|t - 2 floor(t/2) - 1| - 1) + (1 + (-1)^floor(t)) (1 - exp(2 floor(t/2) - t)) + (1 - (-1)^floor(t)) (e - 1) exp(t - 2 floor(t/2) - 2)
          x'' + (5 + 3 sign(sin t)) x/2 = 0, x(0) = 1, x'(0) = 0 ¦ (-1)^floor(t/(2 pi)) (cos(2t) (1 + sign(sin t)) - cos(t) (1 - sign(sin t)))/2
          x' = floor(t), x(0) = 0 ¦ t floor(t) - floor(t) (floor(t) + 1)/2
          """)
  void theSolutionIsTheKnownOne(String text, String expected, TestReporter reporter) {
    Outcome.Solved solved = Solving.solved(text, "piecewise");
    Equation wanted = Given.branches(text, expected).get(0);
    Equation found = solved.solutions().get(0);
    Examples.publish(
        reporter,
        Examples.formula(text),
        Examples.formula(wanted.right()),
        Examples.formula(found.right()),
        solved.evidence(),
        null);
    assertThat(agree(Given.problem(text), found.right(), wanted.right()))
        .as(Solving.text(solved.solutions()))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x' = x^2 + u(t - 5), x(0) = 1 ¦ The solution ends at t = 1.
          y' = y/|x|, y(1) = 1 ¦ The solution ends at x = 0.
          x y' + y = H(x), y(1) = 0 ¦ The solution ends at x = 0.
          x'' + x = -sign(x'), x(0) = 4, x'(0) = 0 ¦ as far as t = 2π. There the solution is caught
          y'' = delta(x - a), y(0) = 0, y(L) = 0 ¦ This assumes a > 0 and a < L.
          y'' + y = sign(x - pi/2), y(0) = 0, y(pi) = 0 ¦ The conditions leave C2 free
          y'' + y = H(x - pi/2), y(0) = 0, y(pi) = 0 ¦ y(π) = 0 demands 1 = 0
          y'' = delta(x - 1), y(0) = 0, y'(1) = 0 ¦ so it has no effect
          x'' + x = delta(t) + k delta(t - pi), x(0) = 0, x'(0) = 0, x(4) = 0 ¦ The conditions determine k = 1.
          x' + t x = f(t) u(t - 1), x(0) = 0 ¦ an integral in the solution could not be evaluated
          x'' = floor(t) x, x(0) = 1, x'(0) = 0 ¦ state a range, such as 0 < t < 10
          y' + k y = u(t - 1), y(0) = 0, y(2) = 1 ¦ was found that meets this.
          y' = y delta(x - 1), y(0) = 1 ¦ has no one meaning
          """)
  void whatLimitsTheResultIsSaid(String problem, String words) {
    Outcome outcome = Solving.outcome(problem);
    Sentence said =
        outcome instanceof Outcome.Solved solved
            ? Sentence.join(solved.remarks())
            : outcome instanceof Outcome.NoSolution none
                ? none.reason()
                : ((Outcome.Unsolved) outcome).reason();
    assertThat(Notation.TEXT.print(said)).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x'' + x = delta(t - pi), x(0) = 0, x'(0) = 1 ¦ x = {sin(t) for 0 ≤ t < π; 0 for t ≥ π}
          x' = sum(delta(t - n), n, 0, infinity), x(0) = 0 ¦ x = {1 for 0 ≤ t < 1; 2 for 1 ≤ t < 2; 3 for 2 ≤ t < 3}
          x'' + x = -sign(x'), x(0) = 4, x'(0) = 0 ¦ x = {3 cos(t) + 1 for 0 ≤ t < π; cos(t) - 1 for π ≤ t < 2π}
          y' = y^2 u(x - 1), y(0) = 1 ¦ y = {1 for x < 1; 1/(2 - x) for 1 ≤ x < 2}
          y' = y^2 floor(x), y(0) = 1/2 ¦ y = {1/2 for 0 ≤ x < 1; 1/(3 - x) for 1 ≤ x < 2; 1/(5 - 2x) for 2 ≤ x < 5/2}
          x' = sum(delta(t - n), n, 1, infinity), x(1/2) = 0 ¦ x = {0 for 1/2 ≤ t < 1; 1 for 1 ≤ t < 2; 2 for 2 ≤ t < 3; 3 for 3 ≤ t < 4}
          """)
  void whicheverMethodFoundItASolutionIsShownInCases(String problem, String cases) {
    assertThat(
            SolutionCases.of(Given.problem(problem), Solving.solved(problem)).stream()
                .map(shown -> Notation.TEXT.print(shown.equation())))
        .containsExactly(cases);
  }
}
