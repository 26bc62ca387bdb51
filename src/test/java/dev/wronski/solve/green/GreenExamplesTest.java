package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Reason;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The misprints in the published account of Green's functions, and its figures for the error. */
class GreenExamplesTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));
  private static final Symbol M = Symbol.of("m");
  private static final String PUBLISHED_G = "x^m*(xi^m - xi^(-m))/(2*m)";

  @Test
  void thePrintedLineMissesTheEndValues(TestReporter reporter) {
    String printed = "(B - A)*(x - a)/(b - a)";
    String right = "A + " + printed;
    Examples.misprint(
        reporter,
        "The line subtracted for y(a) = A, y(b) = B",
        formula(printed),
        formula(right),
        "At a and b the printed line is %s and %s, the right one %s and %s."
            .formatted(
                Stream.concat(ends(printed).stream(), ends(right).stream())
                    .map(Examples::formula)
                    .toArray()),
        Evidence.REFUTED);
    assertThat(ends(printed)).containsExactly(ZERO, read("B - A"));
    assertThat(ends(right)).containsExactly(read("A"), read("B"));
    String problem = "y'' = 0, y(a) = A, y(b) = B";
    assertThat(WRONSKI.check(problem, printed).reason()).contains(Reason.CONDITION_FAILS);
    Expr computed = green(problem).solution().orElseThrow().right().canonical();
    assertThat(NormalForm.provesZero(computed.minus(read(right)))).isTrue();
  }

  private static List<Expr> ends(String line) {
    return Stream.of("a", "b").map(end -> read(line).substitute(X, Symbol.of(end))).toList();
  }

  @Test
  void theEquationIsEulersAndNotBessels(TestReporter reporter) {
    Expr u = X.pow(M);
    Expr euler = X.times(u.derivative(X)).derivative(X).minus(M.pow(2).times(u).over(X));
    Expr bessel = Expansion.of(euler.plus(X.times(u)));
    Examples.misprint(
        reporter,
        "The name of $x y'' + y' - m^2 y/x = 0$",
        "Bessel's equation",
        "Euler's equation",
        "The factor %s of the published G leaves %s in this equation, but %s in Bessel's, which has the further term $x y$."
            .formatted(formula(u), formula(Expansion.of(euler)), formula(bessel)),
        Evidence.REFUTED);
    assertThat(Expansion.of(euler)).isEqualTo(ZERO);
    assertThat(bessel).isEqualTo(read("x^(m + 1)"));
    assertThat(Solving.solved("x y'' + y' - m^2 y/x = 0").method()).contains("euler");
  }

  @Test
  void thePublishedFormulaIsUndefinedAtOrderZero(TestReporter reporter) {
    Expr computed = green("x y'' + y' = 0, y(0) bounded, y(1) = 0").below().canonical();
    Examples.misprint(
        reporter,
        "The range of m in $G = " + PUBLISHED_G + "$",
        "m = 0, 1, 2, …",
        "m > 0; for m = 0, $G = ln(xi)$",
        "At m = 0 the formula is 0/0. Constructed for m = 0, G is " + formula(computed) + ".",
        Evidence.REFUTED);
    assertThat(read(PUBLISHED_G).times(M).substitute(M, ZERO)).isEqualTo(ZERO);
    assertThat(computed).isEqualTo(read("ln(xi)"));
  }

  /** The error grows towards the corner x = ξ = 1, so its largest value depends on the grid. */
  @ParameterizedTest
  @CsvSource({"10, 3.5e-5", "15, 7.0e-11"})
  void theStatedErrorsAreThoseAHundredthFromTheEnd(
      int power, String percent, TestReporter reporter) {
    String problem = "y'' - y = 0, y(0) = 0, y(1) = 0";
    GreenResult.Formulas g =
        (GreenResult.Formulas) WRONSKI.green(WRONSKI.read(problem).problem(), power + 1);
    Expr error =
        g.below().canonical().over(read("sinh(x)*sinh(xi - 1)/sinh(1)")).minus(ONE).times(100);
    Rational place = Rational.of(99, 100);
    String computed =
        Examples.digits(
            Math.abs(
                Formulas.value(error.substitute(g.xi(), place), place)
                    .orElseThrow()
                    .re()
                    .doubleValue()),
            2);
    Examples.publish(
        reporter,
        formula(problem) + ": relative error of G through $x^" + power + "$, at x = ξ = 0.99",
        percent + " %",
        computed + " %",
        Evidence.TESTED,
        null);
    assertThat(computed).isEqualTo(percent);
  }

  private static GreenResult.Formulas green(String problem) {
    return (GreenResult.Formulas) WRONSKI.green(WRONSKI.read(problem).problem());
  }
}
