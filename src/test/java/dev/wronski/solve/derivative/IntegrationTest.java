package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.derivative.Calculus.assertSame;
import static dev.wronski.solve.derivative.Calculus.between;
import static dev.wronski.solve.derivative.Calculus.integral;
import static dev.wronski.solve.derivative.Calculus.publish;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Expr;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Integrals as derivatives of negative order")
class IntegrationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x^p ¦ 2 ¦ x^(p + 2)/((p + 1)*(p + 2)) ¦ FORMULA
          exp(k*x) ¦ 3 ¦ exp(k*x)/k^3 ¦ FORMULA
          x*exp(x) ¦ 1 ¦ (x - 1)*exp(x) ¦ FORMULA
          x^2*sin(x) ¦ 2 ¦ (6 - x^2)*sin(x) - 4*x*cos(x) ¦ FORMULA
          sin(a*x) ¦ 1 ¦ -cos(a*x)/a ¦ FORMULA
          1/((a*x + b)*(c*x + d)) ¦ 1 ¦ log(abs((a*x + b)/(c*x + d)))/(a*d - b*c) ¦ FORMULA
          1/(x^2 + 4) ¦ 1 ¦ atan(x/2)/2 ¦ FORMULA
          x^p*exp(a*x) ¦ 1 ¦ x^(p + 1)*exp(a*x)*hyper([1], [p + 2], -a*x)/(p + 1) ¦ FORMULA
          sqrt(a*x + b) ¦ 1 ¦ 2*(a*x + b)^(3/2)/(3*a) ¦ FORMULA
          log(x)^2 ¦ 1 ¦ x*log(x)^2 - 2*x*log(x) + 2*x ¦ SUBSTITUTION
          acos(x) ¦ 1 ¦ x*acos(x) - sqrt(1 - x^2) ¦ SUBSTITUTION
          atan(x) ¦ 1 ¦ x*atan(x) - log(x^2 + 1)/2 ¦ SUBSTITUTION
          tan(x) ¦ 1 ¦ -log(abs(cos(x))) ¦ GENERAL
          """)
  void findsTheKnownIntegrals(
      String f, int times, String known, CalculusResult.Source source, TestReporter reporter) {
    CalculusResult.Integral result = integral(read(f), IntegralRequest.indefinite(times));
    Expr computed = result.exact().orElseThrow();
    publish(
        reporter,
        formula(f) + (times == 1 ? ": integral" : ": " + times + "-fold integral"),
        formula(known),
        formula(computed),
        result.evidence());
    assertSame(computed, read(known));
    assertThat(result.source()).isEqualTo(source);
  }

  @ParameterizedTest
  @CsvSource({"sin(sin(x)), 0.43060610312069060491", "exp(sin(x)), 1.6318696084180513481"})
  void sumsTheSeriesForAComposition(String f, String known, TestReporter reporter) {
    CalculusResult.Integral full = integral(read(f), between("0", "1", 1, OptionalInt.empty()));
    publish(
        reporter,
        formula(f) + ": integral from 0 to 1",
        known,
        full.decimal().orElseThrow(),
        full.evidence());
    assertThat(full.decimal()).contains(known);
    for (int order : new int[] {0, 1, 5, 14}) {
      CalculusResult.Integral cut = integral(read(f), between("0", "1", 1, OptionalInt.of(order)));
      BigDecimal bound = new BigDecimal(cut.errorBound().orElseThrow());
      assertThat(new BigDecimal(cut.decimal().orElseThrow()).subtract(new BigDecimal(known)).abs())
          .isLessThanOrEqualTo(bound);
      if (order == 14) {
        assertThat(bound).isLessThan(new BigDecimal("1e-14"));
        publish(
            reporter,
            formula(f) + ": integral from 0 to 1, error of the series up to k = 14",
            "below 1e-14",
            "at most " + cut.errorBound().orElseThrow(),
            cut.evidence());
      }
    }
  }

  @Test
  void givesAPartialSumForAnIndefiniteComposition() {
    CalculusResult.Integral result =
        integral(read("exp(sin(x))"), new IntegralRequest(1, Optional.empty(), OptionalInt.of(1)));
    assertSame(result.exact().orElseThrow(), read("exp(sin(x))*(x + 1 - cos(x) - x*sin(x))"));
    assertThat(Notation.PLAIN.print(result.remarks().get(0))).contains("truncation error");
  }

  @ParameterizedTest
  @CsvSource({
    "exp(x)/x, 1, 1 + 1/x + 2/x^2 + 6/x^3",
    "exp(q*x)/x^2, 2, 1 + 4/(q*x) + 18/(q^2*x^2) + 96/(q^3*x^3)",
    "exp(q*x)/x^m, 1, 1 + m/(q*x)"
  })
  void labelsADivergentSeries(String f, int times, String start, TestReporter reporter) {
    CalculusResult.Integral result = integral(read(f), IntegralRequest.indefinite(times));
    String remark = Notation.PLAIN.print(result.remarks().get(1));
    // The remark is given only if its terms differentiate back exactly, as far as they go.
    publish(
        reporter,
        formula(f) + ": Leibniz's series at n = −" + times,
        "shown as divergent, with the factor " + formula(start) + " + …",
        remark.replaceFirst(
            ".*(a divergent asymptotic series, which begins )(.*?)\\. It .*", "$1\\$$2\\$"),
        Evidence.PROVED);
    assertThat(remark).contains("divergent asymptotic series", start);
  }

  @ParameterizedTest
  @CsvSource({
    "1/x, -2, -1, 1, -log(2)", "log(x), 0, 1, 1, -1", "log(x), 0, 1, 2, -3/4",
    "1/sqrt(x), 0, 1, 1, 2", "sqrt(1 - x^2), -1, 1, 1, pi/2", "1/(1 + x^2), 1, 0, 1, -pi/4",
    "x*sin(x), 0, b, 1, sin(b) - b*cos(b)", "exp(x), 0, 1, 3, e - 5/2"
  })
  void findsDefiniteIntegrals(String f, String from, String to, int times, String known) {
    assertSame(
        integral(read(f), between(from, to, times, OptionalInt.empty())).exact().orElseThrow(),
        read(known));
  }

  @ParameterizedTest
  @CsvSource({
    "1/x, -1, 1, pole",
    "1/x^2, -1, 2, pole",
    "tan(x), 0, 2, pole",
    "1/(x^2 - 2), 0, 2, pole",
    "1/(x - 10^(-20)), 0, 1, pole",
    "1/(x - 10^(-40)), 0, 1, pole",
    "sqrt(x), -1, 1, not real",
    "1/x, 0, 1, diverge",
    "log(x)/x, 0, 1, diverge",
    "1/(x - a), 0, 1, parameters"
  })
  void refusesWhatMayNotExist(String f, String from, String to, String reason) {
    CalculusResult result =
        Calculus.WRONSKI.integrate(read(f), X, between(from, to, 1, OptionalInt.empty()));
    assertThat(Notation.PLAIN.print(((CalculusResult.NotFound) result).reason())).contains(reason);
  }

  @Test
  void refusesAnAntiderivativeThatJumps() {
    Expr jumping = read("2*atan(tan(x/2)/sqrt(3))/sqrt(3)");
    assertThatThrownBy(
            () -> DefiniteIntegral.of(read("1/(2 + cos(x))"), jumping, X, 1, ZERO, read("2*pi")))
        .isInstanceOf(NoFormulaException.class);
  }
}
