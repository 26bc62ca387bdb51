package dev.wronski.verify.junctions;

import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tests one initial or boundary condition, as a limit where the answer's formula breaks down. */
public final class ConditionCheck extends PointCheck {
  private final Condition condition;
  private final Expr difference;

  public ConditionCheck(Branch branch, Condition condition, Reach reach) {
    super(branch, reach);
    this.condition = condition;
    this.difference = condition.equation().difference();
  }

  public Finding run() {
    if (condition.bounded()) {
      return boundedness();
    } else if (branch.implicit().isPresent()
        && !condition.values().stream().allMatch(value -> height(value).isPresent())) {
      return new Finding.Open(
          "an implicit answer can be tested only against conditions at points where the value of "
              + branch.implicit().get().y
              + " is given");
    }
    return decide();
  }

  /** What the conditions give for the value's unknown itself, at the same point. */
  private Optional<Expr> height(Condition.Value value) {
    return setting.problem.prescribed(value.function().withPrimes(0), value.point());
  }

  @Override
  Finding notReal() {
    Equation demand = condition.equation();
    return new Finding.Fault(
        Reason.CONDITION_FAILS,
        Evidence.REFUTED,
        decimals ->
            List.of(
                isPointOnCurve()
                    ? Sentence.of("Your answer is not real at the point that {} gives.", demand)
                    : Sentence.of(
                        "Your answer has no real value at {}, so it cannot meet {}.",
                        place(),
                        demand)));
  }

  /** It may if the answer takes the sign of something that is zero at the condition's point. */
  @Override
  boolean mayJump(Point drawn) {
    return branch.implicit().isEmpty()
        && formulas().find(node -> node.is(SIGN) && node.has(setting.x)).stream()
            .anyMatch(
                sign ->
                    condition.values().stream()
                        .anyMatch(
                            value ->
                                setting.compare(
                                        sign.parts()
                                            .get(0)
                                            .substituteAsGiven(Map.of(setting.x, value.point())),
                                        ZERO,
                                        drawn)
                                    == 0));
  }

  /** e^(x + ln a) meets y(0) = a only for a &gt; 0, though y' = y has a solution for every a. */
  @Override
  Optional<Finding> lostSign(Point drawn) {
    List<Symbol> negative =
        setting.initialValues.stream().filter(letter -> drawn.get(letter).signum() < 0).toList();
    Point mirrored = drawn;
    for (Symbol letter : negative) {
      mirrored = mirrored.with(letter, drawn.get(letter).abs());
    }
    if (negative.isEmpty()
        || !probeGap(mirrored, Offset.NONE, MOST_BITS).is(Outcome.VANISHES)
        || !new Linearisation(setting).holdsAtStart(drawn)) {
      return Optional.empty();
    }
    return Optional.of(
        new Finding.Open(
            "it is right for a positive initial value but not real for a negative one, and markers"
                + " differ on whether that may be left out"));
  }

  @Override
  String where() {
    return "the condition's point";
  }

  /** Bounded if, on some side, the value has settled by the time that the point is this near. */
  private Finding boundedness() {
    Point drawn = branch.draw(0);
    Finding finding = new Finding.Open("it could not be told whether it stays bounded");
    for (int side : branch.implicit().isEmpty() ? sidesInRange(drawn) : List.<Integer>of()) {
      Approach value =
          Approach.of(
              ONE,
              closeness -> {
                Offset offset = new Offset(side, closeness);
                return probe(
                    drawn,
                    offset,
                    MOST_BITS,
                    at -> value(at, condition.equation().left(), drawn, offset));
              });
      if (value.isBounded()) {
        return Finding.Holds.of(Evidence.TESTED);
      } else if (value.isUnbounded()) {
        finding =
            new Finding.Fault(
                Reason.CONDITION_FAILS,
                Evidence.TESTED,
                decimals ->
                    List.of(
                        Sentence.of(
                            "Your answer solves the equation, but it grows without bound near {}.",
                            place())));
      }
    }
    return finding;
  }

  private Equation place() {
    return new Equation(setting.x, condition.values().get(0).point());
  }

  /**
   * Whether the condition is a value of an implicit answer, which is to say a point on its curve.
   */
  private boolean isPointOnCurve() {
    return branch.implicit().isPresent()
        && condition.prescribed().isPresent()
        && condition.values().get(0).function().primes() == 0;
  }

  @Override
  Complex gap(Evaluation at, Point drawn, Offset offset) {
    return value(at, difference, drawn, offset);
  }

  /** An expression in the condition's values, each taken at the offset from its point. */
  private Complex value(Evaluation at, Expr expression, Point drawn, Offset offset) {
    Map<Expr, Series> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Family piece = branch.pieceAt(value.point(), offset.side(), drawn);
      Symbol unknown = value.function().withPrimes(0);
      Map<Expr, Series> place = new HashMap<>(Map.of(setting.x, offset.from(value.point(), at)));
      height(value).ifPresent(height -> place.put(unknown, at.of(height)));
      Evaluation there = at.with(place, 1);
      if (isPointOnCurve()) {
        return there.of(piece.typed()).value();
      }
      int order = value.function().primes();
      List<Complex> jet = piece.series(there, unknown, order + 1).jet(order, at.precision());
      values.put(value.expression(), Series.constant(jet.get(order)));
    }
    return at.with(values, 1).of(expression).value();
  }

  @Override
  Probe limit(Point drawn) {
    return approach(drawn).limit();
  }

  /**
   * Both sides of the condition's point, but only the inner one at an end of the range or at the
   * start of time.
   */
  private List<Integer> sidesInRange(Point drawn) {
    Interval range = setting.problem.range();
    Predicate<Expr> isHere =
        end ->
            condition.values().size() == 1
                && setting.compare(end, condition.values().get(0).point(), drawn) == 0;
    if (range.from().filter(isHere).isPresent()
        || (setting.asksBeyond(1)
            && !setting.asksBeyond(-1)
            && range.to().filter(isHere).isEmpty()
            && setting.conditionPoints().size() == 1)) {
      return List.of(1);
    }
    return range.to().filter(isHere).isPresent() ? List.of(-1) : List.of(1, -1);
  }

  /** The limit from the sides that count: towards the other conditions, or else both. */
  private Approach approach(Point drawn) {
    double here = setting.estimate(condition.values().get(0).point(), drawn);
    Set<Integer> towards =
        setting.problem.conditionValues().stream()
            .map(value -> (int) Math.signum(setting.estimate(value.point(), drawn) - here))
            .filter(side -> side != 0)
            .collect(Collectors.toCollection(TreeSet::new));
    Collection<Integer> sides =
        towards.isEmpty() || condition.values().size() > 1 ? sidesInRange(drawn) : towards;
    return Approach.decisive(
        sides.stream()
            .map(
                side -> Approach.of(formulas(), near -> probeGap(drawn, new Offset(side, near), 0)))
            .toList());
  }

  @Override
  Optional<Expr> exactGap() {
    return exact(difference);
  }

  /** Empty also if it may depend on a letter which piece holds a point. */
  private Optional<Expr> exact(Expr expression) {

    try {
      Map<Expr, Expr> values = new HashMap<>();
      for (Condition.Value value : condition.values()) {
        Optional<Family> holder = certainPieceAt(value.point().canonical());
        if (holder.isEmpty()) {
          return Optional.empty();
        }
        Family piece = holder.get();
        Map<Expr, Expr> place = new HashMap<>(Map.of(setting.x, value.point().canonical()));
        height(value)
            .ifPresent(height -> place.put(value.function().withPrimes(0), height.canonical()));
        if (isPointOnCurve()) {
          return Optional.of(piece.typed().substitute(place));
        }
        values.put(value.expression(), piece.exact(value.function()).substitute(place));
      }
      return Optional.of(expression.substitute(values));
    } catch (UndefinedException | LimitExceededException beyondReach) {
      return Optional.empty();
    }
  }

  private Optional<Family> certainPieceAt(Expr point) {
    List<Family> pieces = branch.pieces();
    Interval range = setting.problem.range();
    if (pieces.size() == 1 || range.from().equals(Optional.of(point))) {
      return Optional.of(pieces.get(0));
    } else if (range.to().equals(Optional.of(point))) {
      return Optional.of(pieces.get(pieces.size() - 1));
    }
    return new Tuple(List.of(new Tuple(branch.typed().junctions()), point)).symbols().isEmpty()
        ? Optional.of(branch.pieceAt(point, 0, new Point(Map.of(), false)))
        : Optional.empty();
  }

  @Override
  Finding missed(Point drawn, Probe probe) {
    return new Finding.Fault(
        Reason.CONDITION_FAILS,
        Evidence.REFUTED,
        decimals -> {
          List<Sentence> sentences =
              new ArrayList<>(
                  List.of(
                      Sentence.of(
                          "Your answer solves the {} but not the condition {}.",
                          setting.problem.noun(),
                          condition.equation()),
                      shortfall(drawn, probe)));
          List<Symbol> letters = setting.initialValues.stream().filter(difference::has).toList();
          if (!letters.isEmpty()
              && Sampling.acrossLetters(branch.pieces().get(0))
                  .anyMatch(
                      other -> probeGap(other, Offset.NONE, MOST_BITS).is(Outcome.VANISHES))) {
            sentences.add(
                Sentence.of(
                    "That is right for some values of {}, but it must be right for all of them, of"
                        + " either sign.",
                    letters));
          }
          if (!branch.constants().isEmpty()) {
            sentences.add(Sentence.of("Use the conditions to find {}.", branch.constants()));
          }
          if (Numbers.withinRounding(
              decimals,
              setting.at(drawn, 1, 4 * Setting.PRECISION, reach),
              at -> gap(at, drawn, Offset.NONE))) {
            sentences.add(Numbers.giveExactValue(decimals));
          }
          return sentences;
        });
  }

  private Sentence shortfall(Point drawn, Probe probe) {
    Optional<Expr> error =
        exact(difference)
            .map(Simplifier::exactly)
            .filter(expression -> Simplifier.length(expression) < 60);
    if (probeGap(drawn, Offset.NONE, 0).is(Outcome.SINGULAR)) {
      return approach(drawn).isInfinite()
          ? Sentence.of("It grows without bound near {}.", place())
          : Sentence.of(
              "It has no value at {}, and next to that point it is off by about {}.",
              place(),
              Numbers.about(probe.value()));
    } else if (mayJump(drawn)) {
      return Sentence.of(
          "Next to {} it is off by {}.", place(), Numbers.about(probe.value(), drawn));
    } else if (isPointOnCurve()) {
      return Sentence.of(
          "At that point the two sides of your answer differ by {}.",
          error.isPresent() ? error.get() : "about " + Numbers.about(probe.value()));
    } else if (error.isEmpty()
        || error
            .filter(value -> value.symbols().isEmpty() && Simplifier.length(value) > 8)
            .isPresent()) {
      return Sentence.of("It is off by {}.", Numbers.about(probe.value(), drawn));
    }
    Equation given =
        new Equation(
            condition.equation().left(),
            Simplifier.exactly(exact(condition.equation().left()).orElseThrow()));
    return error.get().symbols().isEmpty()
        ? Sentence.of(
            "It gives {}, which is off by {}.",
            given,
            probe.value().re().certainSign() < 0 ? error.get().negate() : error.get())
        : Sentence.of("It gives {}.", given);
  }
}
