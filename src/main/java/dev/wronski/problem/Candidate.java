package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.api.Internal;
import java.util.List;

/**
 * One proposed solution, or one family of them. The junctions cut the problem's range into pieces,
 * and each piece has an equation for each unknown. A smooth answer has one piece, and only a smooth
 * answer for one unknown may be implicit.
 *
 * @param junctions the exact places where the formulas change, ascending and inside the range
 * @param pieces from left to right, one more than there are junctions
 */
@Internal
public record Candidate(List<Expr> junctions, List<List<Equation>> pieces) {
  public Candidate {
    junctions = List.copyOf(junctions);
    pieces = pieces.stream().map(List::copyOf).toList();
    if (pieces.size() != junctions.size() + 1) {
      throw new IllegalArgumentException("There must be one more piece than junctions.");
    }
  }

  /** The candidate that has these equations throughout the range. */
  public static Candidate smooth(Equation... equations) {
    return new Candidate(List.of(), List.of(List.of(equations)));
  }

  /** The part of a range on which a piece applies. */
  public Interval interval(int piece, Interval range) {
    return range.part(junctions, piece);
  }
}
