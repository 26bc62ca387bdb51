package dev.wronski.solve.transseries;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Examples.digits;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** Euler's divergent series Σ (−1)ᵏ k! xᵏ⁺¹, whose exponential addition is e^(1/x). */
class EulerSeriesExamplesTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));
  private static final Problem EULER = WRONSKI.read("x^2 y' + y = x").problem();
  private static final Transseries.Request REQUEST = new Transseries.Request(false, 30, 1);
  private static final int DIGITS = 30;

  private final Transseries.Family family =
      ((Transseries.Found) WRONSKI.transseries(EULER, REQUEST)).families().get(0);

  @Test
  void theErrorIsLeastAtTheSmallestTerm(TestReporter reporter) {
    List<Integer> reciprocals = List.of(5, 10, 15);
    List<Plot.Curve> curves =
        reciprocals.stream().map(n -> new Plot.Curve("x = 1/" + n, errors(n), true)).toList();
    Examples.plot(
        reporter,
        "asymptotic-error",
        "Euler's divergent series for $x^2 y' + y = x$, against apfloat's $-exp(1/x)*Ei(-1/x)$. The"
            + " error falls until about 1/x terms, where it is within 10 % of"
            + " $sqrt(pi*x/2)*exp(-1/x)$, and then grows. At x = 1/10, Wronski's own truncation"
            + " stops within one term of 10.",
        new Plot(
            "Optimal truncation of an asymptotic series", "terms", "absolute error", curves, true));
    for (int i = 0; i < curves.size(); i++) {
      int n = reciprocals.get(i);
      List<Double> errors = curves.get(i).points().stream().map(Plot.Point::y).toList();
      int best = errors.indexOf(Collections.min(errors)) + 1;
      assertThat(best).isCloseTo(n, within(1));
      assertThat(errors.subList(0, best)).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(errors.subList(best - 1, errors.size())).isSorted();
      assertThat(errors.get(best - 1))
          .isCloseTo(Math.sqrt(Math.PI / (2 * n)) * Math.exp(-n), withinPercentage(10));
    }
    Summation sum =
        WRONSKI.transseriesSums(EULER, REQUEST, Rational.of(1, 10)).orElseThrow().get(0);
    assertThat(sum.truncated().orElseThrow().terms()).isCloseTo(10, within(1));
  }

  /** The error of each partial sum at x = 1/n. */
  private List<Plot.Point> errors(int n) {
    Apfloat z = new Apfloat(n, DIGITS);
    Apfloat exact = ApfloatMath.exp(z).multiply(ApfloatMath.expIntegralEi(z.negate())).negate();
    List<Plot.Point> points = new ArrayList<>();
    Rational sum = ZERO;
    for (Expr term : family.phi().summands(X)) {
      sum = sum.add((Rational) term.substitute(X, Rational.of(1, n)));
      Apfloat value = new Apfloat(sum.numerator(), DIGITS).divide(new Apfloat(sum.denominator()));
      points.add(new Plot.Point(points.size() + 1, Math.abs(value.subtract(exact).doubleValue())));
    }
    return points;
  }

  @Test
  void thePrintedConditionPicksTheSectorWhereTheAdditionIsLarge(TestReporter reporter) {
    Transseries.Addition addition = family.additions().get(0);
    Expr rate = Expr.sum(addition.rate().summands(X));
    Expr psi = read("exp(1/x)");
    Rational right = Rational.of(1, 10);
    Sectors.Arc arc = addition.sectors().arcs().get(0);
    Examples.misprint(
        reporter,
        "The sectors in which ψ is small, for φ₁ = βxᵅ + …",
        "Re(βxᵅ⁺¹) < 0",
        "Re(βxᵅ⁺¹/(α + 1)) < 0",
        "For $x^2 y' + y = x$ at 0, φ₁ is %s and ψ is $exp(1/x)$. The printed condition admits x = 1/10, where ψ is %s. The right one gives arg x from %s to %s, and at x = −1/10 ψ is %s."
            .formatted(
                Examples.formula(rate),
                digits(at(psi, right), 5),
                Examples.formula(arc.from().exact()),
                Examples.formula(arc.to().exact()),
                digits(at(psi, right.negate()), 3)),
        Evidence.REFUTED);
    assertThat(rate).isEqualTo(psi.derivative(X).over(psi));
    assertThat(at(rate.times(X), right)).as("the printed condition").isNegative();
    assertThat(at(psi, right)).isGreaterThan(1e4);
    assertThat(addition.sectors().arcs())
        .map(each -> List.of(each.from().halfTurns(), each.to().halfTurns()))
        .containsExactly(List.of(0.5, 1.5));
  }

  private static double at(Expr function, Rational x) {
    return Formulas.value(function, x).orElseThrow().re().doubleValue();
  }
}
