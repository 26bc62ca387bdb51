package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.fixtures.Examples.digits;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.nimage.Sums.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sums of the n-image method tend to, and how fast. */
class LimitExamplesTest {
  private static final String EULER = "y'' = y/(x + 1)^2";
  private static final String RISING = "(x + 1)^((1 + sqrt(5))/2)";
  private static final String FALLING = "(x + 1)^((1 - sqrt(5))/2)";

  /** The solution of EULER with y(0) = −1 and y'(0) = 0. */
  private static final String FIRST =
      "((1 - sqrt(5))*" + RISING + " - (1 + sqrt(5))*" + FALLING + ")/(2*sqrt(5))";

  @Test
  void theTermsForAnExponentialFollowOneFormula(TestReporter reporter) {
    String general = "-exp((s + 1)*x)/gamma(s + 2)^2";
    List<Expr> terms =
        Sums.constantFree("y'' = e^x y", 5).table().stream().map(row -> row.get(0)).toList();
    Examples.publish(
        reporter,
        "$y'' = e^x y$: ξₛ(−1), s = 0 … 5",
        formula(general),
        terms.stream().map(Examples::formula).collect(Collectors.joining(", ")),
        Evidence.PROVED,
        null);
    for (int s = 0; s <= 5; s++) {
      assertThat(terms.get(s).canonical())
          .isEqualTo(read(general).substitute(Symbol.of("s"), Rational.of(s)));
    }
  }

  @Test
  void theExactBasisIsAPairOfPowers(TestReporter reporter) {
    Outcome.Solved solved = Solving.solved(EULER);
    Expr general = solved.solutions().get(0).right();
    Examples.publish(
        reporter,
        formula(EULER) + ": the exact basis",
        formula(RISING) + " and " + formula(FALLING),
        formula(general),
        solved.evidence(),
        null);
    assertThat(Stream.of("C1", "C2").map(c -> at(general.derivative(Symbol.of(c)), ONE)))
        .containsExactlyInAnyOrder(at(read(RISING), ONE), at(read(FALLING), ONE));
  }

  @ParameterizedTest
  @CsvSource({"1, -1, 0", "2, 1, 1"})
  void theSumsReachThoseExactSolutions(int member, int value, int slope, TestReporter reporter) {
    // A t^p + B t^q at t = 2, where A + B is the value and Ap + Bq the slope at t = 1.
    double p = (1 + Math.sqrt(5)) / 2;
    double q = 1 - p;
    double exact =
        ((slope - value * q) * StrictMath.pow(2, p) + (value * p - slope) * StrictMath.pow(2, q))
            / (p - q);
    double computed = at(Sums.fromZero(EULER, 8, false).basis().get(member - 1), ONE);
    Examples.publish(
        reporter,
        "%s: Y%s(1), N = 8, base point 0, against the exact solution with y(0) = %s, y′(0) = %s"
            .formatted(formula(EULER), Examples.subscript(member), value, slope),
        digits(exact, 14),
        digits(computed, 14),
        Evidence.TESTED,
        null);
    assertThat(computed).isCloseTo(exact, within(1e-14));
  }

  @Test
  void removingTheFirstCoefficientSpeedsConvergence(TestReporter reporter) {
    String problem = "y'' = y' + x e^x y";
    ImageResult.Found found = Sums.fromZero(problem, 4, true);
    double residual = found.residuals().get(0).get(found.places().indexOf(HALF));
    Examples.publish(
        reporter,
        formula(problem) + ": δ₁(0.5), N = 4, base point 0, with a₁ removed first",
        "below the 8.63e-8 that takes N = 8 otherwise",
        digits(residual, 3),
        Evidence.TESTED,
        null);
    assertThat(residual).isLessThan(8.63e-8);
  }

  @Test
  void theErrorFallsEverFaster(TestReporter reporter) {
    List<Plot.Curve> curves =
        List.of(
            errors(
                "y'' = eˣy, against −I₀(2√(eˣ))",
                Sums.constantFree("y'' = e^x y", 10),
                "-besseli(0, 2*exp(x/2))"),
            errors(
                "y'' = xy, against the Airy function with y(0) = −1, y'(0) = 0",
                Sums.constantFree("y'' = x y", 10),
                "-gamma(2/3)*3^(-1/3)*sqrt(x)*besseli(-1/3, 2*x^(3/2)/3)"),
            errors(
                "y'' = y/(x + 1)² from the base point 0, against its powers of x + 1",
                Sums.fromZero(EULER, 10, false),
                FIRST));
    Examples.plot(
        reporter,
        "n-image-error",
        "The error of Y₁(1), against closed forms in ball arithmetic. Each term divides it by more"
            + " than the one before did, as in Picard's iteration.",
        new Plot("The n-image method", "N", "absolute error", curves, true));
    for (Plot.Curve curve : curves) {
      List<Plot.Point> points = curve.points();
      assertThat(IntStream.range(1, 11).mapToObj(n -> points.get(n - 1).y() / points.get(n).y()))
          .as(curve.label())
          .isSorted()
          .allMatch(factor -> factor > 1);
      assertThat(points.get(10).y()).isLessThan(1e-11);
    }
  }

  private static Plot.Curve errors(String label, ImageResult.Found found, String limit) {
    assertThat(
            NormalForm.provesZero(
                Sums.firstMember(found, 10).minus(found.basis().get(0).canonical())))
        .isTrue();
    return new Plot.Curve(
        label,
        IntStream.rangeClosed(0, 10)
            .mapToObj(
                n ->
                    new Plot.Point(
                        n, Math.abs(at(Sums.firstMember(found, n).minus(read(limit)), ONE))))
            .toList(),
        true);
  }
}
