package dev.wronski.solve.piecewise;

import static dev.wronski.algebra.Function.HEAVISIDE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;

/**
 * The solution past one junction, on the way out from the piece on which it was found first.
 *
 * @param side 1 if the leg lies to the right of the junction, and -1 if to the left
 * @param formula the solution on the leg, canonical
 * @param gain that less the solution on the leg before, laid out for showing
 */
record RouteLeg(Expr junction, int side, Expr formula, Expr gain) {
  /** The step that is 1 on this leg and all beyond it. */
  Expr step(Symbol x) {
    return HEAVISIDE.of(side > 0 ? x.minus(junction) : junction.minus(x));
  }
}
