package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.derivative.Calculus.assertSame;
import static dev.wronski.solve.derivative.Calculus.derivative;
import static dev.wronski.solve.derivative.Calculus.differentiated;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@Label("Identities of derivatives and integrals")
class CalculusPropertiesTest {
  @Provide
  Arbitrary<Expr> functions() {
    return Combinators.combine(
            Arbitraries.of(
                "exp(a*x)",
                "sin(a*x + b)",
                "exp(b*x)*cos(a*x)",
                "sqrt(a*x + b + 1)",
                "1/(a*x + b + 1)^2",
                "1/(x^2 + b)",
                "log(a*x + b + 1)",
                "atan(a*x)"),
            Arbitraries.of(-3, -1, 1, 2),
            Arbitraries.integers().between(1, 4),
            Arbitraries.integers().between(0, 2))
        .as(
            (shape, a, b, power) ->
                read(shape)
                    .substitute(
                        Map.of(Symbol.of("a"), Rational.of(a), Symbol.of("b"), Rational.of(b)))
                    .times(X.pow(power)));
  }

  private static Expr order(CalculusResult.Derivative f, int n) {
    return n < f.formula().from() ? f.lowerOrders().get(n) : f.formula().at(n);
  }

  @Property(seed = "41", tries = 12)
  @Label("Leibniz's sum weighted by i(i-1)…(i-k+1) is n(n-1)…(n-k+1) times a derivative of u⁽ᵏ⁾v")
  void leibnizOperator(
      @ForAll("functions") Expr u,
      @ForAll("functions") Expr v,
      @ForAll @IntRange(min = 2, max = 5) int n,
      @ForAll @IntRange(max = 2) int k) {
    CalculusResult.Derivative first = derivative(u);
    CalculusResult.Derivative second = derivative(v);
    Expr sum = ZERO;
    for (int i = 0; i <= n; i++) {
      sum =
          sum.plus(
              Gammas.falling(Rational.of(i), k)
                  .times(Rational.binomial(n, i))
                  .times(order(first, i))
                  .times(order(second, n - i)));
    }
    assertSame(
        sum,
        Gammas.falling(Rational.of(n), k)
            .times(order(derivative(differentiated(u, k).times(v)), n - k)));
  }

  @Property(seed = "42", tries = 25)
  @Label("The sum S of f and its first n derivatives solves S' - S = f⁽ⁿ⁺¹⁾ - f")
  void sumOfDerivatives(@ForAll("functions") Expr f, @ForAll @IntRange(max = 9) int n) {
    CalculusResult.Derivative formula = derivative(f);
    Expr sum = Expr.sum(IntStream.rangeClosed(0, n).mapToObj(i -> order(formula, i)).toList());
    assertSame(sum.derivative(X).minus(sum), order(formula, n + 1).minus(f));
  }

  @Property(seed = "43", tries = 30)
  @Label("An s-fold integral from the formula in n differentiates back")
  void differentiatesBack(@ForAll("functions") Expr f, @ForAll @IntRange(min = 1, max = 3) int s) {
    CalculusResult.Integral result = Calculus.integral(f, IntegralRequest.indefinite(s));
    assertThat(result.source())
        .isIn(CalculusResult.Source.FORMULA, CalculusResult.Source.SUBSTITUTION);
    assertSame(differentiated(result.exact().orElseThrow(), s), f);
  }
}
