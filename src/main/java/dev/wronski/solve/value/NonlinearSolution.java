package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.continuation.Operator;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The solution of an initial value problem y⁽ʳ⁾ = F(x, y, …, y⁽ʳ⁻¹⁾). */
final class NonlinearSolution implements EnclosedSolution {
  private static final int GUARD_BITS = 40;

  private final Problem problem;
  private final List<LinearCondition> conditions;
  private final Expr origin;
  private final Expr slope;
  private final Budget budget;

  NonlinearSolution(Problem problem, List<LinearCondition> conditions, Budget budget) {
    this.problem = problem;
    this.conditions = conditions;
    this.budget = budget;
    List<Expr> points = LinearCondition.points(conditions);
    Symbol highest = problem.unknown().withPrimes(problem.order());
    Expr difference = problem.equation().difference().canonical();
    Expr factor = difference.derivative(highest);
    if (points.size() != 1) {
      throw new UnsuitableException(
          "A nonlinear equation needs all its conditions at one point, as initial values.");
    } else if (factor.has(highest)
        || factor.isZero()
        || difference.anyMatch(node -> jumps(node, highest))) {
      throw new UnsuitableException(
          "The equation must determine " + highest + ". Write it as " + highest + " = ….");
    } else if (problem.order() > Operator.HIGHEST_ORDER) {
      throw new UnsuitableException("The order must be at most " + Operator.HIGHEST_ORDER + ".");
    }
    origin = points.get(0);
    slope = difference.substitute(highest, Rational.ZERO).over(factor).negate();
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
  public Enclosure at(Expr point, int precision) {
    List<Ball> values = new ArrayList<>();
    Expr target = Places.coincide(point, origin) ? origin : point;
    Ball ball = number(target, precision + GUARD_BITS);
    if (!target.equals(origin) && ball.equals(number(origin, precision + GUARD_BITS))) {
      throw new UndecidedException("two points cannot be told apart");
    }
    along(List.of(ball), precision, values::add);
    return new Enclosure(values.get(0), evidence());
  }

  @Override
  public void along(List<Ball> points, int wanted, Consumer<Ball> values) {
    int precision = wanted + GUARD_BITS;
    int order = problem.order();
    List<List<Ball>> rows = new ArrayList<>();
    for (LinearCondition condition : conditions) {
      rows.add(
          IntStream.rangeClosed(0, order)
              .mapToObj(k -> k < order ? condition.coefficient(k, origin) : condition.constant())
              .map(entry -> number(entry, precision))
              .toList());
    }
    List<Ball> jet = FittedConstants.of(rows, order, precision).solution().subList(0, order);
    TaylorSteps method =
        new TaylorSteps(problem, slope, number(origin, precision), jet, precision, budget);
    points.forEach(point -> values.accept(method.advanceTo(point)));
  }

  private Ball number(Expr constant, int precision) {
    return new TaylorExpansion(Map.of(), new Evaluator(budget), precision)
        .of(constant)
        .coefficient(0);
  }
}
