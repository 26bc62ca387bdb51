package dev.wronski.solve.value.continuation;

import static dev.wronski.algebra.Constant.PI;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.value.Numbers.assertEncloses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.fixtures.Work;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Convolution;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Coefficients.Patch;
import dev.wronski.solve.value.continuation.SingularEnd.Branch;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The steps of an analytic continuation")
class StepsTest {
  private static final long PLENTY = 1_000_000_000;

  private static LinearEquation equation(String text) {
    return LinearEquation.of(ProblemReader.read(text).problem()).orElseThrow();
  }

  private static Operator operator(String text) {
    return Operator.of(equation(text), X);
  }

  private static Continuation along(String text, int bits, Budget budget) {
    return new Continuation(operator(text), Map.of(), bits, budget);
  }

  private static List<Ball> balls(double... values) {
    return Arrays.stream(values).mapToObj(Ball::exactly).toList();
  }

  private static Path path(double from, double to) {
    return new Path(Ball.exactly(from), Ball.exactly(to));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y'/2 + x^2 y/3 = 1 | [[0, 0, 2], [3], [6]]
          y' + y/x^2 = 1/(x - 1) | [[-1, 1], [0, 0, -1, 1], [0, 0, 1]]
          y' + (1 + 1/x) (x + 2) y = 0 | [[2, 3, 1], [0, 1], []]
          y' = x^501 y | []
          y' = sqrt(x) y | []
          y' = y + sin(x) | []
          """)
  void rationalCoefficientsAreClearedToWholePolynomials(String text, String polynomials) {
    assertThat(operator(text).polynomials()).hasToString(polynomials);
  }

  @Test
  void aTranscendentalDenominatorIsClearedOnlyWhereItVanishes() {
    LinearEquation equation = equation("y' + y cot(x) = 0");
    assertThat(Operator.of(equation, X, List.of(ONE)).functions().get(1)).isEqualTo(ONE);
    assertThat(Operator.of(equation, X, List.of(ONE, PI)).functions().get(1))
        .isEqualTo(read("sin(x)"));
    assertThat(operator("y' + y coth(x) = 0").isSingularAt(ZERO)).isTrue();
    assertThat(operator("y' + y csch(x) = 0").isSingularAt(ZERO)).isTrue();
    assertThat(operator("log(x) y' = y").isSingularAt(ZERO)).isTrue();
    assertThat(operator("y^(20) = x^500 y").isPolynomial()).isTrue();
    assertThatThrownBy(() -> operator("y^(21) = y")).hasMessageContaining("from 1 to 20");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x y'' + y' + y = 0 | 1 | 0 | {0=2}
          x y'' + y = 0 | 1 | 1 | {0=1, 1=1}
          4x^2 y'' + 4x y' = 25y | 2 | 3 | {5/2=1}
          x^2 y'' + 4x y' + 4y = x | 2 | 3 | {}
          x^3 y''' + 3x^2 y'' = 0 | 3 | 1 | {0=1, 1=1}
          x^40 y' = x^39 y | 40 | 1 | {1=1}
          x y' = 10000y | 1 | 10000 | {10000=1}
          """)
  void theExponentsAreTheRootsOfTheIndicialEquation(
      String text, int valuation, long size, String bounded) {
    BoundedExponents exponents = BoundedExponents.at(ZERO, operator(text));
    assertThat(exponents.valuation()).isEqualTo(valuation);
    assertThat(exponents.size()).isBetween(size, size + 1);
    assertThat(new TreeMap<Object, Integer>(exponents.multiplicities())).hasToString(bounded);
  }

  @Test
  void irrationalExponentsAreExactAndOnlyWholeGapsResonate() {
    BoundedExponents cubic = BoundedExponents.at(ZERO, operator("x^3 y''' + 3x^2 y'' + x y' = 9y"));
    assertThat(cubic.multiplicities().keySet()).containsExactly(read("polyroot([1, 0, 0, -9], 1)"));
    BoundedExponents three = new BoundedExponents(2, Map.of(ZERO, 1, HALF, 1, TWO, 2), 2);
    assertThat(three.above(ZERO)).isEqualTo(Map.of(0, 1, 2, 2));
    assertThat(three.above(TWO)).isEqualTo(Map.of(0, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x^41 y' = x^40 y | vanishes too strongly
          x^2 y' = y | irregular singular point
          x^2 y' + x y = 1 | leaves no solution bounded
          x y' = a y | depend on a parameter
          x y' = 10001y | larger than 10000
          x y' = log(x) y | not analytic
          x^3 y''' + 3x^2 y'' + x y' = pi y | cannot be found exactly
          """)
  void exponentsOutOfReachAreRefused(String text, String words) {
    assertThatThrownBy(() -> BoundedExponents.at(ZERO, operator(text)))
        .isInstanceOf(DeadEndException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({"0.3, 9, -2.5", "0.3, -9, 1.25", "1e9, 2e9, -20.5", "-1e-9, 5, 0.75"})
  void aStepIsAShortFractionJustWithinItsReach(double from, double to, double reach) {
    Path path = path(from, to);
    Ball next = path.ahead(reach);
    double length = next.subtract(path.position(), 200).doubleValue() * Math.signum(to - from);
    assertThat(length / Math.pow(2, reach)).isBetween(0.875, 1.0);
    assertThat(next.floorTo((long) Math.floor(reach) - 3)).isEqualTo(next);
    Ball stretch = path.stretch(reach);
    assertThat(List.of(path.position(), next)).allMatch(stretch::overlaps);
    assertThat(stretch.error().log2()).isCloseTo(reach - 1, within(1e-6));
  }

  @Test
  void aWalkEndsAtItsEndAndCountsItsSteps() {
    Path path = path(1, 5);
    assertThat(path.remaining()).isCloseTo(2, within(1e-9));
    assertThat(path.ahead(path.remaining())).isEqualTo(Ball.of(5));
    assertThat(path.stretch(7)).isEqualTo(Ball.of(3).widen(Ball.of(2)));
    IntStream.range(0, Path.MOST_STEPS).forEach(k -> path.moveTo(Ball.of(5)));
    assertThat(path.isFinished()).isTrue();
    assertThatThrownBy(() -> path.moveTo(Ball.ONE)).isInstanceOf(LimitExceededException.class);
    Ball vague = Ball.ONE.widen(Ball.exactly(0.25));
    assertThatThrownBy(() -> new Path(vague, Ball.ONE)).hasMessageContaining("told apart");
    assertThatThrownBy(() -> new Path(vague, Ball.of(9)).ahead(-3)).hasMessageContaining("shorter");
  }

  @ParameterizedTest
  @CsvSource({"1024, -0.5, true", "1024, 0.5, false", "2048, -8.5, true", "2048, -7.5, false"})
  void aWalkStallsOnStepsFarShorterThanItsWay(double position, double reach, boolean stalls) {
    Path path = path(0, 2048 + 1.0 / 4096);
    path.moveTo(Ball.exactly(position));
    assertThat(path.stalls(position == 1024 ? reach : reach - 1, 10)).isEqualTo(stalls);
  }

  @Test
  void aPlaceWithinAFewStepsOfZeroIsCalledZero() {
    Path path = path(0.0009765625, -1);
    assertThat(path.place(0)).isEqualTo("0.000976562");
    path.moveTo(path.position());
    assertThat(List.of(path.place(-21.5), path.place(-22.5))).containsExactly("0", "0.000976562");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 1})
  void aLongNumberIsApproachedByPointsOfDoublingLength(int side) {
    Ball end = Ball.of(Rational.of(side, 3), 1600);
    List<Ball> points = Path.bitBurst(Ball.ZERO, end, 1600);
    assertThat(points).startsWith(Ball.ZERO).endsWith(end).hasSize(8);
    for (int k = 1; k < 7; k++) {
      Ball gap = end.subtract(points.get(k), 2000);
      assertThat(gap.certainSign()).isEqualTo(side);
      assertThat(-gap.log2() / (25 << (k - 1))).isBetween(0.9, 1.1);
      assertThat(points.get(k).bitLength()).isLessThanOrEqualTo(25 << (k - 1));
    }
    assertThat(Path.bitBurst(end, Ball.ZERO, 1600)).hasSameElementsAs(points);
    assertThat(Path.bitBurst(Ball.ZERO, end.round(192), 1600)).hasSize(2);
  }

  @Test
  void aStepRescalesTheEquationToTheUnitInterval() {
    // (3 + 5u)y' + 7y = 11 with u = 2t, times t.
    StepEquation ordinary =
        StepEquation.of(List.of(balls(7), balls(3, 5), balls(11, 0)), Ball.of(2), 0, 64);
    assertThat(ordinary.p()).containsExactly(balls(0, 14), balls(3, 10));
    assertThat(ordinary.g()).isEqualTo(balls(0, 22));
    assertThat(ordinary.forcingFrom(1)).isEqualTo(balls(22));
    assertThat(ordinary.forcingFrom(9)).isEmpty();
    assertThat(ordinary.depth()).isOne();
    assertThat(Math.pow(2, ordinary.forcedSize())).isCloseTo(22 / 3.0, within(1e-6));
    // uy'' + 3y' = 0.
    StepEquation singular =
        StepEquation.of(List.of(balls(), balls(3), balls(0, 1), balls()), Ball.of(2), 1, 64);
    assertThat(singular.p()).containsExactly(balls(0), balls(6), balls(2));
    assertThat(singular.g()).isEmpty();
  }

  @Test
  void theBoundOfTheTailIsThatOfItsDerivation() {
    StepEquation equation =
        new StepEquation(List.of(balls(0, 0, 3), balls(0, -1), balls(2, 0.25)), balls(), Ball.ONE);
    IntFunction<Ball> back = s -> Ball.of(s == 1 ? -1 : 4);
    double w = 1.34375;
    double c1 = 21 + 0.25 * 21 * 21;
    double divisor = 2 * 17 * 17;
    double share = c1 * 1 + 3 * (w * 1 + 4) + 5 + 7 * w;
    double bound = 21 * share / (divisor - c1 * w - 3 * w * w);
    assertThat(equation.tail(20, 1, back, balls(5, -7)).orElseThrow().doubleValue())
        .isBetween(bound, 1.000001 * bound);
    // Too early for the weights, for the exponents, and for a ratio below 1.
    assertThat(equation.tail(8, 0, back, balls())).isEmpty();
    assertThat(equation.tail(9, 0, back, balls())).isPresent();
    assertThat(equation.tail(20, 18, back, balls())).isEmpty();
    assertThat(equation.tail(20, 9, back, balls())).isEmpty();
  }

  @Test
  void aTermCostsMoreWithMoreCoefficientsLongerOnesAndMoreBits() {
    StepEquation brief = new StepEquation(List.of(balls(0, 1), balls(1)), balls(), Ball.ONE);
    List<Ball> third = List.of(Ball.of(Rational.of(1, 3), 2048));
    StepEquation lengthy = new StepEquation(List.of(balls(0, 1), third), balls(), Ball.ONE);
    assertThat(brief.costOfTerm(64)).isEqualTo(8 + 3);
    assertThat(brief.costOfTerm(2048)).isEqualTo(3 * brief.costOfTerm(64));
    assertThat(lengthy.costOfTerm(2048) - brief.costOfTerm(2048))
        .isEqualTo(Convolution.cost(2048) - 3);
  }

  @Test
  void airysRecurrenceSplitsIntoThreeClassesOfOneTermEach() {
    // t²y'' - t³y = 0, so that u₃ = u₀/6, u₆ = u₀/180 and u₉ = u₀/12960.
    StepEquation airy =
        new StepEquation(List.of(balls(0, 0, 0, -1), balls(0), balls(1)), balls(), Ball.ONE);
    BinarySplitting splitting = new BinarySplitting(airy, 4100);
    assertThat(List.of(splitting.stride(), splitting.size())).containsExactly(3, 1);
    assertThat(splitting.blockLength()).isEqualTo(100);
    assertThat(new BinarySplitting(airy, 1999).blockLength()).isZero();
    assertThat(new BinarySplitting(airy, 2000).blockLength()).isPositive();
    assertThat(List.of(BinarySplitting.mayPay(1999), BinarySplitting.mayPay(2000)))
        .containsExactly(false, true);
    BinarySplitting.Block block = splitting.block(3, 3);
    assertThat(List.of(block.denominator(), block.terms()[0][0], block.sums()[0][0]))
        .isEqualTo(balls(12_960, 1, 2160 + 72 + 1));
    assertThat(block.sums()[1][0]).isEqualTo(Ball.of(3 * 2160 + 6 * 72 + 9));
  }

  @Test
  void polynomialCoefficientsAreShiftedExactly() {
    Coefficients coefficients =
        new Coefficients(operator("x^2 y' + (x + 1) y = 5x"), Map.of(), 64, new Budget(PLENTY));
    assertThat(coefficients.shiftedTo(Ball.of(3)))
        .containsExactly(balls(4, 1), balls(9, 6, 1), balls(15, 5));
    // With z = 2x it is 2z²y' + (2z + 4)y = 10z.
    assertThat(coefficients.shiftedTo(Ball.of(3), Ball.of(2)))
        .containsExactly(balls(10, 2), balls(18, 12, 2), balls(30, 10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + exp(x) y = 0 | 0 | exp(x) | -1
          y'' + exp(x) y'/1000 = 0 | 1 | exp(x)/1000 | 1
          y'' = sin(x)/10^9 | 3 | sin(x)/10^9 | -2
          y'' + log(x + 1) y = 0 | 0 | log(x + 1) | -3
          """)
  void aPatchHoldsItsFunctionOnTheWholeStepToTheWorkingPrecision(
      String text, int index, String function, double reach) {
    Coefficients coefficients = new Coefficients(operator(text), Map.of(), 64, new Budget(PLENTY));
    Patch patch = coefficients.patch(path(0, 9), reach, 0).orElseThrow();
    assertThat(patch.reach()).isBetween(reach - 2, reach);
    List<Ball> taylor = patch.taylor().get(index);
    Rational step = Rational.of((long) (1024 * Math.pow(2, patch.reach())), 1024);
    Ball sum = Ball.ZERO;
    for (int k = taylor.size() - 1; k >= 0; k--) {
      sum = sum.multiply(Ball.of(step, 200), 200).add(taylor.get(k), 200);
    }
    assertEncloses(sum, function.replaceAll("\\bx\\b", "(" + step + ")"), 50);
    assertThat(taylor).hasSizeLessThan(32);
  }

  @Test
  void thereIsNoPatchOverASingularPointOrFarBeyondTheSeries() {
    for (String text : List.of("y' = log(2 - x) y", "y' = sin(100x) y", "y' = abs(x - 1)")) {
      Coefficients coefficients =
          new Coefficients(operator(text), Map.of(), 64, new Budget(PLENTY));
      assertThat(coefficients.patch(path(0, 9), 2, 0)).as(text).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (x - 8) y' = y | 0.25 | 4
          (x^2 + 1) y' = y | 0.45 | 0.5
          (x^2 + x + 1) y' = y | 0.28 | 0.31
          y' = 1000y | 0.005 | 0.01
          y'' = 10^6 x y | 0.03 | 0.047
          """)
  void aStepGoesHalfWayToASingularPointAndKeepsGrowthModerate(
      String text, double least, double most) {
    Patch patch = along(text, 64, new Budget(PLENTY)).patch(path(0, 100), 99, 0);
    assertThat(Math.pow(2, patch.reach())).isBetween(least, most * 1.000001);
  }

  /** The last column is an allowance of work: what was measured, and about a sixth more. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y' = -y | 0 | 50 | 0 | 0 | 64 | exp(-50) | 5800
          y'' + y = 0 | 0 | 40 | 1 | 0 | 100 | -sin(40) | 15000
          y''' = y' | 1 | 1 + 1/2^70 | 2 | 1 | 100 | sinh(1/2^70) | 1000
          y'' = x^9/10^30 | 0 | 3 | 0 | 2 | 100 | 3^11/(110*10^30) | 670
          y'' + y = 10^20 x | 0 | 2 | 1 | 2 | 100 | 10^20 (1 - cos(2)) | 2700
          (1 + x^2) y' = 1 | 0 | -7 | 0 | 1 | 200 | atan(-7) | 23000
          y' = cos(x) y | 0 | 9 | 0 | 0 | 64 | exp(sin(9)) | 34000
          y'' + y = exp(x) | 0 | 2 | 0 | 2 | 64 | (exp(2) - cos(2) - sin(2))/2 | 2200
          y' = y/sqrt(x) | 1/100 | 4 | 0 | 0 | 64 | exp(19/5) | 180000
          y'' + y = x | 1/3 | 5/7 | 0 | 1 | 4100 | sin(8/21) | 8400
          y' = (x + 1) y + 1 + x | 0 | sqrt(2) | 0 | 1 | 4100 | exp(1 + sqrt(2)) - 1 | 170000
          """)
  void aTransitionHasTheBitsAskedForWithinItsAllowance(
      String text, String from, String to, int row, int column, int bits, String exact, long most) {
    long work =
        Work.of(
            budget -> {
              Continuation along = along(text, bits, budget);
              Matrix<Ball> matrix =
                  along.transition(along.point(read(from)), along.point(read(to)));
              assertEncloses(matrix.get(row, column), exact, bits);
            });
    assertThat(work).isBetween(most * 3 / 4, most);
  }

  @Test
  void pointsTooCloseForThePrecisionAreNotTakenForOne() {
    Continuation along = along("y' = y", 64, new Budget(PLENTY));
    Expr place = read("1/3 + 1/10^90");
    assertThat(along.point(place)).isEqualTo(along.point(place));
    assertThatThrownBy(() -> along.point(read("1/3 + 3/10^90"))).hasMessageContaining("told apart");
  }

  /** The member is an index in the basis, or -1 for the particular solution. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x y'' + y' + x y = 0 | 0 | besselj(0, x) | 2400
          x^2 y'' + x y' + (x^2 - 1/4) y = 0 | 0 | sin(x)/sqrt(x) | 1300
          x^2 y'' + x y' + (x^2 - 81) y = 0 | 0 | 2^9 gamma(10) besselj(9, x) | 1100
          x^2 y'' - x (1 + 2x) y' + (1 + x + x^2) y = 0 | 1 | x exp(x) log(x) | 5000
          x^3 y''' + x y' = y | 2 | x log(x)^2/2 | 8300
          x y' + y = exp(x)/10^9 | -1 | (exp(x) - 1)/(10^9 x) | 820
          x y' - y = x | -1 | x log(x) | 310
          """)
  void theFirstStepFromASingularPointSumsFrobeniusSeries(
      String text, int member, String solution, long most) {
    long work =
        Work.of(
            budget -> {
              Continuation along = along(text, 100, budget);
              SingularEnd end =
                  new SingularEnd(
                      along, ZERO, BoundedExponents.at(ZERO, along.operator()), Ball.ONE, -2);
              assertThat(end.exit()).isEqualTo(Ball.exactly(0.25));
              Branch branch = member < 0 ? end.particular(0) : end.basis(0).get(member);
              Expr derivative = read(solution);
              for (Ball entry : branch.state().subList(0, along.operator().order())) {
                assertEncloses(
                    entry, Notation.PLAIN.print(derivative.substitute(X, Rational.of(1, 4))), 100);
                derivative = derivative.derivative(X);
              }
            });
    assertThat(work).isBetween(most * 3 / 4, most);
  }

  @Test
  void aBranchKnowsItsLimitsItsLogarithmsAndWhetherItKeepsItsSign() {
    // The solutions are x - x²/2 + … and 1 - x log x + …; the first has a zero at 3.67.
    Continuation along = along("x y'' + y = 0", 64, new Budget(PLENTY));
    BoundedExponents exponents = BoundedExponents.at(ZERO, along.operator());
    List<Branch> near = new SingularEnd(along, ZERO, exponents, Ball.of(9), -1).basis(2);
    Branch regular = near.stream().filter(b -> b.exponent().equals(ONE)).findFirst().orElseThrow();
    Branch other = near.stream().filter(b -> b.exponent().isZero()).findFirst().orElseThrow();
    assertThat(regular.limits()).map(Ball::doubleValue).containsExactly(0.0, 1.0, -1.0);
    assertThat(regular.logarithms()).allMatch(Ball::isExactZero);
    assertThat(other.logarithms())
        .map(Ball::doubleValue)
        .containsExactly(0.0, 0.0, -1.0, 0.0, 1.0, 0.0);
    assertThat(regular.keepsItsSign()).isTrue();
    assertThat(new SingularEnd(along, ZERO, exponents, Ball.of(9), 2).basis(0))
        .noneMatch(Branch::keepsItsSign);
  }
}
