package dev.wronski.solve.value;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Work;
import dev.wronski.notation.ProblemReader;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Problem;
import dev.wronski.solve.value.continuation.Chain;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Shots count the eigenvalues below a number")
class ShootingTest {
  private static Problem problem(String text) {
    return ProblemReader.read(text).problem();
  }

  private static SturmLiouville sturmLiouville(String text) {
    return SturmLiouville.of(problem(text), new Budget(Digits.WORK));
  }

  /** Each spectrum is known in closed form, or from the zeros of J₀ at 2.405, 5.520 and 8.654. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -y'' = k y, y(0) = 0, y(pi) = 0 | 1 4 9 16 25 36
          -y'' = k y, y'(0) = 0, -y'(pi) = 0 | 0 1 4 9
          -y'' = k y, y'(pi) = 0, -2y(0) = 0 | 0.25 2.25 6.25
          -y'' = k y, y'(0) = 2y(0), y'(pi) = 2y(pi) | -4 1 4 9
          -y'' - 12y' = k y, y(0) = 0, y(pi) = 0 | 37 40 45
          -y'' = k y, y(0) = y(2pi), y'(0) = y'(2pi) | 0 1 1 4 4 9 9
          -y'' = k y, y(0) = -y(pi), y'(0) = -y'(pi) | 1 1 9 9
          x y'' + y' + k x y = 0, y(0) bounded, y(1) = 0 | 5.783 30.471 74.887
          (1 - x^2) y'' - 2x y' + k y = 0, y(-1) bounded, y(1) bounded | 0 2 6 12
          -y'' + 2y/x^2 = k y, y(0) = 0, y(1) = 0 | 20.191 59.680
          """)
  void theCountRisesAtEachEigenvalue(String text, String spectrum) {
    SturmLiouville problem = sturmLiouville(text);
    List<Double> eigenvalues = Stream.of(spectrum.split(" ", -1)).map(Double::valueOf).toList();
    for (double eigenvalue : new TreeSet<>(eigenvalues)) {
      for (double trial : new double[] {eigenvalue - 0.01, eigenvalue + 0.01}) {
        Map<Symbol, Ball> value = Map.of(problem.lambda(), Ball.exactly(trial));
        Chain along = new Chain(problem.operators(), value, 32, new Budget(Digits.WORK));
        assertThat(new Shooting(problem, along).shot().below())
            .as("eigenvalues below %s", trial)
            .isEqualTo(eigenvalues.stream().filter(known -> known < trial).count());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -y'' = k y, y(3) = 0, y(1) = 0 | 1 | -2 | 1 | false
          y'' = k y, y'(0) = 0, y'(1/8) = 0 | -1 | 0 | 0 | true
          y'' + (k + 1) y = 0, y'(0) = 0, y'(1024) = 0 | 1 | -20 | 0 | false
          y'' + k x y = 0, y(-8) = y(0), y'(-8) = y'(0) | -1 | -9 | -8 | true
          y'' + k (x - 1)^2 y = 0, y(0) = -y(2), y'(0) = -y'(2) | 1 | 0 | 0 | false
          """)
  void theProblemHasAnOrientationAScaleAndPerhapsAConstantSolution(
      String text, int orientation, long scale, long left, boolean constants) {
    SturmLiouville problem = sturmLiouville(text);
    assertThat(problem.orientation()).isEqualTo(orientation);
    assertThat(problem.scale()).isEqualTo(scale);
    assertThat(problem.left()).isEqualTo(Rational.of(left));
    assertThat(problem.admitsConstants()).isEqualTo(constants);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -y'' = y, y(0) = 0, y(1) = 0 | 0 | one parameter
          -y'' = a b y, y(0) = 0, y(1) = 0 | 0 | one parameter
          -y'' = k y + 1, y(0) = 0, y(1) = 0 | 0 | homogeneous and of second order
          -y''' = k y, y(0) = 0, y(1) = 0 | 0 | homogeneous and of second order
          -k y'' = k y, y(0) = 0, y(1) = 0 | 0 | as a factor in one term
          -y'' = k y' + k y, y(0) = 0, y(1) = 0 | 0 | as a factor in one term
          -y'' = (k + sign(k)) y, y(0) = 0, y(1) = 0 | 0 | as a factor in one term
          -y'' = k y, y(0) = 0, y'(0) = 0 | 0 | one homogeneous condition
          -y'' = k y, y(0) = 0 | 1000 | one homogeneous condition
          -y'' = k y, y(0) = y(1), y'(0) = -y'(1) | 0 | one homogeneous condition
          -x y'' = k y, y(0) = y(1), y'(0) = y'(1) | 0 | one homogeneous condition
          -y'' = k (x - 9/10) y, y(0) = 0, y(1) = 0 | 0 | keep one sign
          -y'' = k (x - 1/10) y, y(0) = 0, y(1) = 0 | 0 | keep one sign
          -y'' = k y, y(0) = 0, y(1) = 0 | -1 | index must be from 0 to 1000
          -y'' = k y, y(0) = 0, y(1) = 0 | 1001 | index must be from 0 to 1000
          """)
  void anotherKindOfProblemIsRefused(String text, int index, String words) {
    assertThat(Eigenvalues.of(problem(text), index, 5))
        .isInstanceOfSatisfying(
            Approximation.NotApplicable.class, result -> assertThat(result.why()).contains(words));
  }

  /** The allowance is the measured work and a sixth more. Bisection alone would overrun it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          -y'' = k y, y(0) = 0, y(1) = 0 | 2 | 40 | 9pi^2 | 110000
          y'' = k y, y(0) = 0, y'(1000) = 0 | 0 | 20 | -pi^2/(4*10^6) | 23000
          -y'' = k y, y'(0) = 20y(0), y'(1) = 20y(1) | 0 | 20 | -400 | 170000
          -y'' + x^2 y = k y, y'(0) = 0, y(6) = 0 | 0 | 10 | 1 | 160000
          -y'' = k y, y(0) = y(2pi), y'(0) = y'(2pi) | 1 | 3 | 1 | 130000
          x y'' + 2y' + k x y = 0, y(0) bounded, y(1) = 0 | 0 | 20 | pi^2 | 160000
          """)
  void theSearchClosesInWithinItsAllowance(
      String text, int index, int digits, String exact, long most) {
    long work =
        Work.of(
            budget ->
                Numbers.assertRounds(
                    Eigenvalues.of(problem(text), index, digits, budget),
                    Numbers.reference(exact, digits),
                    digits));
    assertThat(work).isBetween(most * 3 / 4, most);
  }
}
