package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.derivative.Calculus.assertSame;
import static dev.wronski.solve.derivative.Calculus.derivative;
import static dev.wronski.solve.derivative.Calculus.differentiated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Complex;
import dev.wronski.verify.identity.DerivativeComparison;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Formulas for the n-th derivative")
class DifferentiationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          x^p ¦ gamma(p + 1)*x^(p - n)/gamma(p - n + 1) ¦ NORMAL
          exp(k*x) ¦ k^n*exp(k*x) ¦ NORMAL
          x*exp(x) ¦ (x + n)*exp(x) ¦ NORMAL
          sin(a*x) ¦ a^n*sin(a*x + n*pi/2) ¦ NORMAL
          1/((a*x + b)*(c*x + d)) ¦ (-1)^n*gamma(n + 1)*((a/(a*x + b))^(n + 1) - (c/(c*x + d))^(n + 1))/(a*d - b*c) ¦ LOGARITHMIC
          x^p*exp(a*x) ¦ gamma(p + 1)*x^(p - n)*exp(a*x)*hyper([-n], [p - n + 1], -a*x)/gamma(p - n + 1) ¦ NORMAL
          log(x) ¦ (-1)^(n - 1)*gamma(n)/x^n ¦ SINGULAR
          """)
  void findsTheKnownFormulas(String f, String known, Regularity regularity, TestReporter reporter) {
    CalculusResult.Derivative result = derivative(read(f));
    NthDerivative formula = result.formula();
    Calculus.publish(
        reporter,
        formula(f) + ": n-th derivative",
        formula(known),
        formula(formula.closed()),
        result.evidence());
    for (int n = formula.from(); n <= 4; n++) {
      assertSame(formula.at(n), read(known).substitute(Symbol.of("n"), Rational.of(n)));
    }
    assertThat(result.regularity()).isEqualTo(regularity);
  }

  @Test
  void theRootOfALineAgreesWithItsHypergeometricForm(TestReporter reporter) {
    String known = "sqrt(b)*x^(-n)*hyper([-1/2, 1], [1 - n], -a*x/b)/gamma(1 - n)";
    Map<Expr, Expr> values = Map.of(Symbol.of("a"), TWO, Symbol.of("b"), Rational.of(3));
    CalculusResult.Derivative result = derivative(read("sqrt(a*x + b)"));
    Calculus.publish(
        reporter,
        "$sqrt(a*x + b)$: n-th derivative, compared at n = −s for s = 0 … 3, up to a polynomial of"
            + " degree below s",
        formula(known),
        formula(result.formula().closed()),
        result.evidence());
    Symbol n = result.formula().n();
    for (int s = 0; s <= 3; s++) {
      Expr ours = result.formula().closed().substitute(n, Rational.of(-s));
      Expr gap = ours.minus(read(known).substitute(n, Rational.of(-s))).substitute(values);
      assertSame(differentiated(gap, s), ZERO);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^3 + 2*x + 5",
        "x^2*log(x)",
        "log(x)^2",
        "atan(2*x)",
        "x/(x^2 + x + 1)^2",
        "1/(x^2 - 2)^2",
        "1/(x^2 + a^2)",
        "exp(a*x)*cos(b*x + 1)",
        "exp(-x)*sin(x)^3",
        "exp(x)/x^2",
        "exp(x)*log(x)*sqrt(x)",
        "x^n",
        "0"
      })
  void holdsBeyondTheOrdersThatConfirmedIt(String text) {
    Expr f = read(text);
    Rational point = Rational.of(2, 7);
    Complex direct = Formulas.series(f, point, 13).orElseThrow().jet(12, 256).get(12);
    Complex computed = Formulas.value(derivative(f).formula().at(12), point).orElseThrow();
    assertThat(Formulas.agree(computed, direct)).isTrue();
  }

  @Test
  void namesTheFactorThatHasNoFormula() {
    CalculusResult result = Calculus.WRONSKI.derivative(read("x*tan(x)"), X);
    assertThat(Notation.PLAIN.print(((CalculusResult.NotFound) result).reason()))
        .contains("tan(x)");
  }

  @Test
  void theSamplesRejectAWrongDerivative() {
    assertThat(new DerivativeComparison(X).agree(read("sqrt(x^2)"), 1, ONE)).isFalse();
    assertThat(new DerivativeComparison(X).agree(read("sqrt(a^2)*x"), 1, read("a"))).isFalse();
    assertThat(new DerivativeComparison(X).agree(read("x^2 + x/10^30"), 1, read("2*x"))).isFalse();
  }
}
