package dev.wronski.solve.value;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Budget;
import dev.wronski.notation.ProblemReader;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.LinearEquation;
import dev.wronski.solve.DeadEndException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowTest {
  static Flow flow(String equation) {
    return Flow.of(LinearEquation.of(ProblemReader.read(equation).problem()).orElseThrow(), X);
  }

  static void assertEncloses(Complex computed, String exact, int precision) {
    Complex expected = new Evaluator(new Budget(Long.MAX_VALUE)).value(read(exact), precision + 99);
    assertThat(computed.re().overlaps(expected.re())).as("%s is %s", computed, expected).isTrue();
    assertThat(computed.accurateBits()).isGreaterThan(precision - 40L);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = x                   | 0    | 100  | 0 | 1 | 128  | sin(100)
          y'' + y = 0                   | pi   | 1/3  | 1 | 0 | 5000 | -sin(1/3 - pi)
          y'' + y = 0                   | pi   | pi   | 1 | 1 | 128  | 1
          y'' + pi^2 y = 0              | 0    | 1/5  | 0 | 0 | 3000 | cos(pi/5)
          (1 + x^2) y'' + 2x y' = 0     | 0    | -7   | 0 | 1 | 6000 | atan(-7)
          y' = y/x                      | 1    | 1/10^30 | 0 | 0 | 128 | 1/10^30
          y' = x^200 y                  | 0    | 1    | 0 | 0 | 128  | exp(1/201)
          y' = y tan x                  | 0    | 3/2  | 0 | 0 | 200  | 1/cos(3/2)
          y' = y sqrt(x) + y erf(x)     | 1    | 4    | 0 | 0 | 100  | exp(14/3 + 4erf(4) - erf(1) + (exp(-16) - exp(-1))/sqrt(pi))
          y' = y exp(-1000 (x - 5)^2)   | 4    | 6    | 0 | 0 | 64   | exp(sqrt(pi/1000) erf(sqrt(1000)))
          """)
  void transitionsEncloseClosedForms(
      String equation, String from, String to, int row, int column, int precision, String exact) {
    Complex[][] matrix = flow(equation).transition(read(from), read(to), precision);
    assertEncloses(matrix[row][column], exact, precision);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          x y'' + y' + x y = 0                    | 0  | 30  | 1 | besselj(0, 30)
          x^2 y'' + x y' + (x^2 - 1) y = 0        | 0  | -2  | 1 | 2 besselj(1, 2)
          x^2 y'' + x y' + (x^2 - 2) y = 0        | 0  | 2   | 1 | 2^sqrt(2) gamma(1 + sqrt(2)) besselj(sqrt(2), 2)
          (1 - x^2) y'' - 2x y' + 6y = 0          | 1  | 1/3 | 1 | -1/3
          y'' + cot(x) y' + 2y = 0                | pi | 1   | 1 | -cos(1)
          x^2 y'' - x y' + y = 0                  | 0  | 3   | 2 | 3 log(3)
          """)
  void boundedSolutionsAreFrobeniusSeries(
      String equation, String end, String to, int count, String last) {
    Complex[][] jets = flow(equation).boundedSolutions(read(end), read(to), 128);
    assertThat(jets[0]).hasSize(count);
    assertEncloses(jets[0][count - 1], last, 128);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          (x^2 - 2) y' = y  | 0  | 2 | very near x = 1.41421
          y' = y tan x      | 0  | 2 | very near x = 1.5708
          y' = y sqrt(x^2)  | -1 | 2 | very near x = 0
          x y' = y          | 1  | 0 | singular at x = 0
          y' = y log x      | -2 | -1 | not real
          """)
  void stopsAtASingularPoint(String equation, String from, String to, String words) {
    assertThatThrownBy(() -> flow(equation).transition(read(from), read(to), 64))
        .isInstanceOf(DeadEndException.class)
        .hasMessageContaining(words);
  }
}
