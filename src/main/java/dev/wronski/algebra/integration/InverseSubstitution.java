package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.LAMBERT_W;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.InnerParts;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Trigonometry;
import java.util.List;
import java.util.Optional;

/** Substitutes x = φ(t), so that a root, an exponential or an inverse function becomes t. */
final class InverseSubstitution implements Rule {
  @Override
  public Optional<Expr> integrate(Expr f, Symbol x, Rest rest) {
    Expr plain =
        f.rewrite(
            node ->
                node instanceof Call call && call.function().isHyperbolic()
                    ? Trigonometry.toSineAndCosine(node)
                    : node);
    return InnerParts.of(plain, x).stream()
        .flatMap(u -> inverted(plain, u, x, rest).stream())
        .findFirst();
  }

  private static Optional<Expr> inverted(Expr f, Expr u, Symbol x, Rest rest) {
    Symbol t = rest.fresh();
    return integrand(f, u, x, t)
        .flatMap(g -> rest.integrate(g, t))
        .map(result -> result.substitute(t, u));
  }

  /** What f dx becomes when u is called t. */
  static Optional<Expr> integrand(Expr f, Expr u, Symbol x, Symbol t) {
    List<Expr> inverse = Isolation.solve(u.minus(t), x);
    if (inverse.isEmpty()
        || (inverse.size() > 1 && !(u instanceof Power))
        || inverse.get(0).calls(LAMBERT_W)) {
      return Optional.empty();
    }
    Expr marked =
        u instanceof Power
            ? f.rewrite(
                node ->
                    node instanceof Power
                            && node.base().equals(u.base())
                            && node.exponent() instanceof Rational
                        ? t.pow(node.exponent().over(u.exponent()))
                        : node)
            : f.substitute(u, t);
    Expr g =
        Simplifier.simplify(
            marked.substitute(x, inverse.get(0)).times(inverse.get(0).derivative(t)));
    // A substitution that brings in a root or a logarithm of its own would only lead back.
    boolean worse =
        g.anyMatch(
            node ->
                node.has(t)
                    && ((node.exponent() instanceof Rational power
                            && !power.isInteger()
                            && (u instanceof Power || u.is(EXP))
                            && inverse.size() > 1)
                        || (node.is(LOG) && u.is(EXP) && !f.calls(LOG))));
    return worse ? Optional.empty() : Optional.of(g);
  }
}
