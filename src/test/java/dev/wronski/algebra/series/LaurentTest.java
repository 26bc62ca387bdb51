package dev.wronski.algebra.series;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.numeric.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LaurentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          sin(x)/x       ¦ 0        ¦  0 ¦ [1, 0, -1/6, 0]
          cot(x)         ¦ 0        ¦ -1 ¦ [1, 0, -1/3, 0, -1/45]
          1/(exp(x) - 1) ¦ 0        ¦ -1 ¦ [1, -1/2, 1/12, 0, -1/720]
          tan(x)         ¦ pi/2     ¦ -1 ¦ [-1, 0, 1/3, 0, 1/45]
          LambertW(x)    ¦ 0        ¦  0 ¦ [0, 1, -1, 3/2]
          Si(x)          ¦ 0        ¦  0 ¦ [0, 1, 0, -1/18]
          besselj(1, x)  ¦ 0        ¦  0 ¦ [0, 1/2, 0, -1/16]
          x^2/(x - 1)    ¦ infinity ¦ -1 ¦ [1, 1, 1, 1, 1]
          exp(1/x)       ¦ infinity ¦  0 ¦ [1, 1, 1/2, 1/6]
          """)
  void hasTheCoefficientsOfTheTables(String text, String point, int lowest, String coefficients) {
    Centre centre = point.equals("infinity") ? Centre.infinity(X) : Centre.at(X, read(point));
    Laurent series = Laurent.of(read(text), centre, 3);
    assertThat(series.lowestPower()).isEqualTo(lowest);
    assertThat(series.coefficients()).hasToString(coefficients);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exp(sin(x))/(1 + x^2)",
        "x^x",
        "(x - 2)^(1/3)",
        "sqrt(1 + x) log(2 + x)",
        "asin(x) atan(x)",
        "tanh(x) sec(x)",
        "erf(x) + abs(x - 1)",
        "airyai(x)",
        "(1 + a x)^b"
      })
  void agreesWithBallArithmetic(String text) {
    Laurent exact = Laurent.of(read(text), Centre.at(X, Rational.HALF), 4);
    Series balls = Formulas.series(read(text), Rational.HALF, 5).orElseThrow();
    for (int k = 0; k <= 4; k++) {
      assertThat(
              Formulas.agree(
                  Formulas.value(exact.coefficient(k), ZERO).orElseThrow(), balls.coefficient(k)))
          .as("power " + k)
          .isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x)",
        "sqrt(x^2)",
        "log(x)",
        "abs(x)",
        "exp(1/x)",
        "besselj(1/2, x)",
        "asin(1 - x)",
        "1/(sin(x)^2 + cos(x)^2 - 1)"
      })
  void refusesWhatHasNoLaurentSeries(String text) {
    assertThatThrownBy(() -> Laurent.of(read(text), Centre.at(X, ZERO), 3))
        .isInstanceOf(NoSeriesException.class);
  }
}
