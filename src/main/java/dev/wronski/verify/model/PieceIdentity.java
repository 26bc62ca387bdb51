package dev.wronski.verify.model;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.Shift;
import dev.wronski.verify.identity.Identity;
import java.util.ArrayList;
import java.util.List;

/**
 * Tests whether two formulas with steps and impulses are the same function on a stretch of the
 * line. Each piece is tested apart, so that a step far from 0 counts. The value at a junction does
 * not.
 */
public record PieceIdentity(NumberLine line) {
  /** How far a piece that has no end is followed. */
  private static final int REACH = 12;

  /** How far a function with infinitely many junctions is followed. */
  private static final int HORIZON = 40;

  /** Proved or tested if the two agree, refuted if they differ somewhere, else undecided. */
  public Evidence of(Expr typed, Expr right) {
    try {
      Expr difference = Sum.difference(typed, right);
      return NormalForm.provesZero(difference.canonical()) ? Evidence.PROVED : inPieces(difference);
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return Evidence.UNDECIDED;
    }
  }

  private Evidence inPieces(Expr difference) {
    Expr from = line.range().from().orElse(ZERO);
    boolean recurs =
        line.range().to().isEmpty() && Shift.recursIn(difference.canonical(), line.variable());
    Piecewise pieces =
        Piecewise.of(
            difference,
            recurs ? line.on(Interval.between(from, from.plus(Rational.of(HORIZON)))) : line);
    List<Evidence> tests = new ArrayList<>();
    for (int k = 0; k < pieces.pieces().size(); k++) {
      tests.add(vanishes(pieces.pieces().get(k), List.of(range(pieces.interval(k)))));
    }
    pieces.impulses().forEach(impulse -> tests.add(vanishes(impulse.weight(), List.of())));
    return tests.contains(Evidence.REFUTED)
        ? Evidence.REFUTED
        : tests.stream().reduce(recurs ? Evidence.TESTED : Evidence.PROVED, Evidence::and);
  }

  private static Evidence vanishes(Expr quantity, List<Identity.Range> ranges) {
    return NormalForm.provesZero(quantity)
        ? Evidence.PROVED
        : new Identity(ranges, ONE).of(quantity, ZERO);
  }

  private Identity.Range range(Interval piece) {
    Expr reach = Rational.of(REACH);
    Expr from =
        piece.from().or(() -> piece.to().map(end -> end.minus(reach))).orElse(reach.over(-2));
    return new Identity.Range(line.variable(), from, piece.to().orElse(from.plus(reach)));
  }
}
