package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ABS;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Substitutes t for a part u of the integrand, where f/u' can be written in t alone. */
final class DirectSubstitution implements Rule {
  private static final int MOST_CANDIDATES = 10;

  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    return candidates(f, x).stream().flatMap(u -> direct(f, u, x, rest).stream()).findFirst();
  }

  private static Optional<Expr> direct(Expr f, Expr u, Symbol x, Rest rest) {
    Symbol t = rest.fresh();
    return integrand(f, u, x, t)
        .flatMap(g -> rest.integrate(g, t))
        .map(result -> result.substitute(t, u));
  }

  static List<Expr> candidates(Expr f, Symbol x) {
    Set<Expr> candidates = new LinkedHashSet<>();
    for (Expr node :
        f.find(part -> (part instanceof Call || part instanceof Power) && part.has(x))) {
      candidates.addAll(node.parts());
      if (node instanceof Call) {
        candidates.add(node);
      }
    }
    f.factors().stream()
        .filter(factor -> factor.base().equals(x) && factor.exponent() instanceof Rational)
        .forEach(power -> candidates.add(power.times(x)));
    return candidates.stream()
        .filter(
            u ->
                u.has(x)
                    && !(u instanceof Tuple)
                    && !u.is(ABS)
                    && Rule.slope(u, x).isEmpty()
                    && !u.equals(f))
        .sorted(Comparator.comparingInt(Expr::size).reversed())
        .limit(MOST_CANDIDATES)
        .toList();
  }

  /** The g(t) for which f = g(u)·u'. */
  static Optional<Expr> integrand(Expr f, Expr u, Symbol x, Symbol t) {
    Expr slope = u.derivative(x);
    if (slope.isZero()) {
      return Optional.empty();
    }
    Expr g = f.substitute(u, t).over(slope.substitute(u, t));
    if (g.has(x) && u.base().equals(x) && u.exponent() instanceof Rational n) {
      g =
          g.rewrite(
              node ->
                  node.base().equals(x)
                          && node.exponent() instanceof Rational k
                          && k.divide(n).isInteger()
                          && node instanceof Power
                      ? t.pow(k.divide(n))
                      : node);
    }
    if (g.has(x)) {
      g = Simplifier.simplify(g).substitute(u, t);
    }
    return g.has(x) ? Optional.empty() : Optional.of(g);
  }
}
