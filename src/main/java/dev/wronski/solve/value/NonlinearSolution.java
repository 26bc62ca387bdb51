package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.Leg;
import dev.wronski.solve.value.continuation.Operator;
import dev.wronski.solve.value.continuation.Path;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.Stretches;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The solution of an initial value problem y⁽ʳ⁾ = F(x, y, …, y⁽ʳ⁻¹⁾). */
final class NonlinearSolution implements EnclosedSolution {
  private static final int GUARD_BITS = 40;

  private final Problem problem;
  private final List<LinearCondition> conditions;
  private final Expr origin;
  private final Stretches stretches;
  private final Budget budget;

  NonlinearSolution(
      Problem problem, Stretches stretches, List<LinearCondition> conditions, Budget budget) {
    this.problem = problem;
    this.stretches = stretches;
    this.conditions = conditions;
    this.budget = budget;
    if (stretches.starts().size() != 1) {
      throw new UnsuitableException(
          "A nonlinear equation needs all its conditions at one point, as initial values.");
    } else if (problem.order() > Operator.HIGHEST_ORDER) {
      throw new UnsuitableException("The order must be at most " + Operator.HIGHEST_ORDER + ".");
    }
    origin = stretches.exact(stretches.starts().get(0));
    slope(stretches.indexOf(origin));
  }

  /** The right side F on a stretch. */
  private Expr slope(int stretch) {
    Symbol highest = stretches.unknown().highest();
    Expr difference = stretches.equation().pieces().get(stretch);
    Expr factor = difference.derivative(highest);
    if (factor.has(highest)
        || factor.isZero()
        || difference.anyMatch(node -> jumps(node, highest))) {
      throw new UnsuitableException(
          "The equation must determine " + highest + ". Write it as " + highest + " = ….");
    } else if (difference.anyMatch(
        node ->
            Switches.isImpulse(node) || (node.is(Function.FLOOR) && !node.symbols().isEmpty()))) {
      throw new UnsuitableException(
          "The unknown may stand in a step, a sign or bars, but not in an impulse or a floor.");
    }
    return difference.substitute(highest, Rational.ZERO).over(factor).negate();
  }

  /** A function of the symbol may have the derivative 0 and yet depend on it. */
  private static boolean jumps(Expr node, Symbol symbol) {
    return node instanceof Call && node.has(symbol);
  }

  @Override
  public Evidence evidence() {
    return Evidence.TESTED;
  }

  @Override
  public Expr origin() {
    return origin;
  }

  @Override
  public Stretches stretches() {
    return stretches;
  }

  @Override
  public Enclosure at(Expr point, int precision) {
    return new Enclosure(walkedTo(point, precision).steps.value(), evidence());
  }

  @Override
  public Enclosure after(Expr point, int precision) {
    TaylorSteps steps = walkedTo(point, precision).steps;
    steps.jump(stretches.passed(point, 1));
    return new Enclosure(steps.value(), evidence());
  }

  private Walk walkedTo(Expr point, int precision) {
    Walk walk = new Walk(precision + GUARD_BITS);
    Expr target = Places.coincide(point, origin) ? origin : stretches.exact(point);
    Ball ball = walk.number(target);
    if (!target.equals(origin)
        && !stretches.junctions().contains(target)
        && (ball.equals(walk.position) || walk.junctions.contains(ball))) {
      throw new UndecidedException("two points cannot be told apart");
    }
    walk.advanceTo(ball);
    return walk;
  }

  @Override
  public void along(List<Ball> points, int wanted, Consumer<Ball> values) {
    Walk walk = new Walk(wanted + GUARD_BITS);
    for (Ball point : points) {
      walk.advanceTo(point);
      values.accept(walk.steps.value());
    }
  }

  /**
   * The solution on its way from the origin, at one precision. At a junction it stands just before
   * it.
   */
  private final class Walk {
    private final int precision;
    private final List<Ball> junctions;
    private final TaylorSteps steps;
    private Ball position;

    Walk(int precision) {
      this.precision = precision;
      int order = problem.order();
      Expr start = stretches.starts().get(0);
      List<List<Ball>> rows = new ArrayList<>();
      for (LinearCondition condition : conditions) {
        rows.add(
            IntStream.rangeClosed(0, order)
                .mapToObj(k -> k < order ? condition.coefficient(k, start) : condition.constant())
                .map(this::number)
                .toList());
      }
      List<Ball> jet = FittedConstants.of(rows, order, precision).solution().subList(0, order);
      junctions = stretches.junctions().stream().map(this::number).toList();
      if (Set.copyOf(junctions).size() < junctions.size()) {
        throw new UndecidedException("two junctions cannot be told apart");
      }
      position = number(origin);
      steps = new TaylorSteps(problem, jet, precision, budget);
    }

    void advanceTo(Ball target) {
      for (Leg leg : Leg.between(position, target, junctions)) {
        if (leg.leadsRight()) {
          pass(leg.from(), 1);
        }
        steps.follow(slope(leg.stretch()), new Path(leg.from(), leg.to()));
        if (!leg.leadsRight()) {
          pass(leg.to(), -1);
        }
      }
      position = target;
    }

    private void pass(Ball point, int direction) {
      int junction = junctions.indexOf(point);
      if (junction >= 0 && stretches.hasImpulseAt(stretches.junctions().get(junction))) {
        steps.jump(stretches.passed(stretches.junctions().get(junction), direction));
      }
    }

    private Ball number(Expr constant) {
      return new TaylorExpansion(Map.of(), new Evaluator(budget), precision)
          .of(constant)
          .coefficient(0);
    }
  }
}
