package dev.wronski.verify.points;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.points.PointList;
import dev.wronski.problem.Interval;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.identity.Comparison;
import java.util.List;

/**
 * All the equilibria of a system within a range, with which an answer is compared.
 *
 * @param rates the derivative of each coordinate
 * @param range of the first coordinate, with its ends
 * @param wantsTraits whether each point must be classified. What is said of a point must hold
 *     anyway
 */
public record EquilibriumKey(
    List<Symbol> coordinates,
    List<Expr> rates,
    List<KnownEquilibrium> known,
    Interval range,
    boolean wantsTraits) {

  public Comparison with(PointList answer, RoundedMatch rounding) {
    return new PointMatching(this, answer, rounding).verdict();
  }
}
