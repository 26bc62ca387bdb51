package dev.wronski.solve.quadrature;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.solve.Layout;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Joins the integrals that variation of parameters leaves into one, ∫ K(x, s) f(s) ds. For a monic
 * equation of order n the kernel's derivative of order n − 1 in x is 1 at x = s, which tells K from
 * f. With constant coefficients K is a function of x − s, as in ∫₀ˣ sin(x − s) f(s) ds.
 */
record ForcingIntegral(Symbol x, int order, List<Symbol> constants) {

  /** The general solution with its integrals joined, unless it is better as it is. */
  Optional<Expr> joined(Expr general) {
    Map<Expr, Expr> weights =
        Expansion.collect(
            Forms.without(constants, general), factor -> factor.anyMatch(Binding::binds));
    List<Binding> integrals = new ArrayList<>();
    weights.forEach(
        (key, weight) ->
            Binding.of(key).ifPresent(one -> integrals.add(one.with(one.body().times(weight)))));
    if (integrals.isEmpty()
        || integrals.size()
            < weights.keySet().stream().filter(key -> key.anyMatch(Binding::binds)).count()
        || !integrals.stream()
            .allMatch(
                one -> one.to().equals(x) && one.with(ZERO).equals(integrals.get(0).with(ZERO)))) {
      return Optional.empty();
    }
    Binding whole = integrals.get(0).with(Expr.sum(integrals.stream().map(Binding::body).toList()));
    Expr rest = weights.getOrDefault(Rational.ONE, ZERO);
    List<Expr> basis = constants.stream().map(general::derivative).toList();
    return factored(whole)
        .map(integral -> Layout.superposition(constants, basis, rest.plus(integral), x));
  }

  private Optional<Expr> factored(Binding whole) {
    Symbol s = whole.letter();
    Expr top = whole.body();
    for (int k = 1; k < order; k++) {
      if (!Simplifier.isZero(top.substitute(x, s))) {
        return Optional.empty(); // some of the integrals have been worked out
      }
      top = top.derivative(x);
    }
    Expr forcing = Simplifier.simplify(top.substitute(x, s));
    if (forcing.isZero()) {
      return Optional.empty();
    }
    Expr kernel = Simplifier.simplify(whole.body().over(forcing));
    Expr integrand = Simplifier.simplify(kernel.times(forcing));
    if (kernel.has(x) && Simplifier.isZero(kernel.derivative(x).plus(kernel.derivative(s)))) {
      Expr response = Layout.tidy(Simplifier.simplify(kernel.substitute(s, ZERO)), x);
      kernel =
          Forms.shortest(Stream.of(Simplifier.factor(response.canonical()), response))
              .substitute(x, x.minus(s));
      integrand = kernel.times(forcing);
    } else if (order == 1) {
      return Optional.empty();
    }
    Expr constant = Forms.factorsWhere(integrand, factor -> !factor.has(x) && !factor.has(s));
    return Optional.of(constant.times(whole.with(integrand.over(constant)).expression()));
  }
}
