package dev.wronski.solve.transseries;

import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Examples;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Evidence;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/**
 * The misprints in the second family of Painlevé IV. They are substituted into first variations
 * that are worked out here, with no part of the solver.
 */
class PainleveExamplesTest {
  private static final Expr F =
      ProblemReader.read("-2y y'' + y'^2 + 3y^4 + 8x y^3 + 4x^2 y^2 = 0")
          .problem()
          .equation()
          .difference()
          .canonical();
  private static final Expr PHI = read("-2x + 1/(4x^3) + 67/(64x^7) + 8873/(512x^11)");
  private static final String UPPER = "2x - 3/(4x^3) - 1/(2x^5)";
  private static final String LOWER = "-2x + 3/(4x^3) - 1/(2x^5)";

  /** ∂f/∂y⁽ᵏ⁾ on φ. */
  private static Expr partial(int k) {
    Expr slope = PHI.derivative(X);
    return F.derivative(Y.withPrimes(k))
        .substitute(Map.of(Y, PHI, Y.withPrimes(1), slope, Y.withPrimes(2), slope.derivative(X)));
  }

  /** The first term left by z = exp∫w in the first variation of f, divided by z. This is f₁(w). */
  private static Expr leftByFirst(String rate) {
    Expr w = read(rate);
    return leading(
        partial(0)
            .plus(partial(1).times(w))
            .plus(partial(2).times(w.derivative(X).plus(w.pow(2)))));
  }

  /** The same for the first variation of f₁ on φ₁, with the upper sign. */
  private static Expr leftBySecond(String rate) {
    return leading(partial(1).plus(partial(2).times(read(UPPER).times(2).plus(read(rate)))));
  }

  private static Expr leading(Expr sum) {
    return Collections.max(
        Expansion.of(sum).terms(), Comparator.comparing(PainleveExamplesTest::degree));
  }

  private static int degree(Expr term) {
    return term.has(X) ? ((Rational) term.withoutCoefficient().exponent()).intValue() : 0;
  }

  @Test
  void thePrintedFirstRateLeavesAGrowingResidual(TestReporter reporter) {
    List<Expr> printed = List.of(leftByFirst("2x + 7/(4x)"), leftByFirst("-2x + 7/(4x)"));
    List<Expr> right = List.of(leftByFirst(UPPER), leftByFirst(LOWER));
    Examples.misprint(
        reporter,
        "Painlevé IV, family −2x + …: φ₁",
        "±2x + 7/(4x)",
        "±2x ∓ 3/(4x³) − 1/(2x⁵)",
        "In the equation f₁ = 0 for φ₁, the printed terms leave a residual that begins with %s or %s, by the sign. The right ones leave %s and %s, the order at which they are cut off."
            .formatted(
                Stream.concat(printed.stream(), right.stream()).map(Examples::formula).toArray()),
        Evidence.REFUTED);
    assertThat(printed).containsExactly(read("28x"), read("-28x"));
    assertThat(right).allMatch(term -> degree(term) <= -5);
  }

  @Test
  void thePrintedSecondRateLeavesAConstant(TestReporter reporter) {
    Expr printed = leftBySecond("-4x - 1/x");
    Expr right = leftBySecond("-4x + 1/x");
    Examples.misprint(
        reporter,
        "Painlevé IV, family −2x + …: φ₂",
        "∓4x ∓ 1/x",
        "∓4x + 1/x",
        "With the upper sign, in the equation for φ₂, the printed terms leave a residual that begins with %s. The right ones leave %s, the order at which they are cut off."
            .formatted(formula(printed), formula(right)),
        Evidence.REFUTED);
    assertThat(printed).isEqualTo(Rational.of(-8));
    assertThat(degree(right)).isLessThanOrEqualTo(-2);
  }
}
