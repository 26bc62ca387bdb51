package dev.wronski.numeric;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Enclosures of integrals and sums")
class IntegralsAndSumsTest {
  private static final int BITS = 96;
  private static final int TERMS = 3;
  private static final Rational PLACE = Rational.of(7, 10);

  private static Series enclosed(Expr function) {
    return new Evaluator(new Budget(1_500_000))
        .at(Map.of(X, Series.variable(Complex.of(PLACE, BITS))), TERMS, BITS, node -> false)
        .of(function);
  }

  private static double estimated(Expr function) {
    return Estimate.of(function, X, Map.of(), new Budget(1_000_000))
        .applyAsDouble(PLACE.doubleValue());
  }

  @DisplayName("The Taylor coefficients are those of the closed form, and are tight")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          integrate(exp(-s^2), s, 0, x) | sqrt(pi) erf(x)/2
          integrate(sin(x - s) s, s, 0, x) | x - sin(x)
          integrate(exp(x s), s, x^2, -1) | (exp(-x) - exp(x^3))/x
          integrate(1/s, s, 100, x) | log(x/100)
          integrate(1/(1 + 25 s^2), s, -3, x) | (atan(5x) + atan(15))/5
          integrate(cos(s) exp(integrate(cos(r), r, 0, s)), s, 0, x) | exp(sin(x)) - 1
          integrate(heaviside(s - 1/3) log(3s), s, -1, x) | x log(3x) - x + 1/3
          integrate(abs(x - s), s, 0, 1) | x^2 - x + 1/2
          integrate(floor(3s), s, 0, x) | 2x - 1
          integrate(abs(cos(3s)), s, 0, x) | (2 - sin(3x))/3
          integrate(s^(1/3), s, -1, -x) | 3(x^(4/3) - 1)/4
          integrate(sin(s)/s, s, 0, x) | Si(x)
          integrate((1 - cos(s))/s^2, s, 0, x) | Si(x) - (1 - cos(x))/x
          integrate(log(s), s, 0, x) | x log(x) - x
          integrate(s/sqrt(x - s), s, 0, x) | 4 x^(3/2)/3
          integrate(1/sqrt(1 - s^2), s, x, 1) | acos(x)
          integrate(exp(-x s) sin(s), s, 0, infinity) | 1/(1 + x^2)
          integrate(exp(-x s)/sqrt(s), s, 0, infinity) | sqrt(pi/x)
          integrate(exp(-s^2), s, -infinity, x) | sqrt(pi) (1 + erf(x))/2
          integrate(1/(x^2 + s^2), s, 0, infinity) | pi/(2x)
          sum(n x^n, n, 1, 3) | x + 2x^2 + 3x^3
          sum((20x)^n/gamma(n + 1), n, 0, infinity) | exp(20x)
          sum(n x^(n - 1), n, 0, infinity) | 1/(1 - x)^2
          sum((-1)^n x^(2n + 1)/(2n + 1), n, 0, infinity) | atan(x)
          sum((-1)^n (x/2)^(2n)/gamma(n + 1)^2, n, 0, infinity) | besselj(0, x)
          sum(gamma(2n + 1) (x/8)^n/gamma(n + 1)^2, n, 0, infinity) | 1/sqrt(1 - x/2)
          sum((x/2)^n/(gamma(n + 1) gamma(3/2 - n)), n, 0, infinity) | 2 sqrt(1 + x/2)/sqrt(pi)
          sum((2^n + (-1)^n) x^n/gamma(n), n, 0, infinity) | 2x exp(2x) - x exp(-x)
          sum(sum(1/k, k, 1, n) (x/2)^n, n, 1, infinity) | log(1 - x/2)/(x/2 - 1)
          sum(sin(n x)/2^n, n, 1, infinity) | 2 sin(x)/(5 - 4 cos(x))
          """)
  void agreesWithTheClosedForm(String typed, String closed) {
    Series found = enclosed(read(typed));
    Series expected = enclosed(read(closed));
    for (int k = 0; k < TERMS; k++) {
      Complex gap = found.coefficient(k).subtract(expected.coefficient(k), BITS);
      assertThat(gap.containsZero()).as("the gap %s at power %d holds 0", gap, k).isTrue();
      assertThat(gap.magnitude()).as("the width at power %d", k).isLessThan(-BITS / 2);
    }
    assertThat(found.isReal()).isTrue();
    double value = expected.value().re().doubleValue();
    assertThat(estimated(read(typed))).isCloseTo(value, within(1e-7 * Math.abs(value)));
  }

  @DisplayName("What diverges, or is not a function, gets no value")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "integrate(1/s, s, 0, x)",
        "integrate(1/s, s, -1, x)",
        "integrate(1/(s - 1/2)^2, s, 0, x)",
        "integrate(1/s, s, x, infinity)",
        "integrate(sin(s), s, x, infinity)",
        "integrate(dirac(s - 1/2), s, 0, x)",
        "sum((2x)^n, n, 0, infinity)",
        "sum(gamma(n + 1) (x/1000)^n, n, 0, infinity)",
        "sum(x/n, n, 1, infinity)",
        "sum(x^n/n, n, 0, infinity)",
        "sum(1, n, 0, x)"
      })
  void refusesWhatHasNoValue(String typed) {
    assertThatThrownBy(() -> enclosed(read(typed))).isInstanceOf(IndeterminateException.class);
  }

  @Test
  void aSlowSumGetsAWideEnclosure() {
    Complex gap = enclosed(read("sum(1/n^4, n, 1, infinity) - pi^4/90")).value();
    assertThat(gap.containsZero()).isTrue();
    assertThat(gap.magnitude()).isBetween(-40L, -15L);
  }

  @Test
  void aLateTermIsNotOverlooked() {
    Expr spoiled = read("sum(heaviside(n - 1/2 - 3000) 100^n x^n/gamma(n + 1), n, 0, infinity)");
    assertThatThrownBy(() -> StepValues.sign(enclosed(spoiled).value()))
        .isInstanceOf(IndeterminateException.class);
  }

  @Test
  void aPieceMayBeUndefinedWhereItsStepIsZero() {
    Expr piece = read("1 + (heaviside(x - 1) - heaviside(x - 2)) log(x - 1)");
    assertThat(enclosed(piece).value()).isEqualTo(Complex.ONE);
    assertThat(enclosed(read("(1 + sign(x - 1)) log(x - 1)")).value()).isEqualTo(Complex.ZERO);
    assertThat(estimated(piece)).isEqualTo(1);
    assertThat(lazily(piece).coefficient(1)).isEqualTo(Ball.ZERO);
  }

  @Test
  void theLazyExpansionOfAnIntegralIsThatOfItsClosedForm() {
    TaylorSeries found = lazily(read("integrate(exp(x - s) s, s, 0, x)"));
    TaylorSeries expected = lazily(read("exp(x) - x - 1"));
    for (int k = 0; k < 8; k++) {
      assertThat(found.coefficient(k).overlaps(expected.coefficient(k))).isTrue();
      assertThat(found.coefficient(k).accurateBits()).isGreaterThan(BITS / 2);
    }
  }

  private static TaylorSeries lazily(Expr function) {
    return new TaylorExpansion(
            Map.of(X, TaylorSeries.variable(Ball.of(PLACE, BITS))),
            new Evaluator(new Budget(1_000_000)),
            BITS)
        .of(function);
  }
}
