package dev.wronski.numeric;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.numeric.Balls.assertAgree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.fixtures.Work;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Taylor-mode evaluation of expressions")
class EvaluationTest {
  private static final int BITS = 128;
  private static final long PLENTY = 10_000_000;

  private static Evaluation at(long x, int terms, Budget budget, int precision) {
    return new Evaluator(budget)
        .at(Map.of(X, Series.variable(Complex.of(x))), terms, precision, node -> false);
  }

  private static Evaluation at(long x, int terms) {
    return at(x, terms, new Budget(PLENTY), BITS);
  }

  private static TaylorSeries lazily(Expr function, long x, Budget budget) {
    return new TaylorExpansion(
            Map.of(X, TaylorSeries.variable(Ball.of(x))), new Evaluator(budget), BITS)
        .of(function);
  }

  private static Complex number(String constant) {
    return new Evaluator(new Budget(PLENTY)).value(read(constant), 2 * BITS);
  }

  private static void assertIs(Complex computed, String expected) {
    assertThat(computed.subtract(number(expected), BITS))
        .as("%s is %s", computed, expected)
        .matches(gap -> gap.containsZero() && gap.magnitude() < 20 - BITS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(2x) | 0 | 1; 2; 2; 4/3; 2/3
          sin(x^2 + x) | 0 | 0; 1; 1; -1/6; -1/2
          cos(2x) | 0 | 1; 0; -2; 0; 2/3
          tan(x) | 0 | 0; 1; 0; 1/3; 0; 2/15
          log(x) | 2 | log(2); 1/2; -1/8; 1/24
          atan(x) | 1 | pi/4; 1/2; -1/4; 1/12
          sqrt(x) | 4 | 2; 1/4; -1/64; 1/512
          x^(-3/2) | 1 | 1; -3/2; 15/8
          x^(1/3) | -8 | -2; 1/12; 1/288
          x^(2/3) | -8 | 4; -1/3; -1/144
          (x + 1)^5 | -1 | 0; 0; 0; 0; 0; 1; 0
          (x + 1)^6 | 0 | 1; 6; 15; 20
          1/(1 - x)^2 | 0 | 1; 2; 3; 4
          1/(1 - x - x^2) | 0 | 1; 1; 2; 3; 5; 8
          x^x | 1 | 1; 1; 1; 1/2; 1/3
          x^pi | 1 | 1; pi; pi (pi - 1)/2
          abs(x^3) | -1 | 1; -3; 3; -1
          abs(x) + x sign(x) | 2 | 4; 2; 0
          x sign(x - 5) | 2 | -2; -1; 0
          sqrt(pi) erf(x) | 0 | 0; 2; 0; -2/3
          hyper([1, 2], [4], x/2) | 0 | 1; 1/4; 3/40
          besselj(0, 2x) | 0 | 1; 0; -1; 0; 1/4
          x polyroot([1, 0, -2], 2) | 1 | sqrt(2); sqrt(2); 0
          """)
  void bothExpansionsGiveTheSeriesOfTheBooks(String formula, long x, String coefficients) {
    String[] expected = coefficients.split("; ", -1);
    Series series = at(x, expected.length).of(read(formula));
    TaylorSeries lazy = lazily(read(formula), x, new Budget(PLENTY));
    for (int k = 0; k < expected.length; k++) {
      assertIs(series.coefficient(k), expected[k]);
      assertIs(series.jet(k, BITS).get(k), Rational.factorial(k) + "*(" + expected[k] + ")");
      assertIs(Complex.of(lazy.coefficient(k)), expected[k]);
    }
    assertThat(series.length()).isLessThanOrEqualTo(expected.length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x) | 0 | 0
          x^pi | 0 | 0
          abs(x) + sign(x) | 0 | 0
          abs(x + 4i) | 3 | 5
          Re(exp(i x)) + 2 Im(exp(i x)) | 1 | cos(1) + 2 sin(1)
          x log(-2) | 1 | log(2) + i pi
          (i x)^(1/3) | 8 | sqrt(3) + i
          """)
  void aValueMayExistWhereARealSeriesDoesNot(String formula, long x, String expected) {
    assertIs(at(x, 1).of(read(formula)).value(), expected);
  }

  @ParameterizedTest
  @CsvSource({"sqrt(x), -1", "x^(1/4), -1", "log(x), -1", "x^x, -2", "Ci(x), -1"})
  void realArgumentsMayNotLeaveTheRealsUnlessThatIsAllowed(String formula, long x) {
    Expr f = read(formula);
    assertThatThrownBy(() -> at(x, 1).of(f)).isInstanceOf(NotRealException.class);
    assertThatThrownBy(() -> lazily(f, x, new Budget(PLENTY)).coefficient(0))
        .isInstanceOf(NotRealException.class);
    Evaluation allowing =
        new Evaluator(new Budget(PLENTY))
            .at(Map.of(X, Series.variable(Complex.of(x))), 1, BITS, node -> true);
    assertThat(allowing.of(f).value().isReal()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/x", "sqrt(x)", "x^pi", "log(x)", "abs(x)", "sign(x)", "besselj(x, 1)"})
  void aSingularPointOrAVaryingParameterIsIndeterminate(String formula) {
    Expr f = read(formula);
    assertThatThrownBy(() -> at(0, 2).of(f)).isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> lazily(f, 0, new Budget(PLENTY)).through(1))
        .isInstanceOf(IndeterminateException.class);
  }

  @Test
  void zeroHasNoNegativePower() {
    for (String formula : List.of("x^(-1/2)", "x^(-pi)", "x^x")) {
      assertThatThrownBy(() -> at(0, 1).of(read(formula)))
          .isInstanceOf(IndeterminateException.class);
    }
  }

  @Test
  void treesAreEvaluatedAsGiven() {
    assertIs(at(0, 2).of(new Power(X, ZERO)).value(), "1");
    assertIs(at(-2, 2).of(new Power(X, new Sum(List.of(ONE, TWO)))).value(), "-8");
    assertThat(lazily(new Power(X, ZERO), 0, new Budget(PLENTY)).coefficient(0))
        .isEqualTo(Ball.ONE);
  }

  @Test
  void anUnevaluatedIntegralHasItsIntegrandForItsSlope() {
    Expr integral = Call.asGiven(INTEGRAL, read("x^2"), X);
    Series series = at(3, 3).of(integral);
    assertThat(series.value().re().doubleValue()).isBetween(0.5, 1.01);
    assertIs(series.coefficient(1), "9");
    assertIs(series.coefficient(2), "3");
    assertThatThrownBy(() -> lazily(integral, 3, new Budget(PLENTY)))
        .isInstanceOf(IndeterminateException.class);
  }

  @Test
  void aBlurredNumberIsBlurredWithEitherSignAndInEveryPart() {
    Series wide = Series.constant(Complex.of(Ball.exactly(0.5).widen(Ball.exactly(0.125))));
    Evaluation blurred = at(4, 1).with(Map.of(HALF, wide), 1);
    assertThat(blurred.of(read("x - 1/2")).value().re().contains(Rational.of(27, 8))).isTrue();
    assertThat(blurred.of(read("x^(1/2)")).value().re().contains(Rational.of(23, 10))).isTrue();
    assertThat(blurred.of(read("exp(1/2)")).value().re().contains(Rational.of(9, 5))).isTrue();
  }

  @Test
  void anEvaluationCanBeExtendedByValuesAndTerms() {
    Evaluation first = at(2, 1);
    Series y = Series.constant(Complex.of(3)).with(2, Complex.of(5));
    Evaluation second = first.with(Map.of(Y, y), 4);
    assertThat(second.of(read("x y")).jet(3, BITS))
        .containsExactly(Complex.of(6), Complex.of(3), Complex.of(20), Complex.of(30));
    assertThat(second.precision()).isEqualTo(BITS);
    assertThat(second.scale()).isSameAs(first.scale()).isNotSameAs(second.unscaled().scale());
    assertThatThrownBy(() -> first.of(Y)).hasMessageContaining("no value for y");
    assertThatThrownBy(() -> lazily(Y, 0, new Budget(1))).hasMessageContaining("no value for y");
  }

  private static Scale scale(String formula, long x) {
    Evaluation evaluation = at(x, 1);
    assertThat(evaluation.of(read(formula)).value().isReal()).isTrue();
    return evaluation.scale();
  }

  @Test
  void theScaleRecordsTheSizesMetOnTheWay() {
    // e^-70 is 2^-101 and e^70 is 2^101; 70 has 7 bits, and the denominator 1 may count too.
    assertThat(scale("x", 1).spread()).isZero();
    assertThat(scale("x", 1024).spread()).isEqualTo(10);
    assertThat(scale("exp(x) + exp(-x)", 70).spread()).isBetween(201L, 205L);
    assertThat(scale("x + 1/exp(exp(70)^(1/70))^26 + 1", 1).spread()).isGreaterThan(100);
    assertThat(scale("sin(1/3^50) x + 1", 1).spread()).isBetween(158L, 162L);
    assertThat(scale("x^(1/3^50)", 1).spread()).isBetween(79L, 83L);
    assertThat(scale("x^(1/3)", -8).tookOddRootOfNegative()).isTrue();
    assertThat(scale("x^(1/3)", 8).tookOddRootOfNegative()).isFalse();
    assertThat(scale("x + cos(3)^(1/3)", 8).tookOddRootOfNegative()).isTrue();
  }

  @Test
  void anEnclosureOfZeroMustBeFarBelowTheSmallestSizeSquared() {
    Scale scale = new Scale();
    scale.note(Complex.ONE.scaleByPowerOfTwo(-10));
    scale.note(Complex.ZERO.widen(Bound.powerOfTwo(-500)));
    scale.note(Rational.of(1000));
    long demanded = 80 + 2 * (10L + Rational.of(1000).bitLength());
    for (long bits : new long[] {0, demanded - 1, demanded, demanded + 9}) {
      assertThat(scale.deficit(Complex.of(Ball.ZERO.widen(Bound.powerOfTwo(-bits)))))
          .isEqualTo(Math.max(0, demanded - bits));
    }
    assertThat(scale.deficit(Complex.ZERO)).isZero();
  }

  @Test
  void aPolynomialKnowsItsDegree() {
    assertThat(Stream.of("pi", "3x + 1", "x^2 (x + 1)^3 + x", "1/x", "exp(x)"))
        .map(formula -> lazily(read(formula), 1, new Budget(PLENTY)).degree())
        .containsExactly(0, 1, 5, TaylorSeries.ENDLESS, TaylorSeries.ENDLESS);
    TaylorSeries two = TaylorSeries.constant(Ball.of(2));
    assertThat(
            new TaylorExpansion(Map.of(X, two), new Evaluator(new Budget(PLENTY)), BITS)
                .of(read("1/x + sin(x)"))
                .degree())
        .isZero();
    assertThat(TaylorSeries.of(Ball::of).coefficient(7)).isEqualTo(Ball.of(7));
    assertThat(at(1, 9).of(read("x^2 (x + 1) + exp(2)")).length()).isEqualTo(4);
  }

  private static long work(String formula, int terms, int precision) {
    return Work.of(budget -> at(1, terms, budget, precision).of(read(formula)));
  }

  @Test
  void workIsChargedByTheProductsOfCoefficientsAndTheirLength() {
    assertThat(work("x + 1", 9, BITS)).isEqualTo(2);
    assertThat(work("x (x + 1)", 9, BITS)).isEqualTo(2 + 4);
    assertThat(work("exp(x)", 1, BITS)).isBetween(21L, 40L);
    assertThat(work("exp(exp(x))", 40, BITS)).isBetween(1600L, 1800L);
    assertThat(work("x + 1", 9, 4096)).isEqualTo(2 * (1 + 16 + 16 * 16 / 8));
    assertThat(work("erf(x)", 1, BITS)).isBetween(2000L, 2100L);
    assertThat(work("erf(x)", 1, 512)).isBetween(10_000L, 10_500L);
    assertThat(work("polyroot([1, 0, -2], 1)", 1, 256)).isEqualTo(100 * 9 * 2);
    assertThat(Work.of(budget -> lazily(read("1/(1 + exp(x))"), 0, budget).coefficient(40)))
        .isBetween(820L, 1300L);
  }

  @Test
  void whatRecursIsWorkedOutOnce() {
    assertThat(work("erf(x) + erf(x)^2", 3, BITS)).isLessThan(work("erf(x)", 3, BITS) + 50);
    assertThat(work("polyroot([1, 0, -2], 1) + 2 polyroot([1, 0, -2], 2)", 1, BITS))
        .isLessThan(1000);
    Expr f = read("x exp(exp(1/3))");
    long twoPoints =
        Work.of(
            budget -> {
              Evaluator evaluator = new Evaluator(budget);
              for (Complex x : List.of(Complex.ONE, Complex.I)) {
                Series value = Series.constant(x);
                assertAgree(
                    evaluator.at(Map.of(X, value), 1, BITS, node -> false).of(f).value(),
                    number("exp(exp(1/3))").multiply(x, BITS),
                    BITS - 8);
              }
            });
    assertThat(twoPoints).isEqualTo(work("x exp(exp(1/3))", 1, BITS) + 1);
  }
}
