package dev.wronski.solve.algebraic;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.Y;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DarbouxTest {
  @ParameterizedTest
  @CsvSource({
    "a rational integral, (x^2 y - 1)y' - x y^2 + 1 = 0",
    "a high degree from low curves, (2x y + 4x^3)y' + y^2 + 112x^2 y = 0",
    "an exponential factor with a pole, x(x y + x^4 - 1)y' - y(x y - x^4 - 1) = 0",
    "conjugate lines, (y + 1)y' = y + x",
    "a factor with a square root, y' = x(x + 2)y^3 + (x + 3)y^2",
    "an exponential integral, (x y + 2)y' + 3y = 0",
    "an error function, x^2 y' + x y^3 + 2y^2 = 0",
    "an imaginary error function, x y' + y^3 + 3x y^2 = 0"
  })
  void solves(String kind, String problem) {
    assertThat(Solving.solved(problem, "darboux").evidence()).as(kind).isEqualTo(Evidence.PROVED);
  }

  @Test
  void aCurveBeyondTheSearchIsFoundFromTheIntegratingFactor() {
    String problem = Fields.withIntegral(read("ln(y^5 + x y + 1) + x"));
    assertThat(Solving.solved(problem, "darboux").evidence()).isEqualTo(Evidence.PROVED);
  }

  @Test
  void aFactorWithFourthRootsHasAHypergeometricPotential() {
    VectorField field = Fields.field("x^7 y' + 5x^3 y^2 + (2x^2 + 2)y^3 = 0");
    InvariantCurves curves = new InvariantCurves(field);
    curves.search(Bidegree.upTo(6).stream().filter(monomial -> monomial.y() <= 2).toList());
    DarbouxFunction factor = DarbouxFunction.search(field, curves.found()).orElseThrow();
    Expr integral =
        new Potential(field, factor, curves.found()).withQuadrature().orElseThrow().integral();
    assertThat(integral.calls(Function.HYPER)).isTrue();
    Expr slope = integral.derivative(X).over(integral.derivative(Y)).negate();
    Expr expected = read("-(5x^3 y^2 + (2x^2 + 2)y^3)/x^7");
    Rational x = Rational.TWO;
    Rational y = Rational.of(-5);
    assertThat(
            Formulas.agree(
                Formulas.value(slope.substitute(Y, y), x).orElseThrow(),
                Formulas.value(expected.substitute(Y, y), x).orElseThrow()))
        .isTrue();
  }

  @Test
  void failureSaysWhatWasTried() {
    Outcome outcome = Fields.WRONSKI.solve(Fields.problem("y y' + y + x^3 = 0"), "darboux");
    assertThat(Notation.TEXT.print(((Outcome.Unsolved) outcome).reason()))
        .contains("the invariant curves of low degree give no first integral");
  }
}
