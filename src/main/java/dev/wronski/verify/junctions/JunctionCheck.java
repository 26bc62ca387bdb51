package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tests that one part of the state does not jump where two pieces meet. For y'' = f that is asked
 * of y and of y', while y'' may jump with f.
 */
public final class JunctionCheck extends PointCheck {
  private final Symbol function;
  private final Expr place;
  private final Family left;
  private final Family right;

  /** For the junction with this index, and an unknown or a derivative of one. */
  public JunctionCheck(Branch branch, int junction, Symbol function, Reach reach) {
    super(branch, reach);
    this.function = function;
    this.place = branch.typed().junctions().get(junction);
    this.left = branch.pieces().get(junction);
    this.right = branch.pieces().get(junction + 1);
  }

  public Finding run() {
    return decide();
  }

  @Override
  Complex gap(Evaluation at, Point drawn, Offset offset) {
    Offset mirrored = new Offset(-offset.side(), offset.closeness());
    return value(right, at, offset).subtract(value(left, at, mirrored), at.precision());
  }

  /**
   * The series has one term more than is needed. A formula such as sign x then has no value at the
   * junction itself, and its limit is taken instead.
   */
  private Complex value(Family piece, Evaluation at, Offset offset) {
    int order = function.primes();
    Evaluation there = at.with(Map.of(setting.x, offset.from(place, at)), 1);
    return piece
        .series(there, function.withPrimes(0), order + 2)
        .jet(order, at.precision())
        .get(order);
  }

  @Override
  Optional<Expr> exactGap() {
    try {
      Expr jump = right.exact(function).minus(left.exact(function));
      return Optional.of(jump.substitute(setting.x, place.canonical()));
    } catch (UndefinedException | LimitExceededException beyondReach) {
      return Optional.empty();
    }
  }

  /** Beside a pole there are no two values to compare, and the gap stays unknown. */
  @Override
  Probe limit(Point drawn) {
    Approach gap = Approach.of(formulas(), near -> probeGap(drawn, new Offset(1, near), 0));
    return isBounded(left, -1, drawn) && isBounded(right, 1, drawn)
        ? gap.limit()
        : new Probe(Probe.Outcome.SINGULAR, Complex.ZERO, false);
  }

  private boolean isBounded(Family piece, int side, Point drawn) {
    return Approach.of(
            formulas(),
            near -> {
              Offset offset = new Offset(side, near);
              return probe(drawn, offset, MOST_BITS, at -> value(piece, at, offset));
            })
        .isBounded();
  }

  @Override
  Finding missed(Point drawn, Probe gap) {
    return new Finding.Fault(
        Reason.NOT_A_SOLUTION,
        Evidence.REFUTED,
        decimals ->
            List.of(
                Sentence.of(
                    "Your answer satisfies the equation on each side of {}, but {} jumps there by"
                        + " {}, so it is not a solution across that point.",
                    new Equation(setting.x, place),
                    function,
                    size(drawn, gap))));
  }

  /** The jump exactly where that is short and needs no limit, and else as a number. */
  private Sentence size(Point drawn, Probe gap) {
    return exactGap()
        .filter(jump -> probeGap(drawn, Offset.NONE, 0).isDefined())
        .map(Simplifier::exactly)
        .filter(jump -> Simplifier.length(jump) < 60)
        .map(jump -> Sentence.of("{}", jump))
        .orElseGet(() -> Numbers.about(gap.value(), drawn));
  }

  @Override
  Finding notReal() {
    return new Finding.Open("it has no real value at " + where());
  }

  @Override
  String where() {
    return "a point where its pieces meet";
  }
}
