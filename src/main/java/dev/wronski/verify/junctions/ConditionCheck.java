package dev.wronski.verify.junctions;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.Series;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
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
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Tests one initial or boundary condition, as a limit where the answer's formula breaks down. */
public final class ConditionCheck {
  private static final int MOST_BITS = 16_384;
  private static final int ENOUGH_DRAWS = 3;

  private final Family family;
  private final Setting setting;
  private final Condition condition;
  private final Reach reach;
  private final Expr difference;

  public ConditionCheck(Family family, Condition condition, Reach reach) {
    this.family = family;
    this.setting = family.setting;
    this.condition = condition;
    this.reach = reach;
    this.difference = condition.equation().difference();
  }

  public Finding run() {
    if (condition.bounded()) {
      return boundedness();
    }
    if (family instanceof ImplicitFamily
        && !condition.values().stream()
            .allMatch(value -> setting.problem.prescribed(0, value.point()).isPresent())) {
      return new Finding.Open(
          "an implicit answer can be tested only against conditions at points where the value of "
              + setting.y
              + " is given");
    }
    int met = 0;
    boolean real = false;
    boolean direct = true;
    Iterator<Point> draws = Sampling.forConditions(family).iterator();
    while (met < ENOUGH_DRAWS && draws.hasNext()) {
      Point drawn = draws.next();
      Probe probe = probe(drawn, difference, 0, 0, MOST_BITS);
      if (probe.is(Outcome.SINGULAR)) {
        direct = false;
        probe = approach(drawn).limit();
      } else if (probe.is(Outcome.BLURRED)) {
        // An error too small for any precision stands alone once the rest has been cancelled
        // exactly.
        probe =
            exact(difference)
                .flatMap(NormalForm::of)
                .map(
                    rest ->
                        Probe.of(
                            precision -> setting.at(drawn, 1, precision, reach),
                            at -> at.of(rest.expression()).value(),
                            0))
                .filter(alone -> alone.is(Outcome.DIFFERS))
                .orElse(probe);
      }
      if (probe.is(Outcome.DIFFERS)) {
        return fault(drawn, probe);
      }
      real |= !probe.is(Outcome.NOT_REAL);
      met += probe.is(Outcome.VANISHES) ? 1 : 0;
    }
    if (!real) {
      return new Finding.Fault(
          Reason.CONDITION_FAILS,
          Evidence.REFUTED,
          decimals ->
              List.of(
                  isPointOnCurve()
                      ? Sentence.of(
                          "Your answer is not real at the point that {} gives.",
                          condition.equation())
                      : Sentence.of(
                          "Your answer has no real value at {}, so it cannot meet {}.",
                          place(),
                          condition.equation())));
    } else if (direct && exact(difference).filter(NormalForm::provesZero).isPresent()) {
      return Finding.Holds.of(Evidence.PROVED);
    }
    return met > 0
        ? Finding.Holds.of(Evidence.TESTED)
        : new Finding.Open("it could not be evaluated precisely enough at the condition's point");
  }

  /** Bounded if, on some side, the value has settled by the time that the point is this near. */
  private Finding boundedness() {
    Point drawn = setting.draw(family.constants, 0);
    Finding finding = new Finding.Open("it could not be told whether it stays bounded");
    for (int side : family instanceof ExplicitFamily ? List.of(1, -1) : List.<Integer>of()) {
      Approach value =
          Approach.of(
              ONE,
              closeness -> probe(drawn, condition.equation().left(), side, closeness, MOST_BITS));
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
    return family instanceof ImplicitFamily
        && condition.prescribed().isPresent()
        && condition.values().get(0).function().primes() == 0;
  }

  private Probe probe(Point drawn, Expr quantity, int side, int closeness, int bits) {
    return Probe.of(
        precision -> setting.at(drawn, 1, precision + 3 * closeness, reach),
        at -> value(at, quantity, side, closeness),
        bits);
  }

  /** An expression in the condition's values, each taken 2^-closeness to one side of its point. */
  private Complex value(Evaluation at, Expr expression, int side, int closeness) {
    Map<Expr, Series> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Complex x =
          at.of(value.point())
              .value()
              .add(Complex.of(Ball.of(side).scaleByPowerOfTwo(-closeness)), at.precision());
      Map<Expr, Series> place = new HashMap<>(Map.of(setting.x, Series.variable(x)));
      setting
          .problem
          .prescribed(0, value.point())
          .ifPresent(height -> place.put(setting.y, at.of(height)));
      Evaluation there = at.with(place, 1);
      if (isPointOnCurve()) {
        return there.of(family.equation.difference()).value();
      }
      int order = value.function().primes();
      values.put(
          value.expression(),
          Series.constant(family.series(there, order + 1).jet(order, at.precision()).get(order)));
    }
    return at.with(values, 1).of(expression).value();
  }

  /** The limit from the sides that count: towards the other conditions, or else both. */
  private Approach approach(Point drawn) {
    double here = setting.estimate(condition.values().get(0).point(), drawn);
    Set<Integer> towards =
        setting.problem.conditions().stream()
            .flatMap(other -> other.values().stream())
            .map(value -> (int) Math.signum(setting.estimate(value.point(), drawn) - here))
            .filter(side -> side != 0)
            .collect(Collectors.toCollection(TreeSet::new));
    Collection<Integer> sides =
        towards.isEmpty() || condition.values().size() > 1 ? List.of(1, -1) : towards;
    return Approach.decisive(
        sides.stream()
            .map(
                side ->
                    Approach.of(
                        family.derivative(0),
                        closeness -> probe(drawn, difference, side, closeness, 0)))
            .toList());
  }

  private Optional<Expr> exact(Expr expression) {
    try {
      Map<Expr, Expr> values = new HashMap<>();
      for (Condition.Value value : condition.values()) {
        Map<Expr, Expr> place = new HashMap<>(Map.of(setting.x, value.point().canonical()));
        setting
            .problem
            .prescribed(0, value.point())
            .ifPresent(height -> place.put(setting.y, height.canonical()));
        if (isPointOnCurve()) {
          return Optional.of(family.equation.difference().substitute(place));
        }
        values.put(
            value.expression(), family.derivative(value.function().primes()).substitute(place));
      }
      return Optional.of(expression.substitute(values));
    } catch (ArithmeticException | LimitExceededException beyondReach) {
      return Optional.empty();
    }
  }

  private Finding fault(Point drawn, Probe probe) {
    return new Finding.Fault(
        Reason.CONDITION_FAILS,
        Evidence.REFUTED,
        decimals -> {
          List<Sentence> sentences =
              new ArrayList<>(
                  List.of(
                      Sentence.of(
                          "Your answer solves the equation but not the condition {}.",
                          condition.equation()),
                      shortfall(drawn, probe)));
          if (!family.constants.isEmpty()) {
            sentences.add(Sentence.of("Use the conditions to find {}.", family.constants));
          }
          if (Numbers.withinRounding(
              decimals,
              setting.at(drawn, 1, 4 * Setting.PRECISION, reach),
              at -> value(at, difference, 0, 0))) {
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
    if (probe(drawn, difference, 0, 0, 0).is(Outcome.SINGULAR)) {
      return approach(drawn).isInfinite()
          ? Sentence.of("It grows without bound near {}.", place())
          : Sentence.of(
              "It has no value at {}, and next to that point it is off by about {}.",
              place(),
              Numbers.about(probe.value()));
    } else if (isPointOnCurve()) {
      return Sentence.of(
          "At that point the two sides of your answer differ by {}.",
          error.isPresent() ? error.get() : "about " + Numbers.about(probe.value()));
    } else if (error.isEmpty()
        || error
            .filter(value -> value.symbols().isEmpty() && Simplifier.length(value) > 8)
            .isPresent()) {
      return Sentence.of(
          "It is off by about {}{}.",
          Numbers.about(probe.value()),
          drawn.values().isEmpty()
              ? ""
              : Sentence.of(
                  " for {}", Numbers.describe(drawn, List.copyOf(drawn.values().keySet()))));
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
