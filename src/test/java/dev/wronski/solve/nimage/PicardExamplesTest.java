package dev.wronski.solve.nimage;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.nimage.Sums.derivative;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Formulas;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** The n-image method beside Picard's iteration, which is done here with the general integrator. */
class PicardExamplesTest {
  private static final List<String> PUBLISHED =
      List.of(
          "y'' = x y",
          "y'' = e^x y",
          "y'' = y ln x",
          "y'' = (x^7 - 1)y",
          "y'' = sqrt(x)(x - 2)y",
          "y'' = (x^4 - 2x^2 + x - 3)y",
          "y'' = x y ln x",
          "y'' = x y' + sqrt(x) y",
          "y'' = x y' + x^2 y",
          "y''' = y ln x",
          "y^(5) = x e^(-x) y",
          "y^(11) = x^(3/2) y",
          "y^(13) = e^(4x) y");

  /** So many steps from (−1)ⁱxⁱ⁻¹/(i − 1)!, for an equation that is solved for y⁽ᵐ⁾. */
  private static Expr picard(String text, int member, int steps) {
    Equation equation = Sums.WRONSKI.read(text).problem().equation();
    int m = ((Symbol) equation.left()).primes();
    Expr start = MINUS_ONE;
    for (int i = 1; i < member; i++) {
      start = start.times(X).over(-i);
    }
    Expr iterate = start;
    for (int step = 0; step < steps; step++) {
      iterate =
          Expansion.of(
              equation
                  .right()
                  .canonical()
                  .substitute(
                      Map.of(
                          Formulas.Y, iterate, Formulas.Y.withPrimes(1), derivative(iterate, 1))));
      for (int k = 0; k < m; k++) {
        iterate = Expansion.of(Integrator.own().integrate(iterate, X));
      }
      iterate = iterate.plus(start);
    }
    return iterate;
  }

  @Test
  void thePublishedTableIsPicardsIteration(TestReporter reporter) {
    List<String> differing = new ArrayList<>();
    for (String problem : PUBLISHED) {
      List<Expr> basis = Sums.constantFree(problem, 2).basis();
      for (int member : new TreeSet<>(List.of(1, 2, basis.size()))) {
        if (!NormalForm.provesZero(
            basis.get(member - 1).canonical().minus(picard(problem, member, 3)))) {
          differing.add("Y" + member + " of " + formula(problem));
        }
      }
    }
    Examples.publish(
        reporter,
        "The 13 published equations that need no base point: Y₁, Y₂ and Yₘ, N = 2",
        "three of Picard's steps from (−1)ⁱxⁱ⁻¹/(i − 1)!, term by term",
        differing.isEmpty() ? "no term differs" : "different: " + String.join(", ", differing),
        Evidence.PROVED,
        null);
    assertThat(differing).isEmpty();
  }

  @Test
  void withOtherCoefficientsOnlyTheLimitsSpanTheSameSpace(TestReporter reporter) {
    String problem = "y''' = 2y' + x y";
    Expr member = Sums.fromZero(problem, 6, false).basis().get(0).canonical();
    List<Expr> jet =
        IntStream.range(0, 3).mapToObj(k -> derivative(member, k).substitute(X, ZERO)).toList();
    // Picard's iterates have the initial values −1, 1 and −1 in turn, and zeros.
    Expr combined =
        Expr.sum(
            IntStream.range(0, 3)
                .mapToObj(k -> picard(problem, k + 1, 7).times(jet.get(k)).times(k == 1 ? 1 : -1))
                .toList());
    int agreed =
        Polynomial.in(Expansion.of(member.minus(combined)), X).orElseThrow().lowestPower() - 1;
    Examples.publish(
        reporter,
        formula(problem) + ": Y₁ from the base point 0, N = 6",
        "initial values other than the −1, 0, 0 of Picard's iteration, but in the span of its"
            + " limits",
        "initial values %s; equal to that combination of seven-step iterates through $x^%s$"
            .formatted(
                jet.stream().map(Examples::formula).collect(Collectors.joining(", ")), agreed),
        Evidence.TESTED,
        null);
    assertThat(jet).isNotEqualTo(List.of(read("-1"), ZERO, ZERO));
    assertThat(agreed).isGreaterThanOrEqualTo(14);
  }
}
