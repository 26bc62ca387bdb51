package dev.wronski.verify.junctions;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LeadingMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Tests one part of the state where two pieces meet. It may not jump, except by what an impulse
 * demands. For y'' = f that is asked of y and of y', while y'' may jump with f.
 */
public final class JunctionCheck extends PointCheck {
  private final Symbol function;
  private final Expr demanded;
  private final Expr place;
  private final Family left;
  private final Family right;

  /**
   * For the junction with this index, and an unknown or a derivative of one.
   *
   * @param demanded the jump, in which an unknown stands for its value just before the junction
   */
  public JunctionCheck(Branch branch, int junction, Symbol function, Expr demanded, Reach reach) {
    super(branch, reach);
    this.demanded = demanded;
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
    Map<Symbol, Series> before = new HashMap<>();
    for (Symbol symbol : demanded.symbols()) {
      if (setting.problem.isUnknown(symbol)) {
        before.put(symbol, Series.constant(value(symbol, left, at, mirrored)));
      }
    }
    return value(function, right, at, offset)
        .subtract(value(function, left, at, mirrored), at.precision())
        .subtract(at.with(before, 1).of(demanded).value(), at.precision());
  }

  /**
   * The series has one term more than is needed. A formula such as sign x then has no value at the
   * junction itself, and its limit is taken instead.
   */
  private Complex value(Symbol part, Family piece, Evaluation at, Offset offset) {
    int order = part.primes();
    Evaluation there = at.with(Map.of(setting.x, offset.from(place, at)), 1);
    return piece.series(there, part.withPrimes(0), order + 2).jet(order, at.precision()).get(order);
  }

  @Override
  Optional<Expr> exactGap() {
    return exactJump().flatMap(jump -> exactDemand().map(jump::minus));
  }

  private Optional<Expr> exactJump() {
    return right
        .substituteInto(function)
        .flatMap(after -> left.substituteInto(function).map(after::minus))
        .flatMap(this::atPlace);
  }

  private Optional<Expr> exactDemand() {
    return left.substituteInto(demanded).flatMap(this::atPlace);
  }

  private Optional<Expr> atPlace(Expr formula) {
    try {
      return Optional.of(formula.substitute(setting.x, place.canonical()));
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
              return probe(drawn, offset, MOST_BITS, at -> value(function, piece, at, offset));
            })
        .isBounded();
  }

  @Override
  Finding missed(Point drawn, Probe gap) {
    return new Finding.Fault(
        Reason.NOT_A_SOLUTION,
        Evidence.REFUTED,
        decimals -> {
          List<Sentence> sentences = new ArrayList<>(List.of(complaint(drawn, gap)));
          if (Numbers.withinRounding(
              decimals,
              setting.at(drawn, 1, 4 * Setting.PRECISION, reach),
              at -> gap(at, drawn, Offset.NONE))) {
            sentences.add(Numbers.giveExactValue(decimals));
          }
          return sentences;
        });
  }

  private Sentence complaint(Point drawn, Probe gap) {
    Equation here = new Equation(setting.x, place);
    Optional<Expr> jump = shown(exactJump(), drawn);
    if (demanded.isZero()) {
      return Sentence.of(
          "Your answer satisfies the {} on each side of {}, but {} jumps there by {}, so it"
              + " is not a solution across that point.",
          setting.problem.noun(),
          here,
          function,
          jump.isPresent() ? jump.get() : Numbers.about(gap.value(), drawn));
    }
    return Sentence.of(
        "Your answer satisfies the {} on each side of {}, but there the {} makes {} jump by"
            + " {}. In your answer {}.",
        setting.problem.noun(),
        here,
        demanded.anyMatch(setting.problem::isUnknown)
                || LeadingMatrix.of(setting.problem).isSingular()
            ? setting.problem.noun()
            : "impulse",
        function,
        shown(exactDemand(), drawn).orElse(demanded),
        jump.map(
                size ->
                    size.isZero()
                        ? Sentence.of("it does not jump")
                        : Sentence.of("it jumps by {}", size))
            .orElseGet(
                () -> Sentence.of("that jump is off by {}", Numbers.about(gap.value(), drawn))));
  }

  /** An exact size, if it is short and needs no limit. */
  private Optional<Expr> shown(Optional<Expr> size, Point drawn) {
    return size.filter(exact -> probeGap(drawn, Offset.NONE, 0).isDefined())
        .map(Simplifier::exactly)
        .filter(exact -> Simplifier.length(exact) < 60);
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
