package dev.wronski.numeric;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Estimates in floating point, and the search for zeros")
class EstimatesTest {
  private static DoubleUnaryOperator estimate(String formula, long steps) {
    return Estimate.of(read(formula), X, Map.of(Symbol.of("a"), Rational.of(3)), new Budget(steps));
  }

  /** The values of the higher functions are mpmath's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a x + 1/2 | 4 | 12.5
          x^2 + 1/x + sqrt(x) | 4 | 18.25
          x^3 + 2^x | -2 | -7.75
          x^(1/3) | -8 | -2
          x^(2/3) | -8 | 4
          x^(-1/3) | 8 | 0.5
          x^(1/3) | 0 | 0
          abs(x) + 10 sign(x) | -3 | -7
          sin(pi x) + 4 cos(2 pi x) | 0.5 | -3
          exp(2 log(x)) + log(x + 1) | 3 | 10.38629436111989
          tan(x) | 1 | 1.557407724654902
          atan(x)/pi | 1 | 0.25
          cosh(x) | 1 | 1.543080634815244
          Re(x) | 5 | 5
          erf(x) | 100 | 1
          gamma(x) | 5 | 24
          besselj(0, x) | 29 | -0.1478487646829841
          x besselj(0, 100) | 2 | 0.03997170060844624
          hyper([1, 2], [4], x) | 0.5 | 1.364467666561313
          hyper([2], [1], x) | -2 | -0.1353352832366127
          hyper([], [], x) | 100 | 2.688117141816135e43
          hyper([-2], [], x) | 4 | 9
          """)
  void anEstimateHasAboutTheDigitsOfADouble(String formula, double x, double value) {
    DoubleUnaryOperator f = estimate(formula, 10_000);
    assertThat(f.applyAsDouble(x + 0.125)).isNotNaN();
    assertThat(List.of(f.applyAsDouble(x), f.applyAsDouble(x)))
        .allSatisfy(found -> assertThat(found).isCloseTo(value, within(1e-13 * Math.abs(value))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sqrt(x) | -1
          x^(1/4) | -1
          log(x) | -1
          i x | 1
          b x | 1
          Im(x + i x^2) | 1
          Ci(x) | -1
          gamma(x) | 0
          besselj(0, x) | 30
          besselj(0, x) | -31
          hyper([1, 2], [4], x) | 2
          hyper([1, 2], [4], x) | 0.99
          """)
  void whatIsNotRealOrOutOfReachIsNotANumber(String formula, double x) {
    assertThat(estimate(formula, 10_000).applyAsDouble(x)).isNaN();
  }

  private static int evaluations(String formula) {
    DoubleUnaryOperator f = estimate(formula, 1000);
    for (int count = 0; count < 10_000; count++) {
      try {
        assertThat(f.applyAsDouble(1 + count / 1000.0)).isNotNaN();
      } catch (LimitExceededException spent) {
        return count;
      }
    }
    return Integer.MAX_VALUE;
  }

  @Test
  void aLongFormulaOrASpecialFunctionCostsMoreButAConstantIsPaidOnce() {
    assertThat(evaluations("x")).isEqualTo(1000);
    assertThat(evaluations("sin(x) + sin(2x) + sin(3x) + sin(4x) + sin(5x) + sin(6x) + sin(7x)"))
        .isBetween(200, 500);
    assertThat(evaluations("erf(x)")).isBetween(2, 9);
    assertThat(evaluations("sinh(erf(x))")).isEqualTo(evaluations("erf(x)"));
    assertThat(evaluations("x erf(2)")).isBetween(500, 999);
  }

  private static void assertZeros(DoubleUnaryOperator f, double centre, double... expected) {
    List<Double> zeros = Zeros.of(f, centre);
    assertThat(zeros).hasSize(expected.length);
    for (int k = 0; k < expected.length; k++) {
      assertThat(zeros.get(k)).isCloseTo(expected[k], within(1e-12 * Math.abs(expected[k])));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {3e-15, 1e-9, 1e-3, 0.3, 1, 7.9, 100, 1e9, 1e20, 1e41})
  void aZeroIsFoundOnEveryScaleAndOnBothSides(double zero) {
    assertZeros(x -> x - zero, 0, zero);
    assertZeros(x -> -x - zero, 0, -zero);
  }

  @Test
  void theZerosNearestToTheCentreComeFirst() {
    DoubleUnaryOperator f = x -> (x - 1) * (x + 2) * (x - 5) * (x + 40);
    assertZeros(f, 0, 1, -2, 5, -40);
    assertZeros(f, 4, 5, 1, -2, -40);
    assertZeros(x -> x - 3, 3, 3);
    assertThat(Zeros.of(x -> Math.cos(4 * x), 0)).hasSize(24);
  }

  @Test
  void theEndOfTheRealDomainCountsAsAZero() {
    assertZeros(x -> Math.sqrt(x + 2) + 1, 0, -2);
    assertZeros(x -> -Math.sqrt(3 - x) - 1, 0, 3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-300, -1.7, 0.02, 2.5, 2.6, 41})
  void twoZerosBetweenNeighbouringSamplesAreFoundByTheirDip(double place) {
    double gap = 1e-6 * Math.abs(place);
    assertZeros(x -> (x - place) * (x - place - gap), 0, place, place + gap);
    assertZeros(x -> (place - x) * (x - place - gap), 0, place, place + gap);
    assertZeros(x -> (x - place) * (x - place) + gap, 0);
    assertZeros(x -> (x - place) * (x - place), 0);
  }

  @Test
  void aFlatFunctionIsSampledOnceFinelyNearTheCentreAndCoarselyFarOut() {
    List<Double> samples = new ArrayList<>();
    assertZeros(
        x -> {
          samples.add(x);
          return 1 + 1e-12 * Math.sin(x);
        },
        0);
    List<Double> right = samples.stream().filter(x -> x > 0).toList();
    assertThat(samples).isSorted().hasSize(2 * right.size()).hasSizeLessThan(250);
    assertThat(right.get(0)).isLessThan(2e-15);
    assertThat(right.get(right.size() - 1)).isGreaterThan(1e42);
    for (int k = 1; k < right.size(); k++) {
      double x = right.get(k - 1);
      assertThat(right.get(k))
          .isLessThan(
              x > 0.25 && x < 8 ? x + 0.25 : x * (x > 1e15 ? 1000 : x > 1e-4 && x < 1e4 ? 1.5 : 8));
    }
  }
}
