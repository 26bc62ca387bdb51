package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.RootRelations;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Decides whether a gap between an answer's values at single points is zero, such as y(0) − 1 for a
 * condition or y'(1+) − y'(1−) for a junction. It is enclosed for several values of the letters, as
 * a limit where a formula breaks down, and then exact algebra is asked for a proof.
 */
abstract sealed class PointCheck permits ConditionCheck, JunctionCheck {
  static final int MOST_BITS = 16_384;
  private static final int ENOUGH_DRAWS = 3;

  final Branch branch;
  final Setting setting;
  final Reach reach;

  PointCheck(Branch branch, Reach reach) {
    this.branch = branch;
    this.setting = branch.setting();
    this.reach = reach;
  }

  /** How far from its point a value is taken: 2^-closeness to one side, which is 1 or −1. */
  record Offset(int side, int closeness) {
    static final Offset NONE = new Offset(0, 0);

    /** The variable, at this offset from a point. */
    Series from(Expr point, Evaluation at) {
      Complex step = Complex.of(Ball.of(side).scaleByPowerOfTwo(-closeness));
      return Series.variable(at.of(point).value().add(step, at.precision()));
    }
  }

  /** The gap in balls. */
  abstract Complex gap(Evaluation at, Point drawn, Offset offset);

  /** The gap in exact terms, if that can be written out and is the same for all the letters. */
  abstract Optional<Expr> exactGap();

  /** The gap's limit, for a point at which it has no value. */
  abstract Probe limit(Point drawn);

  /** The finding for a gap that is certainly not zero with these values. */
  abstract Finding missed(Point drawn, Probe gap);

  /** The finding for a gap that is not real with any values. */
  abstract Finding notReal();

  /** The point in words, for a finding that is open. */
  abstract String where();

  /** Whether the gap's value at the point may differ from its limit, which is what counts. */
  boolean mayJump(Point drawn) {
    return false;
  }

  /** The doubt, if it raises one, that the gap is not real with these values. */
  Optional<Finding> lostSign(Point drawn) {
    return Optional.empty();
  }

  Finding decide() {
    Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
    int met = 0;
    boolean neededLimit = false;
    Optional<Finding> lost = Optional.empty();
    List<Point> required = Sampling.acrossLetters(branch.pieces().get(0)).toList();
    Iterator<Point> draws =
        Stream.concat(required.stream(), Sampling.forConditions(branch)).iterator();
    while (met < ENOUGH_DRAWS + required.size() && draws.hasNext()) {
      Point drawn = draws.next();
      Probe probe = probeGap(drawn, Offset.NONE, MOST_BITS);
      if (probe.is(Outcome.SINGULAR) || (probe.isDefined() && mayJump(drawn))) {
        neededLimit = true;
        probe = limit(drawn);
      } else if (probe.is(Outcome.BLURRED)) {
        probe = afterCancelling(drawn).orElse(probe);
      }
      if (probe.is(Outcome.DIFFERS)) {
        return missed(drawn, probe);
      } else if (probe.is(Outcome.NOT_REAL) && lost.isEmpty()) {
        lost = lostSign(drawn);
      }
      seen.add(probe.outcome());
      met += probe.is(Outcome.VANISHES) ? 1 : 0;
    }
    if (lost.isPresent()) {
      return lost.get();
    } else if (seen.equals(Set.of(Outcome.NOT_REAL))) {
      return notReal();
    } else if (!neededLimit
        && exactGap()
            .filter(
                gap -> NormalForm.provesZero(gap) || RootRelations.proveZero(gap, setting.budget))
            .isPresent()) {
      return Finding.Holds.of(Evidence.PROVED);
    }
    return met > 0
        ? Finding.Holds.of(Evidence.TESTED)
        : new Finding.Open("it could not be evaluated precisely enough at " + where());
  }

  /** An error too small for any precision stands alone once the rest has been cancelled exactly. */
  private Optional<Probe> afterCancelling(Point drawn) {
    return exactGap()
        .flatMap(NormalForm::of)
        .map(rest -> setting.probe(drawn, reach, 0, at -> at.of(rest.expression()).value()))
        .filter(alone -> alone.is(Outcome.DIFFERS));
  }

  Probe probeGap(Point drawn, Offset offset, int bits) {
    return probe(drawn, offset, bits, at -> gap(at, drawn, offset));
  }

  /** The nearer to the point, the more digits cancel, so the precision starts higher. */
  Probe probe(Point drawn, Offset offset, int bits, Function<Evaluation, Complex> quantity) {
    return Probe.of(
        precision -> setting.at(drawn, 1, precision + 3 * offset.closeness(), reach),
        quantity,
        bits);
  }

  /** All the formulas of the answer, whose longest number says how near a limit must come. */
  Expr formulas() {
    List<Expr> formulas = new ArrayList<>();
    for (Family piece : branch.pieces()) {
      setting.problem.unknowns().forEach(unknown -> formulas.add(piece.exact(unknown.symbol())));
    }
    return new Tuple(formulas);
  }
}
