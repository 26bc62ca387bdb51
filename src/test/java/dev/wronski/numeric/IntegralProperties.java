package dev.wronski.numeric;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Enclosures of integrals, at any precision")
class IntegralProperties {
  private static final Symbol S = Symbol.of("s");

  @Provide
  Arbitrary<String> smoothFunctions() {
    return Arbitraries.of(
        "sin(3 x s)",
        "exp(-s^2)",
        "1/(1 + 4 s^2)",
        "sqrt(s^2 + x^2)",
        "log(2 + cos(s))",
        "atan(s - x)",
        "abs(s - 1/3)^3",
        "s^3 - x");
  }

  @Property(seed = "1", tries = 30)
  @Label("The integral of ∂F/∂s up to x holds F(x, x) − F(x, a), and so do its derivatives in x")
  void theFundamentalTheoremHolds(
      @ForAll("smoothFunctions") String first,
      @ForAll("smoothFunctions") String second,
      @ForAll @IntRange(min = -6, max = 6) int start,
      @ForAll @IntRange(min = 3, max = 20) int place,
      @ForAll @IntRange(min = 24, max = 96) int bits) {
    Expr f = read(first).times(read(second));
    Expr from = Rational.of(start, 4);
    Expr integral = Function.DEFINITE_INTEGRAL.of(f.derivative(S), S, from, X);
    Series x = Series.variable(Complex.of(Rational.of(place, 7), bits));
    Series gap =
        new Evaluator(new Budget(5_000_000))
            .at(Map.of(X, x), 3, bits, node -> false)
            .of(integral.minus(f.substitute(S, X)).plus(f.substitute(S, from)));
    assertThat(gap.coefficients())
        .allMatch(coefficient -> coefficient.containsZero() && coefficient.magnitude() < 22 - bits);
  }
}
