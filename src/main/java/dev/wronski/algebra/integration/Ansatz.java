package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Undetermined coefficients: guesses that the antiderivative is made of the integrand's own terms,
 * each perhaps with one factor raised or exchanged for its derivative, and matches coefficients.
 */
final class Ansatz implements Rule {
  private static final int MOST_GUESSES = 40;

  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    Set<Expr> guesses = new LinkedHashSet<>();
    Expr basic = Trigonometry.toSineAndCosine(f);
    for (Expr term : Expansion.collect(basic, factor -> factor.has(x)).keySet()) {
      guesses.add(term);
      guesses.add(term.times(x));
      for (Expr factor : term.factors()) {
        Expr inner = factor.is(EXP) ? factor.parts().get(0) : factor.base();
        Expr raised = factor.is(EXP) ? term : term.times(inner);
        guesses.add(raised);
        for (Expr slope : Expansion.collect(inner.derivative(x), part -> part.has(x)).keySet()) {
          guesses.add(raised.over(slope));
        }
      }
    }
    guesses.removeIf(guess -> !guess.has(x));
    if (guesses.size() > MOST_GUESSES) {
      return Optional.empty();
    }
    Map<Expr, Expr> derivatives = new LinkedHashMap<>();
    guesses.forEach(guess -> derivatives.put(guess, guess.derivative(x)));
    return combination(derivatives, basic, x);
  }

  /** The combination of the keys for which the same combination of the values is the target. */
  static Optional<Expr> combination(Map<Expr, Expr> images, Expr target, Symbol x) {
    List<Symbol> weights = LinearSystem.unknowns(images.size());
    return LinearSystem.matchCoefficients(
            weighted(images.values(), weights).minus(target), weights, Set.of(x))
        .map(
            values ->
                weighted(images.keySet(), weights)
                    .substitute(LinearSystem.particular(values, weights)));
  }

  private static Expr weighted(Collection<Expr> parts, List<Symbol> weights) {
    Iterator<Symbol> weight = weights.iterator();
    return Expr.sum(parts.stream().map(part -> part.times(weight.next())).toList());
  }
}
