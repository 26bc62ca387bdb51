package dev.wronski.solve.series;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wronski.Wronski;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Examples;
import dev.wronski.plot.Plot;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.problem.TruncatedSeries;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** How fast series approach values that apfloat computes. */
class ConvergenceExamplesTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));
  private static final int DIGITS = 40;

  @Test
  void theErrorFollowsTheRadiusOfConvergence(TestReporter reporter) {
    List<Plot.Point> bessel =
        errors(
            "x^2 y'' + x y' + (x^2 - 1/4) y = 0",
            Rational.of(4),
            ApfloatMath.cos(new Apfloat(4, DIGITS)).divide(new Apfloat(2)));
    List<Plot.Point> tangent =
        errors("y' = 1 + y^2, y(0) = 0", ONE, ApfloatMath.tan(new Apfloat(1, DIGITS)));
    List<Plot.Point> logarithm =
        errors(
            "(1 + x) y' = 1, y(0) = 0",
            Rational.of(3, 2),
            ApfloatMath.log(new Apfloat("2.5", DIGITS)));
    Examples.plot(
        reporter,
        "series-error",
        "Partial sums about 0, against apfloat. With no other singular point the error falls ever"
            + " faster. For the tangent, of radius π/2, it falls by 2/π a term. Beyond the radius"
            + " it grows.",
        new Plot(
            "Frobenius and Taylor series",
            "terms, zeros included",
            "absolute error",
            List.of(
                new Plot.Curve("cos(x)/√x at 4, from Bessel's equation of order 1/2", bessel, true),
                new Plot.Curve("tan x at 1, from y' = 1 + y²", tangent, true),
                new Plot.Curve("ln(1 + x) at 3/2, from (1 + x)y' = 1", logarithm, true)),
            true));
    assertThat(ratios(bessel))
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(ratio -> ratio < 1);
    assertThat(bessel.get(bessel.size() - 1).y()).isLessThan(1e-14);
    assertThat(ratios(tangent))
        .allSatisfy(ratio -> assertThat(ratio).isCloseTo(2 / Math.PI, withinPercentage(1)));
    assertThat(ratios(logarithm)).allMatch(ratio -> ratio > 1);
  }

  /** Of the solution, or else of the second member of the basis, with 4, 6, … 30 terms. */
  private static List<Plot.Point> errors(String problem, Rational x, Apfloat exact) {
    List<Plot.Point> points = new ArrayList<>();
    for (int terms = 4; terms <= 30; terms += 2) {
      SeriesOutcome.Found found = (SeriesOutcome.Found) WRONSKI.series(problem, terms);
      TruncatedSeries series =
          found.solution().map(all -> all.get(0)).orElseGet(() -> found.basis().get(1));
      Rational sum = (Rational) series.expression().substitute(X, x);
      Apfloat value = new Apfloat(sum.numerator(), DIGITS).divide(new Apfloat(sum.denominator()));
      points.add(new Plot.Point(terms, Math.abs(value.subtract(exact).doubleValue())));
    }
    return points;
  }

  /** The factor by which one more term changes the error, from each point to the next. */
  private static List<Double> ratios(List<Plot.Point> errors) {
    return IntStream.range(1, errors.size())
        .mapToObj(k -> Math.sqrt(errors.get(k).y() / errors.get(k - 1).y()))
        .toList();
  }
}
