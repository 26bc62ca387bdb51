package dev.wronski.solve;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.solve.form.Forms;
import java.util.Map;
import java.util.Optional;

/**
 * The equation M dx + N dy = 0, or y' = slope.
 *
 * @param slope -M/N, in lowest terms and factored
 */
public record FirstOrder(Symbol x, Symbol y, Expr m, Expr n, Expr slope) {

  static Optional<FirstOrder> of(Ode ode) {
    if (ode.order() != 1) {
      return Optional.empty();
    }
    Symbol p = ode.y(1);
    Expr form =
        ode.difference().derivative(p).has(p)
            ? Simplifier.numerator(ode.difference())
            : ode.difference();
    Expr n = form.derivative(p);
    if (n.has(p) || n.isZero()) {
      return Optional.empty();
    }
    Expr m = form.substitute(p, ZERO);
    return Optional.of(
        new FirstOrder(ode.x(), ode.y(), m, n, Simplifier.factor(m.over(n).negate())));
  }

  /** The same equation with no denominators and no common factor in M and N. */
  public FirstOrder cleared() {
    Simplifier.Ratio ratio = Simplifier.ratio(slope);
    return new FirstOrder(x, y, ratio.numerator().negate(), ratio.denominator(), slope);
  }

  /** The same curves, with x as a function of y. */
  public FirstOrder exchanged() {
    return new FirstOrder(y, x, n, m, slope.pow(-1));
  }

  /** M_y - N_x, which is zero for an exact equation. */
  public Expr curl() {
    return m.derivative(y).minus(n.derivative(x));
  }

  /** The slope as a sum of powers of y, each with its coefficient; empty if it is not one. */
  public Optional<Map<Expr, Expr>> powersOfY() {
    return slope.anyMatch(this::staysWhenMultipliedOut) ? Optional.empty() : Forms.powers(slope, y);
  }

  /** Whether this part rules out a sum of powers of y, so that expanding would be wasted work. */
  private boolean staysWhenMultipliedOut(Expr node) {
    boolean expands =
        node.exponent() instanceof Rational power && power.isInteger() && power.signum() > 0;
    return node.has(y)
        && (node instanceof Call
            || node.exponent().has(y)
            || (node.base() instanceof Sum && !expands));
  }

  /** Whether the slope depends on both x and y. */
  @Internal
  public boolean dependsOnBoth() {
    return slope.has(x) && slope.has(y);
  }

  /** The derivative of y, as a symbol. */
  public Symbol prime() {
    return y.withPrimes(1);
  }
}
