package dev.wronski.solve.value;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.solve.value.Numbers.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Work;
import dev.wronski.notation.ProblemReader;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Digits are given once they are certain, and doubts are named")
class DigitsTest {
  private final List<Integer> asked = new ArrayList<>();

  /** Ten digits of a number that is computed with an error of 2^(lost - precision). */
  private Approximation digits(Rational number, int lost, boolean provesZero) {
    return Digits.of(
        10,
        100,
        precision -> {
          asked.add(precision);
          Ball error = Ball.ONE.scaleByPowerOfTwo((long) lost - precision);
          return new Enclosure(Ball.of(number, 2 * precision).widen(error), Evidence.TESTED);
        },
        () -> provesZero);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 64", "40, 2, 130", "1000, 5, 1500"})
  void thePrecisionRisesByWhatWasLost(int lost, int tries, int most) {
    assertThat(digits(Rational.of(2, 3), lost, false))
        .isEqualTo(new Approximation.Found("0.6666666667", Evidence.TESTED));
    assertThat(asked).hasSize(tries).allMatch(precision -> precision <= most);
  }

  @Test
  void aNearTieIsFollowedFurtherAndOnlyATrueOneGetsAnotherDigit() {
    Rational tie = Rational.of(12_345_678_905L, 10_000_000_000L);
    assertThat(Numbers.found(digits(tie, 0, false)).decimal()).isEqualTo("1.2345678905");
    assertThat(Numbers.found(digits(tie.add(TWO.raise(-70)), 0, false)).decimal())
        .isEqualTo("1.234567891");
  }

  @Test
  void zeroIsGivenOnlyWithAProofAndOnlyOnceTheNumberIsTiny() {
    assertThat(digits(ZERO, 0, true)).isEqualTo(new Approximation.Found("0", Evidence.PROVED));
    assertThat(asked).hasSize(2).last().matches(precision -> precision > 134);
    assertThatThrownBy(() -> digits(ZERO, 0, false)).hasMessageContaining("smaller than 1e-43");
    assertThatThrownBy(() -> digits(ZERO, 1 << 20, true)).hasMessageContaining("cancellation");
    assertThat(asked).last().matches(precision -> precision > 1 << 16 && precision < 1 << 18);
    assertThat(Stream.of(-10L, 0L, 10L))
        .map(Digits::powerOfTen)
        .containsExactly("1e-3", "1e0", "1e4");
  }

  @Test
  void aDoubtWithoutASizeIsFollowedOnlyAShortWay() {
    IntFunction<Enclosure> doubtful =
        precision -> {
          asked.add(precision);
          throw new IndeterminateException("unclear");
        };
    assertThatThrownBy(() -> Digits.of(1, 0, doubtful, () -> true)).hasMessage("unclear");
    assertThat(asked).startsWith(48).last().matches(last -> last > 2048 && last < 4200);
  }

  private static List<Ball> row(double... entries) {
    return Arrays.stream(entries).mapToObj(Ball::exactly).toList();
  }

  private static List<Ball> vague(int column, long magnitude, double... entries) {
    List<Ball> row = new ArrayList<>(row(entries));
    row.set(column, row.get(column).widen(Ball.ONE.scaleByPowerOfTwo(magnitude)));
    return row;
  }

  @Test
  void eliminationTakesTheLargestPivotAndTestsSurplusEquations() {
    FittedConstants solved = FittedConstants.of(List.of(row(1e-30, 1, -2), row(1, 1, -5)), 2, 64);
    assertThat(solved.solution()).map(Ball::doubleValue).containsExactly(3.0, 2.0, 1.0);
    assertThat(solved.evidence()).isEqualTo(Evidence.PROVED);
    assertThat(FittedConstants.of(List.of(row(2, -6), vague(1, -200, 0, 0)), 1, 64).evidence())
        .isEqualTo(Evidence.TESTED);
    assertThatThrownBy(() -> FittedConstants.of(List.of(row(2, -6), vague(1, -199, 0, 0)), 1, 64))
        .hasMessageContaining("could not be shown to agree");
  }

  @ParameterizedTest
  @CsvSource({
    "0, -10, 1, 'no solution meets the conditions, unless the problem misses resonance by less than"
        + " about 1e-3'",
    "0, 0, 1, 'no solution meets the conditions, unless the problem misses resonance by less than"
        + " about 1e0'",
    "1, -20, 0, 'infinitely many solutions meet the conditions, unless the problem misses resonance"
        + " by less than about 1e-6'",
    "1, -20, 1, no solution meets the conditions",
    "0, 1, 1, the conditions could not be solved within the limit on precision"
  })
  void aSingularSystemSaysHowSureItIs(int column, long magnitude, double constant, String message) {
    List<List<Ball>> rows = Collections.singletonList(vague(column, magnitude, 0, constant));
    assertThatThrownBy(() -> FittedConstants.of(rows, 1, 64)).hasMessage(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y, y(0) = 1 | 1 | 0 | digits must be from 1 to 200000
          y' = y, y(0) = 1 | 1 | 200001 | digits must be from 1 to 200000
          y' = y | 1 | 200000 | needs conditions
          y' = a y, y(0) = b | 1 | 5 | Put numbers for the parameters: a, b.
          y' = y, y(0) = 1 | a | 5 | The point must be a number
          y' = y, y(0) = 1 | i | 5 | must be real
          y' = y, y(0)^2 = 1 | 1 | 5 | must be linear in the values of y
          y' = y, y'(0) = 1 | 1 | 5 | below the order
          y'' = y^2, y(0) = 1, y(1) = 1 | 1 | 5 | all its conditions at one point
          y'^2 = y, y(0) = 1 | 1 | 5 | must determine y'
          y' + sign(y') = y, y(0) = 2 | 1 | 5 | must determine y'
          y^(21) = y^2, y(0) = 1 | 1 | 5 | at most 20
          """)
  void anUnsuitableRequestSaysWhatToChange(String problem, String at, int digits, String words) {
    assertThat(value(problem, at, digits))
        .isInstanceOfSatisfying(
            Approximation.NotApplicable.class, result -> assertThat(result.why()).contains(words));
  }

  private static EnclosedSolution solution(String problem, Budget budget) {
    return EnclosedSolution.of(ProblemReader.read(problem).problem().general(), List.of(), budget);
  }

  /** The last column is an allowance of work: what was measured, and about a sixth more. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 1 + y^2, y(0) = 0 | 3/2 | tan(3/2) | 45000
          y' = -y^2, y(0) = 1/3 | 1000 | 1/1003 | 110000
          y' = 2x sqrt(y), y(0) = 1/4 | 3 | 25 | 300000
          y' = y^2 - 1, y(0) = 1 | 1000 | 1 | 1600
          y'' = 2y^3, y(0) + y'(0) = 0, y'(0) = -1 | 2 | 1/3 | 38000
          y'' = -y'^2/10^9, y(1) = 0, y'(1) = 1 | 10^9 + 1 | 10^9 log(2) | 12000
          y''' = 2exp(-3y), y(1) = 0, y'(1) = 1, y''(1) = -1 | 1/8 | -log(8) | 44000
          y' = y^2, y(pi) = 5 | pi | 5 | 0
          y'' = 2, y(1/2) + y'(1) = 9/4, y(2) = 4 | 2 | 4 | 980
          x y'' + y' = 4x, y(0) = 3 | -2 | 7 | 2400
          x y'' + 2y' + x y = 0, y(0) = 1, y'(0) = 0 | 0 | 1 | 2100
          x^2 y'' = 2y, y'(0) = 0, y(2) = 1 | 1 | 1/4 | 6600
          (1 - x^2) y'' - 2x y' = 6x^2 - 2, y(-1) = 0, y(1) bounded | 1/2 | 3/4 | 14000
          """)
  void aSolutionHasTheBitsAskedForWithinItsAllowance(
      String problem, String at, String exact, long most) {
    long work =
        Work.of(
            budget ->
                Numbers.assertEncloses(
                    solution(problem, budget).at(Formulas.read(at), 40).get(0).ball(), exact, 40));
    assertThat(work).isBetween(most * 3 / 4, most);
  }

  @Test
  void aNonlinearSolutionSaysWhyItCannotGoOn() {
    Budget budget = new Budget(Digits.WORK);
    assertThatThrownBy(() -> solution("y' = log(y), y(0) = -1", budget).at(ONE, 24))
        .hasMessage("the equation is not real at x = 0");
    // The solution tanh(c - x) leaves 1 at once if it is disturbed.
    assertThatThrownBy(
            () -> solution("y' = y^2 - 1, y(0) = 1 - 1/10^40", budget).at(Rational.of(46), 24))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("errors grow too fast");
    Expr beside = Formulas.read("1/3 + 1/10^99");
    assertThatThrownBy(() -> solution("y' = y^2, y(1/3) = 1", budget).at(beside, 24))
        .hasMessageContaining("told apart");
  }

  private static double[] table(String problem, double... points) {
    return Values.table(ProblemReader.read(problem).problem(), points);
  }

  @Test
  void aTableTakesPointsInAnyOrder() {
    assertThat(table("y' = 2x, y(1) = 0", 3, Double.NaN, -2, 1, -1, 2))
        .containsExactly(8, Double.NaN, 3, 0, 0, 3);
    assertThat(table("y' = 2x, y(1) = 0", 1)).containsExactly(0);
    assertThat(table("y' = 2x, y(1) = 0")).isEmpty();
    assertThat(table("y'' = y, y(0) = 1, y'(0) = -1", 90)[0] / Math.exp(-90))
        .isBetween(1 - 1e-11, 1 + 1e-11);
    assertThatThrownBy(() -> table("y' = a, y(0) = 0", 1))
        .hasMessage("put numbers for the parameters: a");
    assertThatThrownBy(() -> table("y' = i, y(0) = 0", 1)).hasMessageContaining("not real");
  }

  @Test
  void aFlowNeedsRealNumbersAndOrdinaryPoints() {
    Flow flow = FlowTest.flow("x y' = y");
    Symbol a = Symbol.of("a");
    assertThatThrownBy(() -> FlowTest.flow("y' = a y")).hasMessageContaining("in place of a");
    assertThatThrownBy(() -> flow.transition(a, ONE, 64)).hasMessageContaining("in place of a");
    assertThatThrownBy(() -> flow.transition(ONE, a, 64)).hasMessageContaining("in place of a");
    assertThatThrownBy(() -> flow.boundedSolutions(a, ONE, 64)).hasMessageContaining("place of a");
    assertThatThrownBy(() -> flow.boundedSolutions(ZERO, a, 64)).hasMessageContaining("place of a");
    assertThatThrownBy(() -> flow.transition(ZERO, ONE, 64)).hasMessageEndingWith("at x = 0");
    assertThatThrownBy(() -> flow.boundedSolutions(ZERO, ZERO, 64)).hasMessageEndingWith("x = 0");
    assertThatThrownBy(() -> flow.transition(ONE, Constant.I, 64)).hasMessageContaining("not real");
    Expr third = Rational.of(1, 3);
    FlowTest.assertEncloses(
        flow.transition(third, Formulas.read("1/3 + 1/10^200"), 64)[0][0], "1 + 3/10^200", 700);
    assertThatThrownBy(() -> flow.transition(third, Formulas.read("1/3 + 1/10^600"), 64))
        .hasMessageContaining("told apart");
  }
}
