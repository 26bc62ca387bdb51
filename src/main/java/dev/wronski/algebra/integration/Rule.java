package dev.wronski.algebra.integration;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import java.util.Optional;

/** One technique of integration. */
interface Rule {
  /** An antiderivative of f, if the technique reaches one; simpler integrals go to {@code rest}. */
  Optional<Expr> integrate(Expr f, Symbol x, Rule.Rest rest);

  /** Integrates what a rule leaves over. */
  interface Rest {
    Optional<Expr> integrate(Expr f, Symbol x);

    /** A symbol that is not in use. */
    Symbol fresh();
  }

  /** ln|u|, without the bars where they make no difference. */
  static Expr logAbs(Expr u) {
    boolean definite =
        u.symbols().size() == 1
            && Polynomial.in(u, u.symbols().iterator().next())
                .filter(
                    q ->
                        q.degree() == 2
                            && Signs.of(q.leading()) > 0
                            && Signs.of(discriminant(q)) < 0)
                .isPresent();
    return LOG.of(definite || u.has(Constant.I) ? u : ABS.of(u));
  }

  static Expr discriminant(Polynomial quadratic) {
    return Simplifier.normal(
        quadratic
            .coefficient(1)
            .pow(2)
            .minus(quadratic.coefficient(0).times(quadratic.coefficient(2)).times(4)));
  }

  /**
   * The sign of a constant, with its parameters taken as positive; 1 if that does not settle it.
   */
  static int sign(Expr constant) {
    int sign = Signs.assuming(constant, symbol -> true);
    return sign != 0 ? sign : Signs.roughly(constant) < 0 ? -1 : 1;
  }

  /** The slope of u, if u is linear in x. */
  static Optional<Expr> slope(Expr u, Symbol x) {
    return Optional.of(u.derivative(x)).filter(slope -> !slope.has(x) && !slope.isZero());
  }
}
