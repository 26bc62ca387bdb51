package dev.wronski.solve.algebraic;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Examples.formula;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.fixtures.Examples;
import dev.wronski.problem.Evidence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;

/** The vector field of the published example, and the misprint in its derivation. */
class LagutinskyExamplesTest {
  private static final String EXAMPLE = "y' + 3y/x = 2/x^2";

  private final IntegralSearch.Finished search = Fields.search(EXAMPLE, 4);

  @Test
  void theEquationIsClearedToThePublishedField(TestReporter reporter) {
    Examples.publish(
        reporter,
        formula(EXAMPLE) + ": P and Q",
        "$3x y - 2$ and $x^2$",
        formula(search.p()) + " and " + formula(search.q()),
        Evidence.PROVED,
        null);
    assertThat(List.of(search.p(), search.q())).containsExactly(read("3x y - 2"), read("x^2"));
  }

  @Test
  void thePrintedDerivationDoesNotAnnihilateTheIntegral(TestReporter reporter) {
    Expr integral = read("x^3 y - x^2");
    Expr printed = derive(search.p(), search.q(), integral);
    Expr right = derive(search.q(), search.p(), integral);
    Examples.misprint(
        reporter,
        "The definition of D",
        "P ∂/∂x − Q ∂/∂y",
        "Q ∂/∂x − P ∂/∂y, which the published example uses",
        "D must take the example's first integral %s to 0. The printed D gives %s, the right one %s."
            .formatted(formula(integral), formula(printed), formula(right)),
        Evidence.REFUTED);
    assertThat(printed).isEqualTo(read("9x^3 y^2 - 12x^2 y + 4x - x^5"));
    assertThat(right).isEqualTo(ZERO);
  }

  /** a ∂f/∂x − b ∂f/∂y. */
  private static Expr derive(Expr a, Expr b, Expr f) {
    return Expansion.of(a.times(f.derivative(X)).minus(b.times(f.derivative(Y))));
  }
}
