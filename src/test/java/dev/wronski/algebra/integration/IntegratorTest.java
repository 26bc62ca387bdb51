package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.fixtures.Formulas.X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Generators;
import dev.wronski.notation.Notation;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Label("Integration")
class IntegratorTest {
  private static void assertDifferentiatesBack(Expr f) {
    Expr found = Integrator.own().integrate(f, X);
    assertThat(found.calls(INTEGRAL)).as(Notation.TEXT.print(f)).isFalse();
    List<Boolean> agreements =
        Stream.of(3, 7, 13, 31)
            .map(tenths -> Rational.of(10L * tenths + 1, 101))
            .flatMap(
                x ->
                    Formulas.value(f, x)
                        .flatMap(
                            wanted ->
                                Formulas.series(found, x, 2)
                                    .map(series -> Formulas.agree(wanted, series.coefficient(1))))
                        .stream())
            .toList();
    assertThat(agreements).as(Notation.TEXT.print(found)).isNotEmpty().containsOnly(true);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2x + 1)^7",
        "x (x^2 + 1)^30",
        "1/(x^2 + 2x + 5)^2",
        "1/(x^3 + 2)",
        "1/(x^3 + x + 1)",
        "1/(x^4 + 1)",
        "x/(x^4 + 3)",
        "1/(a^2 - x^2)",
        "x^2 e^(-x) cos(3x)",
        "sin(x)^4",
        "x 2^x",
        "tan(x)^3",
        "sec(x)^3",
        "1/(2 + cos(x))",
        "sin(x)/(1 + cos(x)^2)",
        "1/(sin(x) cos(x))",
        "sin(2x) e^(sin(x))",
        "x sec(x)^2",
        "ln(x)^2",
        "x arctan(x)",
        "arcsin(x)",
        "1/(x ln(x))",
        "sin(ln(x))",
        "1/(1 + e^x)",
        "e^x/sqrt(1 + e^(2x))",
        "tanh(x)^2",
        "sqrt(4 - x^2)",
        "x^2/sqrt(x^2 + 1)",
        "1/(x sqrt(x^2 - 1))",
        "1/(x^2 sqrt(1 - x^2))",
        "1/(1 + x^2)^(3/2)",
        "1/(2 sqrt(x^2 + 1) + 3)",
        "x sqrt(x + 1)",
        "1/(sqrt(x) + x^(1/3))",
        "e^(sqrt(x))",
        "sqrt((1 - x)/(1 + x))",
        "x^3 e^(x^2)",
        "e^(-x^2)/x^2",
        "e^(1/x)/x^3",
        "x e^x/(x + 1)^2",
        "sin(x)/x^2",
        "cos(x)^2/x",
        "sin(x^2)",
        "x^x (ln(x) + 1)",
        "erf(x)"
      })
  void courseIntegralsNeedNoSymja(String integrand) {
    assertDifferentiatesBack(Formulas.read(integrand));
  }

  @Provide
  Arbitrary<Polynomial> quadratics() {
    return Generators.polynomials(2);
  }

  @Provide
  Arbitrary<Expr> quasiPolynomials() {
    return Generators.quasiPolynomials();
  }

  @Property(seed = "81", tries = 60)
  @Label("The integral of a rational function differentiates back")
  void rationalFunctions(
      @ForAll("quadratics") Polynomial top,
      @ForAll("quadratics") Polynomial first,
      @ForAll("quadratics") Polynomial second) {
    assertDifferentiatesBack(top.at(X).over(first.at(X).pow(2).times(second.at(X))));
  }

  @Property(seed = "82", tries = 60)
  @Label(
      "The integral of a product of polynomials, exponentials, sines and cosines differentiates"
          + " back")
  void products(@ForAll("quasiPolynomials") Expr f, @ForAll("quasiPolynomials") Expr g) {
    assertDifferentiatesBack(f.times(g));
  }
}
