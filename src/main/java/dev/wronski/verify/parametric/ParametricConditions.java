package dev.wronski.verify.parametric;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Tests that a parametric curve meets the conditions at one point x₀: some solution p₀ of X(p) = x₀
 * must give the values that they ask for.
 */
final class ParametricConditions {
  private static final int DRAWS = 3;
  private static final int MOST_BITS = 4096;

  private final Problem problem;
  private final Family curves;
  private final Setting setting;
  private final Symbol p;
  private final Map<Symbol, Expr> derivatives;

  /** The derivatives of y are written in those of x and y with respect to the parameter. */
  ParametricConditions(Problem problem, Family curves, Map<Symbol, Expr> derivatives) {
    this.problem = problem;
    this.curves = curves;
    this.setting = curves.setting;
    this.p = setting.x;
    this.derivatives = derivatives;
  }

  Finding finding() {
    List<Expr> points =
        problem.conditionValues().stream()
            .map(value -> value.point().canonical())
            .distinct()
            .toList();
    if (points.isEmpty()) {
      return Finding.Holds.of(Evidence.PROVED);
    } else if (points.size() > 1 || problem.conditions().stream().anyMatch(Condition::bounded)) {
      return new Finding.Open("a parametric answer is tested only against initial conditions");
    }
    Expr offset = curves.exact(problem.variable()).minus(points.get(0));
    List<Expr> gaps =
        Stream.concat(Stream.of(offset), problem.conditions().stream().map(this::gap)).toList();
    for (int round = 0; round < DRAWS; round++) {
      Point drawn = curves.domain.draw(round);
      if (exactPlaces(gaps).noneMatch(place -> allVanish(gaps, place, drawn))) {
        return missed(gaps, drawn);
      }
    }
    return Finding.Holds.of(Evidence.TESTED);
  }

  /** What the condition leaves, as a function of the parameter. */
  private Expr gap(Condition condition) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Expr derivative =
          Optional.ofNullable(derivatives.get(value.function()))
              .flatMap(curves::substituteInto)
              .orElseThrow(
                  () -> new LimitExceededException("a condition is on too high a derivative"));
      values.put(value.expression(), Simplifier.exactly(derivative));
    }
    return condition.equation().difference().substitute(values);
  }

  /** The values of the parameter that make one of the gaps zero, as far as algebra finds them. */
  private Stream<Expr> exactPlaces(List<Expr> gaps) {
    return Stream.concat(
        Stream.of(Rational.ZERO, Rational.ONE, Rational.MINUS_ONE),
        gaps.stream()
            .filter(gap -> gap.has(p))
            .flatMap(gap -> Isolation.solveInPeriod(gap, p).stream()));
  }

  private boolean allVanish(List<Expr> gaps, Expr place, Point drawn) {
    return !place.has(Constant.I)
        && gaps.stream()
            .map(gap -> gap.substituteAsGiven(Map.of(p, place)))
            .allMatch(
                gap ->
                    setting
                        .probe(drawn, Setting.Reach.NOWHERE, MOST_BITS, at -> at.of(gap).value())
                        .is(Probe.Outcome.VANISHES));
  }

  /**
   * A fault, if on a ball around each place at which the curve crosses x₀ some condition certainly
   * fails, and the curve does not come near x₀ at its ends.
   */
  private Finding missed(List<Expr> gaps, Point drawn) {
    DoubleUnaryOperator offset = setting.estimate(gaps.get(0), p, drawn);
    List<Double> crossings = Zeros.withTouches(offset, 0);
    boolean certain =
        crossings.stream().allMatch(place -> failsAround(gaps, drawn.with(p, place)))
            && DoubleStream.of(-1e9, -1e-9, 1e-9, 1e9)
                .filter(end -> Math.abs(offset.applyAsDouble(end)) < 1e-3)
                .allMatch(end -> failsAround(gaps, drawn.with(p, end)));
    if (!certain) {
      return new Finding.Open("it could not be told whether its curve meets the conditions");
    }
    List<Sentence> conditions = problem.conditions().stream().map(Condition::sentence).toList();
    return new Finding.Fault(
        Reason.CONDITION_FAILS,
        Evidence.TESTED,
        decimals -> {
          Sentence what =
              Sentence.of(
                  "Your curve solves the equation, but no value of {} gives {}.", p, conditions);
          return curves.domain.constants().isEmpty()
              ? List.of(what)
              : List.of(
                  what, Sentence.of("Use the conditions to find {}.", curves.domain.constants()));
        });
  }

  private boolean failsAround(List<Expr> gaps, Point place) {
    Ball centre = Ball.of(place.get(p), Setting.PRECISION);
    Series around =
        Series.constant(
            Complex.of(
                centre
                    .widen(centre.scaleByPowerOfTwo(-16))
                    .widen(Ball.ONE.scaleByPowerOfTwo(-40))));
    return gaps.stream()
        .skip(1)
        .anyMatch(
            gap ->
                setting
                    .probe(
                        place,
                        Setting.Reach.NOWHERE,
                        0,
                        at -> at.with(Map.of(p, around), 1).of(gap).value())
                    .is(Probe.Outcome.DIFFERS));
  }
}
