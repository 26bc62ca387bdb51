package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.verify.Given.branches;
import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.series.Centre;
import dev.wronski.algebra.series.ExactScalars;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.algebra.series.Shape;
import dev.wronski.notation.Notation;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Reading a student's series")
class SeriesAnswerTest {
  private static SeriesAnswer answer(String problem, String answer) {
    return new SeriesAnswer(problem(problem), branches(problem, answer).get(0).right());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          1 + x + ... ¦ 0
          1 + O((x - 2)^2) ¦ 2
          1 + (x - 2) + (x - 2)^2 + ... ¦ 2
          1 + (2x + 1)^2 + ... ¦ -1/2
          1 + ln(x - 3) + ... ¦ 3
          1 + |x - 3|^(1/2) + ... ¦ 3
          1 + O(x - 2) ¦ 2
          x + 1 + ... ¦ 0
          C(1 + (x - 2)^2 + 3) + ... ¦ 2
          # A bare bracket may be a power of x + 1, or the first two terms about 0.
          C(1 + x) + ... ¦ -1, 0
          1 + (x - 2) + ... ¦ 2, 0
          C(1 + (x - 2) + (x - 2)^2) + ... ¦ 2
          A(1 + (x - 2) + ...) + B(x + x^2 + ...) ¦ 0
          # Falling powers show infinity only once they are below 0.
          1 + 1/x + ... ¦ infinity
          x^2 + O(1/x) ¦ infinity
          C(1 + 1/x + ...) + ... ¦ infinity
          C(x + 1 + 1/x^2) + ... ¦ infinity
          x^2 + x^3/x^4 + ... ¦ infinity
          1/x^2 + 1/x + ... ¦ 0
          1/x + ln(x) + ... ¦ 0
          x + x ln(x) + ... ¦ 0
          x + x ln(x)^a + ... ¦ 0
          x^2 + 2x^2 + ... ¦ 0
          (1 + x^2 + ...) x + x^2 + ... ¦ 0
          # Without a power of x, the condition's point.
          1 + ... ¦ 5
          """)
  void theCentreIsReadFromTheLastTerm(String series, String centres) {
    assertThat(answer("y' = a, y(5) = 0", series).centres)
        .map(centre -> centre.point().map(Notation.TEXT::print).orElse("infinity"))
        .containsExactly(centres.split(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x^2 + x + ... ¦ in which direction
          x + ln(x) + ... ¦ in which direction
          1/x + ... ¦ in which direction
          1 + 1/(x - 1) + ... ¦ in which direction
          1 + ... ¦ about which one point
          1 + (x - C)^2 + ... ¦ about which one point
          A(1 + x^2 + ...) + B(1 + (x - 1)^2 + ...) ¦ about which one point
          1 + ... + x^n ¦ not a general term
          """)
  void aSeriesThatDoesNotShowWhatItClaimsIsRefused(String series, String words) {
    assertThatThrownBy(() -> answer("y' = 0", series))
        .isInstanceOf(NoSeriesException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          1 + x^2 + ... ¦ 0 ¦ 0 ¦ 3
          1 + x^2 + 0x^3 + ... ¦ 0 ¦ 0 ¦ 3
          1 + x^2 + sin x + ... ¦ 0 ¦ 0 ¦ 3
          1 + ((x + 1)^2 - x^2) + ... ¦ 0 ¦ 0 ¦ 2
          1 + x + O(x^4) ¦ 0 ¦ 0 ¦ 4
          1 + x + o(x^4) ¦ 0 ¦ 0 ¦ 5
          1 + ... + O(x^4) ¦ 0 ¦ 0 ¦ 1
          x^2 (1 + x + ...) ¦ 0 ¦ 0 ¦ 4
          1 + x + O(x^500) ¦ 0 ¦ 0 ¦ 500
          # Other families of powers are cut at the same exponent.
          1 + x + O(x^3) ¦ 1/2 ¦ 0 ¦ 3
          1 + x + x^3 + ... ¦ 1/2 ¦ 0 ¦ 3
          1 + O(x^(5/2)) ¦ 0 ¦ 0 ¦ 3
          (1 + x + ...) + sqrt(x)(1 + x^4 + ...) ¦ 1/2 ¦ 0 ¦ 5
          (1 + x + ...) + sqrt(x)(1 + x^4 + ...) ¦ 1/2 ¦ 1 ¦ 5
          # Each power of the logarithm has its own cut.
          (1 + x^4 + ...) ln x + x + x^2 + ... ¦ 0 ¦ 1 ¦ 5
          (1 + x^4 + ...) ln x + x + x^2 + ... ¦ 0 ¦ 0 ¦ 3
          """)
  void aRemainderClaimsThePowersBeforeIt(String series, String exponent, int log, int bound) {
    SeriesClaim claim =
        SeriesClaim.of(
            answer("y' = 0, y(0) = 0", series),
            Centre.at(X, ZERO),
            whole -> whole,
            new ExactScalars());
    assertThat(claim.bound(new Shape(exact(exponent), log))).isEqualTo(bound);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          2 ¦ 2
          5/2 ¦ 3
          7/3 ¦ 3
          -7/3 ¦ -2
          2 + i ¦ 2
          sqrt(2) ¦ 2
          """)
  void theCeilingOfAnExponentIsThatOfItsRealPart(String exponent, int ceiling) {
    assertThat(SeriesConstants.ceiling(exact(exponent))).isEqualTo(ceiling);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a - b", "a + b - 2c", "sqrt(2) - 1.41421356"})
  void aCoefficientThatIsNotZeroForAllLettersIsNotZero(String coefficient) {
    assertThat(SeriesConstants.isZero(exact(coefficient))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"arctan(1/2) + arctan(1/3) - pi/4", "1/(arctan(1/2) + arctan(1/3) - pi/4)"})
  void aCoefficientThatCannotBeToldFromZeroIsNotGuessed(String coefficient) {
    assertThatThrownBy(() -> SeriesConstants.isZero(exact(coefficient)))
        .isInstanceOf(LimitExceededException.class);
  }
}
