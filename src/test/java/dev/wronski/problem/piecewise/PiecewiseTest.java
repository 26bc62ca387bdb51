package dev.wronski.problem.piecewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PiecewiseTest {
  private static NumberLine fromZero() {
    return NumberLine.of(Symbol.of("x")).on(Interval.above(Rational.ZERO));
  }

  private static String steps(Piecewise function) {
    return Notation.PLAIN.print(function.asSteps());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          heaviside(1 - x); 1 - heaviside(x - 1)
          x*heaviside(x - 1)*heaviside(2 - x); x*heaviside(x - 1) - x*heaviside(x - 2)
          abs(x - 2); 2 - x + (2*x - 4)*heaviside(x - 2)
          sign(x^2 - 2); -1 + 2*heaviside(x - sqrt(2))
          heaviside(exp(x) - 2); heaviside(x - log(2))
          sign(abs(x - 2) - 1); 1 - 2*heaviside(x - 1) + 2*heaviside(x - 3)
          x*dirac(2*x - 1); dirac(x - 1/2)/4
          x^2*diracprime(1, x - 1); -2*dirac(x - 1) + diracprime(1, x - 1)
          dirac(x)*heaviside(x) + dirac(x + 1); dirac(x)
          heaviside(x - a) - heaviside(x - b); heaviside(x - a) - heaviside(x - b)
          sum(heaviside(x - n), n, 1, 2); heaviside(x - 1) + heaviside(x - 2)
          """)
  void aFormulaIsCutAtItsExactJunctions(String typed, String expected) {
    assertThat(steps(Piecewise.of(Formulas.asTyped(typed), fromZero()))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x - floor(x); 1; x
          (-1)^floor(x); 2; 1 - 2*heaviside(x - 1)
          sign(sin(x)); 2*pi; 1 - 2*heaviside(x - pi)
          abs(sin(2*x)); pi/2; sin(2*x)
          max(sin(x), 0); 2*pi; sin(x) - sin(x)*heaviside(x - pi)
          1 + 2*sum((-1)^n*heaviside(x - n*pi), n, 1, infinity); 2*pi; 1 - 2*heaviside(x - pi)
          sum(dirac(x - n), n, 0, infinity); 1; dirac(x)
          x - a*floor(x/a); a; x
          """)
  void aPeriodicFunctionIsRecognised(String typed, String period, String onePeriod) {
    Periodic wave = Periodic.of(Formulas.asTyped(typed), fromZero()).orElseThrow();
    assertThat(Notation.PLAIN.print(wave.period())).isEqualTo(period);
    assertThat(steps(wave.onePeriod())).isEqualTo(onePeriod);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "floor(x)",
        "x*sign(sin(x))",
        "sum(dirac(x - n), n, 1, infinity)",
        "abs(sin(x)) + heaviside(x - 1000)"
      })
  void whatOnlyRecursIsNotPeriodic(String typed) {
    assertThat(Periodic.of(Formulas.asTyped(typed), fromZero())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          floor(x); infinitely many junctions
          heaviside(x - cos(x)); could not be found exactly
          dirac(x - 1)^2; has no meaning
          dirac((x - 1)^2); straight through zero
          sum(sum(heaviside(x - n - k), n, 1, 99), k, 1, 99); more than 1000 terms
          dirac(x - 1)*heaviside(x - 1); jumps at the same place
          """)
  void whatCannotBeCutSaysWhy(String typed, String why) {
    assertThatThrownBy(() -> Piecewise.of(Formulas.asTyped(typed), fromZero()))
        .isInstanceOf(LimitExceededException.class)
        .hasMessageContaining(why);
  }

  @Test
  void anOrderThatLettersLeaveOpenIsAssumedAndKept() {
    NumberLine line = fromZero();
    Piecewise.of(Formulas.asTyped("heaviside(x - a) - heaviside(x - b)"), line);
    assertThat(line.assumed())
        .map(assumption -> Notation.PLAIN.print(assumption.quantity()))
        .containsExactly("a", "b", "b - a");
  }
}
