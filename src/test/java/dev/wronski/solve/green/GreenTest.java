package dev.wronski.solve.green;

import static dev.wronski.fixtures.Examples.digits;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Examples.publish;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Green's functions in closed form and from series")
class GreenTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));
  private static final String HYPERBOLIC = "y'' - y = 0, y(0) = 0, y(1) = 0";

  private static Problem problem(String text) {
    return WRONSKI.read(text).problem();
  }

  private static GreenResult.Formulas formulas(GreenResult result) {
    assertThat(result).isInstanceOf(GreenResult.Formulas.class);
    return (GreenResult.Formulas) result;
  }

  private static void assertSame(Expr computed, String expected) {
    assertThat(Simplifier.isZero(computed.canonical().minus(read(expected))))
        .as(Notation.TEXT.print(computed) + " is " + expected)
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = 0, y(0) = 0, y(1) = 0 ¦ x*(xi - 1) ¦
          y'' = 0, y(0) = 0, y(pi/2) = 0 ¦ x*(2*xi - pi)/pi ¦
          y'' + k^2 y = 0, y(0) = 0, y(1) = 0 ¦ sin(k*x)*sin(k*(xi - 1))/(k*sin(k)) ¦
          x y'' + y' - m^2 y/x = 0, y(0) bounded, y(1) = 0 ¦ x^m*(xi^m - xi^(-m))/(2*m) ¦ Published as Bessel's equation for m = 0, 1, 2 and so on. It is Euler's, and m = 0 is a case of its own.
          x y'' + y' = 0, y(0) bounded, y(1) = 0 ¦ log(xi) ¦
          y'' - y = 0, y(0) = 0, y(1) = 0 ¦ sinh(x)*sinh(xi - 1)/sinh(1) ¦
          y'' - y = 0, y(0) = y(1), y'(0) = y'(1) ¦ -cosh(x - xi + 1/2)/(2*sinh(1/2)) ¦
          y'' = 0, y(0) = 0, y'(1) = h y(1) ¦ x*(1 + h*(xi - 1))/(h - 1) ¦
          y'''' = 0, y(0) = 0, y'(0) = 0, y''(L) = 0, y'''(L) = 0 ¦ x^2*(3*xi - x)/6 ¦
          (1 - x^2)y'' - 2x y' = 0, y(0) = 0, y(1) bounded ¦ (log(1 - x) - log(1 + x))/2 ¦
          x y'' + y' + x y = 0, y(0) bounded, y(1) = 0 ¦ pi/2*besselj(0, x)*(bessely(0, xi) - bessely(0, 1)*besselj(0, xi)/besselj(0, 1)) ¦
          """)
  void closedForms(String text, String expected, String note, TestReporter reporter) {
    GreenResult.Formulas g = formulas(WRONSKI.green(problem(text)));
    publish(
        reporter,
        formula(text) + ": G for x ≤ ξ",
        formula(expected),
        formula(g.below()),
        g.evidence(),
        note);
    assertSame(g.below(), expected);
  }

  @Test
  void seriesThroughTheSeventhPower(TestReporter reporter) {
    String expected =
        "x*(x^6 - 42*x^4 + 840*x^2 - 5040)*(389*xi^7 - 4241*xi^6 - 16338*xi^5 + 127230*xi^4 +"
            + " 326760*xi^3 - 1526760*xi^2 - 1960560*xi + 3053520)/15389740800";
    GreenResult.Formulas g = formulas(WRONSKI.green(problem("y'' + y = 0, y(0) = 0, y(1) = 0"), 8));
    publish(
        reporter,
        "$y'' + y = 0, y(0) = 0, y(1) = 0$: G for x ≤ ξ, from series through $x^7$",
        formula(expected),
        formula(g.below()),
        g.evidence(),
        null);
    assertSame(g.below(), expected);
  }

  /**
   * The largest relative error, in per cent, of G from series through a power, on a grid below the
   * diagonal.
   */
  private static double error(int power) {
    GreenResult.Formulas g = formulas(WRONSKI.green(problem(HYPERBOLIC), power + 1));
    Expr ratio =
        g.below().canonical().over(read("sinh(x)*sinh(xi - 1)/sinh(1)")).minus(Rational.ONE);
    List<Rational> grid =
        IntStream.of(1, 100, 250, 400, 500, 600, 750, 900, 999)
            .mapToObj(k -> Rational.of(k, 1000))
            .toList();
    return 100
        * grid.stream()
            .flatMap(
                xi ->
                    grid.stream()
                        .filter(x -> x.compareTo(xi) <= 0)
                        .map(x -> Formulas.value(ratio.substitute(g.xi(), xi), x).orElseThrow()))
            .mapToDouble(value -> Math.abs(value.re().doubleValue()))
            .max()
            .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"3, 9", "10, 3.5e-5", "15, 7e-11"})
  void publishedErrors(int power, double percent, TestReporter reporter) {
    double error = error(power);
    publish(
        reporter,
        formula(HYPERBOLIC)
            + ": largest relative error of G through $x^"
            + power
            + "$, on a grid from 0.001 to 0.999",
        "about " + digits(percent, power == 10 ? 2 : 1) + " %, to within a tenth of that",
        digits(error, 3) + " %",
        Evidence.TESTED,
        null);
    assertThat(error).isCloseTo(percent, within(percent / 10));
  }

  @Test
  void theErrorFallsWithEveryTerm(TestReporter reporter) {
    List<Plot.Point> points =
        IntStream.rangeClosed(2, 16)
            .mapToObj(power -> new Plot.Point(power, error(power) / 100))
            .toList();
    Plot plot =
        new Plot(
            HYPERBOLIC,
            "highest power in the series",
            "largest relative error",
            List.of(
                new Plot.Curve("G from series, against sinh(x) sinh(ξ - 1)/sinh(1)", points, true)),
            true);
    Examples.plot(
        reporter,
        "green-error",
        "The largest relative error of a Green's function from series, on a grid of 45 pairs (x,"
            + " ξ). It falls with every term.",
        plot);
    assertThat(points).isSortedAccordingTo(Comparator.comparingDouble(point -> -point.y()));
  }

  @ParameterizedTest
  @CsvSource({"1, -0.149081864449", "3, 0.141819689259", "5, 0.007090984463"})
  void forcedProblemThroughSeries(int power, double expected, TestReporter reporter) {
    Expr solution =
        formulas(WRONSKI.green(problem("y'' - y = x, y(0) = 0, y(1) = 0"), 11))
            .solution()
            .orElseThrow()
            .right()
            .canonical();
    double coefficient =
        Expansion.of(solution).terms().stream()
            .filter(term -> !term.over(X.pow(power)).has(X))
            .mapToDouble(term -> Signs.roughly(term.coefficient()))
            .sum();
    publish(
        reporter,
        "$y'' - y = x, y(0) = 0, y(1) = 0$: coefficient of $x^"
            + power
            + "$, from G through $x^10$",
        String.format(Locale.ROOT, "%.12f, to within 1e-12", expected),
        String.format(Locale.ROOT, "%.14f", new BigDecimal(coefficient)),
        Evidence.TESTED,
        null);
    assertThat(coefficient).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' - y = x, y(0) = 0, y(1) = 0 ¦ sinh(x)/sinh(1) - x ¦
          y'' = 2, y(1) = A, y(3) = B ¦ (x - 1)*(x - 3) + A + (B - A)*(x - 1)/2 ¦ The published line through the end values lacks the term A.
          y'' = 1/x, y(0) = 0, y(1) = 0 ¦ x*log(x) ¦
          y'''' = q, y(0) = 0, y'(0) = 0, y(L) = 0, y'(L) = 0 ¦ q*x^2*(L - x)^2/24 ¦
          y' + y = 1, y(0) = y(1) ¦ 1 ¦
          """)
  void forcedProblems(String text, String expected, String note, TestReporter reporter) {
    GreenResult.Formulas g = formulas(WRONSKI.green(problem(text)));
    publish(
        reporter,
        formula(text) + ": the solution through G",
        formula(expected),
        formula(g.solution().orElseThrow().right()),
        g.evidence(),
        note);
    assertSame(g.solution().orElseThrow().right(), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' + y = 0, y(0) = 0, y(pi) = 0 ¦ sin(x)
          y'' = 1, y'(0) = 0, y'(1) = 0 ¦ This one has none
          y'' + y = sin 2x, y(0) = 0, y(pi) = 0 ¦ This one has infinitely many
          y'' + (3 - x^2)y = 0, y(0) = 0, y'(1) = 0 ¦ no Green's function
          """)
  void resonanceIsFoundInEveryMode(String text, String words) {
    assertThat(
            List.of(
                WRONSKI.green(problem(text)),
                WRONSKI.green(problem(text), 8),
                WRONSKI.green(problem(text), Rational.HALF, Rational.HALF, 20)))
        .allSatisfy(
            result ->
                assertThat(Notation.TEXT.print(((GreenResult.Resonant) result).explanation()))
                    .contains(words));
  }

  @Test
  void nearResonanceIsNotTakenForResonance() {
    GreenResult result =
        WRONSKI.green(
            problem("y'' + y = 0, y(0) = 0, y(3.14159265358979323846264338327950288) = 0"),
            Rational.ONE,
            Rational.of(2),
            6);
    // sin(1) sin(2 - b)/sin(b), where sin(b) = π - b = 4.1971694e-36.
    assertThat(Double.parseDouble(((GreenResult.Value) result).digits()))
        .isCloseTo(-Math.sin(1) * Math.sin(2) / 4.1971694e-36, within(1e30));
  }

  @Test
  void nothingIsClaimedAcrossASingularPoint() {
    String text = "x^2 y'' - 2y = 0, y(-1) = 0, y(2) = 1";
    assertThat(
            List.of(
                WRONSKI.green(problem(text)),
                WRONSKI.green(problem(text), 5),
                WRONSKI.green(problem(text), Rational.ONE, Rational.ONE, 10)))
        .hasOnlyElementsOfType(GreenResult.NotFound.class);
    assertThat(WRONSKI.solve(text)).isInstanceOf(Outcome.Unsolved.class);
  }

  @Test
  void aDivergentSeriesShowsItsError() {
    assertThat(
            formulas(WRONSKI.green(problem("y'' + y/(x^2 + 1/100) = 0, y(0) = 0, y(1) = 0"), 6))
                .remarks())
        .map(Notation.TEXT::print)
        .anyMatch(remark -> remark.contains("-522.8") && remark.contains("-1.0145"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = y^2, y(0) = 0, y(1) = 0 ¦ not linear
          y'' = 0, y(0) = 0, y'(0) = 0 ¦ at two points
          y'' = 0, y(0) = 0, y(1)^2 = 1 ¦ not linear
          """)
  void refusesOtherProblems(String text, String words) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> WRONSKI.green(problem(text)))
        .withMessageContaining(words);
  }
}
