package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Rewrites the definite integrals in a formula, by rules on which a proof may rest. */
@Internal
public final class ExactIntegrals {
  private static final Rational HIGHEST_POWER = Rational.of(100);

  private ExactIntegrals() {}

  /**
   * The canonical expression with its integrals of polynomials, exponentials, sines and cosines
   * worked out, and those of Abel's kind too, and with those of a given function written in that
   * function's argument.
   */
  public static Expr of(Expr expression) {
    return expression.calls(Function.DEFINITE_INTEGRAL)
        ? expression.rewrite(
            node ->
                Binding.of(node)
                    .filter(integral -> node.is(Function.DEFINITE_INTEGRAL))
                    .map(
                        integral ->
                            evaluated(integral)
                                .or(() -> byParts(integral))
                                .or(() -> byBetaFunction(integral))
                                .orElseGet(() -> integral.inArgumentOfGiven().expression()))
                    .orElse(node))
        : expression;
  }

  private static Optional<Expr> evaluated(Binding integral) {
    return antiderivative(integral).map(found -> rise(integral.with(found)));
  }

  /** One without a singularity, which a sum of polynomials times exponentials and waves has. */
  private static Optional<Expr> antiderivative(Binding integral) {
    Symbol s = integral.letter();
    if (integral.isEndless() || QuasiPolynomial.of(integral.body(), s).isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(Integrator.own().integrate(integral.body(), s))
        .filter(found -> !found.calls(Function.INTEGRAL))
        .filter(found -> NormalForm.provesZero(found.derivative(s).minus(integral.body())));
  }

  private static Expr rise(Binding function) {
    return function.at(function.to()).minus(function.at(function.from()));
  }

  /** ∫ gI = GI − ∫ GI' removes an inner integral I, such as a Volterra equation leads to. */
  private static Optional<Expr> byParts(Binding integral) {
    Symbol s = integral.letter();
    Predicate<Expr> isInner = node -> node.is(Function.DEFINITE_INTEGRAL) && node.has(s);
    if (!integral.body().anyMatch(isInner)) {
      return Optional.empty();
    }
    Expr split = NormalForm.of(integral.body()).map(NormalForm::expression).orElse(integral.body());
    Expr result = ZERO;
    for (var term : Expansion.collect(split, factor -> factor.anyMatch(isInner)).entrySet()) {
      Expr inner = term.getKey();
      if (inner.equals(ONE)) {
        result = result.plus(of(integral.with(term.getValue()).expression()));
        continue;
      }
      Optional<Expr> outer = antiderivative(integral.with(term.getValue()));
      if (outer.isEmpty() || !isInner.test(inner) || inner.derivative(s).anyMatch(isInner)) {
        return Optional.empty();
      }
      result =
          result
              .plus(rise(integral.with(outer.get().times(inner))))
              .minus(integral.with(outer.get().times(inner.derivative(s))).expression());
    }
    return Optional.of(result);
  }

  /** ∫₀ˣ sᵃ(x − s)ᵇ ds = Γ(a + 1)Γ(b + 1)/Γ(a + b + 2)·xᵃ⁺ᵇ⁺¹, if a and b are above −1. */
  private static Optional<Expr> byBetaFunction(Binding integral) {
    Symbol s = integral.letter();
    if (!integral.from().isZero() || integral.isEndless()) {
      return Optional.empty();
    }
    Expr distance = integral.to().minus(s);
    List<Expr> terms = new ArrayList<>();
    for (var term : Expansion.collect(integral.body(), factor -> factor.has(s)).entrySet()) {
      Rational a = powerOf(s, term.getKey());
      Rational b = powerOf(distance, term.getKey());
      Rational whole = a.add(b).add(ONE);
      if (!term.getKey().equals(s.pow(a).times(distance.pow(b)))
          || a.min(b).compareTo(MINUS_ONE) <= 0
          || whole.compareTo(HIGHEST_POWER) > 0) {
        return Optional.empty();
      }
      Expr beta = factorial(a).times(factorial(b)).over(factorial(whole));
      terms.add(term.getValue().times(beta).times(integral.to().pow(whole)));
    }
    return Optional.of(Expr.sum(terms));
  }

  private static Rational powerOf(Expr base, Expr product) {
    return product.factors().stream()
        .filter(factor -> factor.base().equals(base) && factor.exponent() instanceof Rational)
        .map(factor -> (Rational) factor.exponent())
        .findFirst()
        .orElse(ZERO);
  }

  /** Γ(z + 1), through the value of Γ between 0 and 1. */
  private static Expr factorial(Rational z) {
    return z.signum() > 0 ? z.times(factorial(z.subtract(ONE))) : Function.GAMMA.of(z.add(ONE));
  }
}
