package dev.wronski.verify.generality;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Zeros;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LeadingMatrix;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** States of real solutions that a family ought to attain, chosen where it is likely to fail. */
final class TrialStates {
  // No value is round, since an answer may well lose an isolated member, as C/(C − 1) loses 1.
  private static final double[] ORDINARY = {1.137, 3.071, 11.33, 0.2633};
  private static final double[] EXTREME = {1137, 1.137e6, 1.137e12, 1.137e100, 1.137e-3, 1.137e-12};
  private static final double[] SLOT_VALUES = {-0.713, 0.437, -2.63, 3.07};
  private static final int MOST_SIGN_PATTERNS = 8;
  private static final int MOST_POINTS = 12;
  private static final int MOST_SLOPES = 5;

  /**
   * One state to try.
   *
   * @param isOrdinary whether it is of a size at which failing to find it raises a doubt
   */
  record Trial(State state, boolean isOrdinary) {}

  private TrialStates() {}

  /** The first points of a round at which the family is a real solution. */
  static Stream<Point> points(Family family, int round) {
    return Sampling.everywhere(family, round)
        .limit(MOST_POINTS)
        .filter(point -> State.on(family, point).isPresent());
  }

  /**
   * The states of a linear problem's solutions fill an affine space. For equations that can be
   * solved for their derivatives and have no conditions, that is the whole space, and otherwise it
   * is the family's tangent space.
   */
  static Stream<Trial> ofLinearProblem(Family family, Point point) {
    GeneralProblem problem = family.setting.problem;
    boolean isWhole = problem.conditions().isEmpty() && !LeadingMatrix.of(problem).isSingular();
    List<Symbol> axes = isWhole ? problem.state() : family.domain.constants();
    Point place = State.placeOf(family.setting, isWhole ? plainest(family, point) : point);
    List<Trial> trials = new ArrayList<>();
    for (double size :
        DoubleStream.concat(Arrays.stream(ORDINARY), Arrays.stream(EXTREME)).toArray()) {
      for (int signs = 0;
          signs < Math.min(MOST_SIGN_PATTERNS, 1 << Math.min(8, axes.size()));
          signs++) {
        Map<Symbol, Range> steps = new LinkedHashMap<>();
        for (int i = 0; i < axes.size(); i++) {
          // Each axis in turn is the long one, and no two are in a simple ratio.
          double length =
              i == ((int) size / 3) % axes.size() ? size : size * (0.3719 - 0.1 * i / axes.size());
          steps.put(axes.get(i), Range.of((signs >> (i % 3)) % 2 == 0 ? -length : length));
        }
        trials.add(
            new Trial(
                new State(place, isWhole ? steps : alongTangent(family, point, steps)),
                Arrays.stream(ORDINARY).anyMatch(each -> each == size)));
      }
    }
    return trials.stream();
  }

  /** The point moved to x = 0 or x = 1, if the equation is regular and the family smooth there. */
  private static Point plainest(Family family, Point point) {
    Setting setting = family.setting;
    Expr leading = LeadingMatrix.of(setting.problem).determinant();
    return Stream.of(ZERO, ONE)
        .map(x -> point.with(setting.x, x))
        .filter(moved -> family.domain.contains(moved) && State.on(family, moved).isPresent())
        .filter(moved -> setting.compare(leading, ZERO, moved) != 0)
        .filter(
            moved ->
                !family.typed().anyMatch(node -> Family.takesSign(node) && node.has(setting.x)))
        .findFirst()
        .orElse(point);
  }

  private static Map<Symbol, Range> alongTangent(
      Family family, Point point, Map<Symbol, Range> steps) {
    RangeEvaluation at = new RangeEvaluation(family.setting, point);
    Map<Symbol, Range> values = new HashMap<>();
    for (Symbol function : family.setting.problem.state()) {
      Expr formula = family.exact(function);
      values.put(function, at.of(formula, Map.of()));
      steps.forEach(
          (constant, step) ->
              values.merge(
                  function,
                  at.of(formula.derivative(constant), Map.of()).times(step),
                  Range::plus));
    }
    return values;
  }

  /**
   * States of the solutions that arise when a slot of the constant is given values of its own: from
   * 1/(C² − x) come 1/(K − x) for K of either sign. Curves that are not real give none.
   */
  static Stream<Trial> ofFreedSlot(Form form, Symbol constant, Point place) {
    Expr slot =
        Collections.min(
            form.slotsOf(constant),
            Comparator.comparing((Expr each) -> Form.isOnto(each, constant))
                .thenComparingInt(Expr::size));
    Symbol value = Symbol.of("value of a slot");
    Form replaced = form.replacing(slot, value);
    Form freed =
        Isolation.solve(slot.minus(value), constant).stream()
            .findFirst()
            .map(inverse -> replaced.body().substitute(constant, inverse))
            // With √C as K, a √(4C) elsewhere must become 2K and not 2|K|.
            .map(
                body ->
                    body.rewrite(
                        node ->
                            node.has(value) && !form.varies(node) && !(node instanceof Tuple)
                                ? Simplifier.simplify(node)
                                : node))
            .map(form::with)
            .orElse(replaced);
    Map<Symbol, Range> anything = new HashMap<>();
    form.constants().forEach(each -> anything.put(each, Range.LINE));
    Range range = new RangeEvaluation(form.setting(), place).of(slot, anything);
    double margin = Math.min(0.6, (range.high() - range.low()) / 3);
    double[] values =
        DoubleStream.concat(
                Arrays.stream(SLOT_VALUES),
                DoubleStream.of(
                    range.low() - margin - Math.abs(range.low()) / 3,
                    range.high() + margin + Math.abs(range.high()) / 3,
                    range.low() > 0 ? range.low() / 2 : Double.NaN,
                    range.high() < 0 ? range.high() / 2 : Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    return IntStream.range(0, values.length)
        .boxed()
        .flatMap(
            i ->
                statesOf(form.with(freed.body().substitute(value, Point.exact(values[i]))), i % 3)
                    // The smallest state is the furthest from a pole, next to which members are
                    // hard to find.
                    .min(Comparator.comparingDouble(State::size))
                    .stream()
                    .map(state -> new Trial(state, Math.abs(values[i]) < EXTREME[0])));
  }

  private static Stream<State> statesOf(Form form, int round) {
    Candidate candidate = Candidate.smooth(form.equations().toArray(Equation[]::new));
    return Branch.of(form.setting(), candidate).stream()
        .map(branch -> branch.pieces().get(0))
        .flatMap(
            family ->
                points(family, round).limit(3).flatMap(point -> State.on(family, point).stream()));
  }

  /** The factors of the equation. A repeated root is a simple root of its factor. */
  static List<Form> factorsOfEquation(Setting setting) {
    Expr equation = setting.problem.equations().get(0).difference().canonical();
    boolean isRational =
        !equation.anyMatch(
            node ->
                node instanceof Call || !(node.exponent() instanceof Rational p && p.isInteger()));
    return new Form(setting, isRational ? Simplifier.factor(equation) : equation).factors();
  }

  /**
   * The states that differ from this one only in the highest derivative. Each is a simple root of
   * the equation, enclosed by a change of sign, so a solution starts from it.
   */
  static List<State> otherSlopes(Setting setting, List<Form> factors, State state) {
    Symbol highest = setting.problem.unknowns().get(0).highest();
    Point point = state.place();
    for (Map.Entry<Symbol, Range> value : state.values().entrySet()) {
      point = point.with(value.getKey(), value.getValue().middle());
    }
    RangeEvaluation at = new RangeEvaluation(setting, state.place());
    Expr equation = setting.problem.equations().get(0).difference().canonical();
    List<State> others = new ArrayList<>();
    for (Form factor : factors) {
      Expr f = factor.body();
      for (double root : Zeros.of(setting.estimate(f, highest, point), 0)) {
        DoubleStream.iterate(
                1e-14 * Math.abs(root) + 1e-30,
                radius -> radius < 1e-6 * (1 + Math.abs(root)),
                radius -> 100 * radius)
            .mapToObj(radius -> Range.of(root - radius, root + radius))
            .filter(
                slope ->
                    at.of(f, state.with(highest, Range.of(slope.low())).values())
                            .times(at.of(f, state.with(highest, Range.of(slope.high())).values()))
                            .high()
                        < 0)
            .findFirst()
            .filter(
                slope -> !slope.minus(requireNonNull(state.values().get(highest))).containsZero())
            .map(slope -> state.with(highest, slope))
            .filter(
                other ->
                    at.of(equation, other.values()).isFinite()
                        && !at.of(f.derivative(highest), other.values()).containsZero())
            .ifPresent(others::add);
      }
    }
    return others.stream().limit(MOST_SLOPES).toList();
  }
}
