package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Sums of divergent series")
class SummationTest {
  private static List<Summation> sums(String problem, boolean atInfinity, String point) {
    return Summation.of(
        ProblemReader.read(problem).problem(),
        new Transseries.Request(atInfinity, 2, 1),
        read(point));
  }

  private static Approximate number(String constant) {
    return Approximate.of(read(constant)).orElseThrow();
  }

  private static void assertIs(Approximate computed, String expected) {
    Approximate exact = number(expected);
    assertThat(List.of(computed.re() - exact.re(), computed.im() - exact.im()))
        .as("%s is %s", computed, expected)
        .allMatch(gap -> Math.abs(gap) <= 1e-13 * Math.hypot(exact.re(), exact.im()));
  }

  @Test
  void arithmeticInDoublesIsThatOfComplexNumbers() {
    Approximate z = new Approximate(2, 3);
    Approximate w = new Approximate(-5, 7);
    assertIs(z.plus(w), "-3 + 10i");
    assertIs(z.times(w), "-31 - i");
    assertIs(w.times(2), "-10 + 14i");
    assertIs(z.exp(), "exp(2 + 3i)");
    assertIs(w.log(), "log(-5 + 7i)");
    assertIs(w.pow(Rational.of(2, 3)), "(-5 + 7i)^(2/3)");
    assertThat(z.distance(new Approximate(5, -1))).isEqualTo(5);
    assertThat(Stream.of("a", "1/(sin(1)^2 + cos(1)^2 - 1)"))
        .allMatch(constant -> Approximate.of(read(constant)).isEmpty());
  }

  @Test
  void truncationStopsAtTheLeastTermsWhichEstimateTheError() {
    // The terms (k - 1)! xᵏ are least for k = 10 and 11.
    Summation sum = sums("x^2 y' + y = x", false, "1/10").get(0);
    Summation.Value truncated = sum.truncated().orElseThrow();
    assertThat(truncated.terms()).isEqualTo(9);
    assertThat(truncated.errorEstimate()).isCloseTo(2 * 362_880e-10, within(1e-14));
    assertThat(truncated.value().re()).isCloseTo(0.091581920, within(1e-14));
    assertThat(sum.note()).isEmpty();
    assertThat(Notation.TEXT.print(sum.series())).isEqualTo("x - x^2 + ...");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x^2 y' + y = x | false | i/2 | -exp(-2i) (Ei(2i) - i pi)
          y' - 2x y = -1 | true | 3 | sqrt(pi) exp(9) erfc(3)/2
          y' - y = -1/sqrt(x) | true | 4 | sqrt(pi) exp(4) erfc(2)
          """)
  void aBorelSumIsTheIntegralThatTheSeriesExpands(
      String problem, boolean atInfinity, String point, String exact) {
    Summation.Value sum = sums(problem, atInfinity, point).get(0).borel().orElseThrow();
    assertThat(sum.value().distance(number(exact))).isLessThan(sum.errorEstimate());
    assertThat(sum.errorEstimate()).isLessThan(1e-9);
    assertThat(sum.terms()).isEqualTo(41);
  }

  @Test
  void withFewTermsTheErrorEstimateIsTheDistanceToLowerApproximants() {
    // B(w) = 1/(1 + w) is its own approximant [1/1], and the approximant [0/0] is 1.
    Summation.Value sum =
        new BorelPade(List.of(ONE, MINUS_ONE, TWO), ONE).at(new Approximate(1, 0));
    assertIs(sum.value(), "-e Ei(-1)");
    assertThat(sum.errorEstimate()).isCloseTo(2 * (1 - sum.value().re()), within(1e-12));
  }

  @Test
  void anApproximantNeedsNoFirstPivotAndIsExactForARationalTransform() {
    // B(w) = 1/(1 + w²), whose Laplace transform at 1 is Ci(1) sin 1 + (π/2 - Si(1)) cos 1.
    List<Expr> series =
        IntStream.range(0, 11)
            .<Expr>mapToObj(
                j -> j % 2 == 1 ? ZERO : Rational.factorial(j).multiply(MINUS_ONE.raise(j / 2)))
            .toList();
    Summation.Value sum = new BorelPade(series, ONE).at(new Approximate(1, 0));
    assertIs(sum.value(), "Ci(1) sin(1) + (pi/2 - Si(1)) cos(1)");
    assertThat(sum.errorEstimate()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y' + y = x^2 | true | 3 | The sum is finite.
          y' = (1 + 2/x) y | true | 3 | The sum is finite.
          y' = y | true | 1000 | Its value is beyond the range of floating point.
          y' + y = a/x | true | 3 | It has parameters or free constants.
          y' = (1 + a/x) y | true | 3 | It has parameters or free constants.
          x y' = 2y + x + x^2 | false | 1 | Too few of its terms are known.
          x^2 y' + y = x | false | -1/2 | The point is on a Stokes line
          y' + y = 1/x | true | 3 | The point is on a Stokes line
          x y' + y + x y = x | false | 1 | No Borel sum is given: that needs all additions
          y' = sin(y) | true | 3 | Enough terms for a sum could not be found.
          """)
  void aMissingSumIsExplained(String problem, boolean atInfinity, String point, String note) {
    Summation sum = sums(problem, atInfinity, point).get(0);
    assertThat(sum.note()).startsWith(note);
    assertThat(sum.borel()).isEmpty();
  }

  @Test
  void aFiniteSumHasOnlyARoundingErrorThatGrowsWithItsExponent() {
    Summation.Value polynomial = sums("y' + y = x^2", true, "3").get(0).truncated().orElseThrow();
    assertIs(polynomial.value(), "5");
    assertThat(polynomial.errorEstimate()).isBetween(1e-15, 1e-13);
    Summation.Value large = sums("y' = (1 + 2/x) y", true, "90").get(0).truncated().orElseThrow();
    assertIs(large.value(), "8100 exp(90)");
    assertThat(large.errorEstimate() / large.value().abs()).isBetween(1e-13, 1e-12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1/10^6", "10^6", "a"})
  void thePointMustBeANumberOfModerateSize(String point) {
    assertThatThrownBy(() -> sums("y' = y", true, point)).hasMessageContaining("between 10^-6");
  }

  @Test
  void aFamilyStatesTheOrderOfItsResidualAndHasAllItsTerms() {
    Transseries.Family family = TransseriesTest.found("y' = y^2 - x", true, 5, 3).families().get(0);
    Transseries.Addition addition = family.additions().get(0);
    assertThat(List.of(family.phi(), addition.rate()))
        .allMatch(series -> series.terms().size() == 5);
    assertThat(addition.powers()).hasSize(2).allMatch(series -> series.terms().size() == 5);
    assertThat(addition.residuals()).hasSize(4).startsWith(family.residual());
    // The sixth term of φ is in x^-7, and it is multiplied by 2φ.
    assertThat(family.residual()).isGreaterThanOrEqualTo(Rational.of(13, 2));
  }
}
