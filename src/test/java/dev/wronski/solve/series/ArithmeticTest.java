package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.Scalars;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.LinearEquation;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Factored denominators and radii of convergence")
class ArithmeticTest {
  private static BigInteger product(Primes primes, int[] powers) {
    return IntStream.range(0, powers.length)
        .mapToObj(i -> primes.power(i, powers[i]))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "2^70", "9", "3^50*5^3*7", "65521^2", "2^20*65521", "15*1000003"})
  void aNumberIsTheProductOfThePrimesFound(String text) {
    BigInteger number = ((Rational) Formulas.read(text)).numerator();
    Primes primes = new Primes();
    int[] powers = primes.factor(number);
    assertThat(product(primes, powers)).isEqualTo(number);
    assertThat(IntStream.range(0, powers.length))
        .allMatch(i -> primes.power(i, 1).isProbablePrime(30));
  }

  @Test
  void multiplicitiesUpToTheirLimitsGiveTheGreatestCommonDivisor() {
    Random random = new Random(7);
    Primes primes = new Primes();
    int[] all =
        primes.factor(Rational.factorial(90).numerator().multiply(BigInteger.valueOf(65_521)));
    for (int trial = 0; trial < 60; trial++) {
      int[] limits = random.ints(all.length, 0, 4).toArray();
      BigInteger number =
          product(primes, random.ints(all.length, 0, 5).toArray())
              .multiply(new BigInteger(1 + random.nextInt(200), random).add(BigInteger.ONE));
      assertThat(product(primes, primes.multiplicities(number.negate(), limits)))
          .isEqualTo(number.gcd(product(primes, limits)));
    }
  }

  @Test
  void aDivisorWithLargePrimeFactorsIsLeftToOrdinaryFractions() {
    assertThatThrownBy(() -> new Primes().factor(BigInteger.valueOf(65_539L * 65_543)))
        .isInstanceOf(Scalars.OutsideException.class);
    Rational large = Rational.of(65_539L * 65_543);
    assertThat(SeriesExamplesTest.found(large + "y' = y", "0", 3).basis().get(0).coefficients())
        .containsExactly(List.of(ONE, large.reciprocal(), large.raise(-2).multiply(HALF)));
  }

  @Test
  void aFractionOfMoreThanFourHundredBitsIsNotReducedAgain() {
    FactoredFractions field = new FactoredFractions();
    assertThat(field.expression(field.of(TWO.raise(-399)))).isEqualTo(TWO.raise(-399));
    assertThat(field.expression(field.of(TWO.raise(-400)))).isInstanceOf(Product.class);
    assertThat(field.expression(field.inverse(field.of(Rational.of(-4, 6)))))
        .isEqualTo(Rational.of(-3, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = log(x + 3) y ¦ 0 ¦ at least 3.
          y' = cot(2x - 1) y ¦ 0 ¦ at least 1/2.
          y' = cot(x) y ¦ 10 ¦ at least 10 - 3π.
          y' = y/cos(x) ¦ -20 ¦ at least 13π/2 - 20.
          y' = y/sin(x) ¦ 0 ¦ at least π.
          y' = sec(3x + 3) y ¦ 0 ¦ at least 1 - π/6.
          y' = atan(x) y ¦ 2 ¦ at least sqrt(5).
          y' = asin(x/3) y ¦ 1 ¦ at least 2.
          y' = exp(1/(x - 4)) y ¦ 0 ¦ at least 4.
          y' = y/(x^3 - 2) ¦ 1 ¦ at least |polyroot([1, 0, 0, -2], 1) - 1|.
          y' = y/((x^2 + 9) (x - 2)) ¦ infinity ¦ converge for |x| > 3.
          y' = sin(x) exp(-x) (x + 1)^2 y ¦ 0 ¦ is infinite.
          y' = tan(x^2) y ¦ 0 ¦ in the complex plane.
          y' = tan(x + a) y ¦ 0 ¦ in the complex plane.
          y' = besselj(0, x) y ¦ 1 ¦ in the complex plane.
          y' = y/((x - a) (x - 1)) ¦ 0 ¦ in the complex plane.
          """)
  void theRadiusIsTheDistanceToTheNearestSingularPoint(String text, String about, String words) {
    Centre centre =
        about.equals("infinity") ? Centre.infinity(X) : Centre.at(X, Formulas.read(about));
    LinearEquation equation = LinearEquation.of(ProblemReader.read(text).problem()).orElseThrow();
    assertThat(Notation.TEXT.print(Convergence.of(equation, centre))).endsWith(words);
  }

  @Test
  void theUsualCentreIsThePointOfTheConditions() {
    assertThat(SeriesSolver.usualCentre(ProblemReader.read("y' = y, y(2) = 1").problem()))
        .isEqualTo(Centre.at(X, TWO));
    assertThat(SeriesSolver.usualCentre(ProblemReader.read("y' = y").problem()))
        .isEqualTo(Centre.at(X, ZERO));
  }

  @ParameterizedTest
  @CsvSource({"7, by exact algebra", "3000, modulo two primes"})
  void theVerificationSaysWhatItRestsOn(int terms, String words) {
    assertThat(
            Notation.TEXT.print(SeriesExamplesTest.found("y' = x^99 y", "0", terms).verification()))
        .contains(words);
  }
}
