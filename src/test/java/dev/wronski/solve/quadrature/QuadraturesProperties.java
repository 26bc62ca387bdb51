package dev.wronski.solve.quadrature;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.quadrature.QuadraturesTest.indirect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import dev.wronski.fixtures.Solving;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Solutions for a given forcing")
class QuadraturesProperties {
  @Property(seed = "1", tries = 4)
  @Label(
      "The solution for a given f, with the forcing of a known function put in, is that function")
  void theSolutionForEveryForcingHoldsTheOneForEach(
      @ForAll @IntRange(min = -2, max = 2) int damping,
      @ForAll @IntRange(min = -2, max = 3) int stiffness,
      @ForAll @IntRange(min = 0, max = 1) int start) {
    Expr known = read("x^2 exp(x) + cos(3x)");
    Expr slope = known.derivative(X);
    Expr forcing = slope.derivative(X).plus(slope.times(damping)).plus(known.times(stiffness));
    String problem =
        "y'' + (%d) y' + (%d) y = f(x)".formatted(damping, stiffness)
            + Solving.conditions(known, Rational.of(start), 2);
    Expr found =
        indirect(problem)
            .solutions()
            .get(0)
            .right()
            .rewrite(
                node ->
                    node.is(Function.GIVEN) ? forcing.substitute(X, node.parts().get(1)) : node);
    Rational place = Rational.of(7, 5);
    assertThat(
            Formulas.agree(
                Formulas.value(found, place).orElseThrow(),
                Formulas.value(known, place).orElseThrow()))
        .isTrue();
  }
}
