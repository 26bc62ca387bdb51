package dev.wronski.algebra.integration;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Symbol;
import java.util.Optional;

/** Rewrites the definite integrals in a formula, by rules on which a proof may rest. */
public final class ExactIntegrals {
  private ExactIntegrals() {}

  /**
   * The canonical expression with its integrals of polynomials, exponentials, sines and cosines
   * worked out, and those of a given function written in that function's argument.
   */
  public static Expr of(Expr expression) {
    return expression.calls(Function.DEFINITE_INTEGRAL)
        ? expression.rewrite(
            node ->
                Binding.of(node)
                    .filter(integral -> node.is(Function.DEFINITE_INTEGRAL))
                    .map(integral -> evaluated(integral).orElseGet(() -> integral.inArgumentOfGiven().expression()))
                    .orElse(node))
        : expression;
  }

  /** Such an integrand has an antiderivative without a singularity, so its rise is the integral. */
  private static Optional<Expr> evaluated(Binding integral) {
    Symbol s = integral.letter();
    if (integral.isEndless() || QuasiPolynomial.of(integral.body(), s).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Integrator.own().integrate(integral.body(), s))
        .filter(found -> !found.calls(Function.INTEGRAL))
        .filter(found -> NormalForm.provesZero(found.derivative(s).minus(integral.body())))
        .map(found -> found.substitute(s, integral.to()).minus(found.substitute(s, integral.from())));
  }
}
