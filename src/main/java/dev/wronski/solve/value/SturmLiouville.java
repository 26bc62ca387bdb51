package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.value.continuation.BoundedExponents;
import dev.wronski.solve.value.continuation.Continuation;
import dev.wronski.solve.value.continuation.Operator;
import dev.wronski.solve.value.continuation.Places;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * An eigenvalue problem a₂y'' + a₁y' + (a₀ + λw)y = 0 on an interval, in which w/a₂ keeps one sign.
 *
 * @param orientation that sign: 1 if solutions oscillate faster as λ grows, and else −1
 * @param scale the binary logarithm of a λ that makes about one oscillation, but at most 0
 * @param periodicSign 1 for periodic conditions, −1 for antiperiodic ones, 0 for one at each end
 */
record SturmLiouville(
    Operator operator,
    Symbol lambda,
    int orientation,
    long scale,
    Expr left,
    Expr right,
    List<LinearCondition> conditions,
    int periodicSign,
    Map<Expr, BoundedExponents> singularEnds) {
  private static final int PRECISION = 128;
  private static final int MOST_INTERVALS = 2000;
  private static final int DEEPEST_HALVING = 22;
  private static final String EXAMPLE = "\"-y'' + x y = lambda y, y(0) = 0, y(1) = 0\"";

  static SturmLiouville of(Problem problem, Budget budget) {
    if (problem.parameters().size() != 1) {
      throw new UnsuitableException(
          "The problem must have one parameter, the eigenvalue, as in " + EXAMPLE + ".");
    }
    Symbol lambda = problem.parameters().iterator().next();
    LinearEquation equation =
        LinearEquation.of(problem)
            .filter(linear -> hasTheForm(linear, lambda))
            .orElseThrow(
                () ->
                    new UnsuitableException(
                        "The equation must be linear, homogeneous and of second order, with the"
                            + " eigenvalue as a factor in one term with "
                            + problem.unknown()
                            + ", as in "
                            + EXAMPLE
                            + "."));
    List<LinearCondition> conditions = LinearCondition.of(problem);
    List<Expr> ends = LinearCondition.points(conditions);
    if (conditions.size() != 2
        || ends.size() != 2
        || !conditions.stream().allMatch(c -> NormalForm.provesZero(c.constant()))) {
      throw wrongConditions();
    }
    Operator operator = Operator.of(equation, problem.variable(), ends);
    Continuation along = new Continuation(operator, Map.of(lambda, Ball.ZERO), PRECISION, budget);
    int order = along.number(ends.get(1).minus(ends.get(0))).certainSign();
    Expr left = ends.get(order > 0 ? 0 : 1);
    Expr right = ends.get(order > 0 ? 1 : 0);
    Map<Expr, BoundedExponents> singular = new HashMap<>();
    ends.stream()
        .filter(operator::isSingularAt)
        .forEach(end -> singular.put(end, BoundedExponents.at(end, operator)));
    boolean separated =
        conditions.stream().allMatch(c -> LinearCondition.points(List.of(c)).size() == 1);
    for (LinearCondition condition : conditions) {
      Expr end = condition.terms().get(0).point();
      if (!singular.containsKey(end)
          && condition.terms().stream().allMatch(term -> term.coefficient().isZero())) {
        throw new UnsuitableException(
            "Every solution is bounded at the ordinary point "
                + Places.of(end)
                + ". Give a condition on the value or the slope there.");
      }
    }
    if (!separated && !singular.isEmpty()) {
      throw wrongConditions();
    }
    return new SturmLiouville(
        operator,
        lambda,
        orientation(along, lambda, left, right),
        scale(along, lambda, left, right),
        left,
        right,
        conditions,
        separated ? 0 : periodicSign(conditions, left, right),
        singular);
  }

  private static boolean hasTheForm(LinearEquation equation, Symbol lambda) {
    if (equation.order() != 2 || !equation.isHomogeneous()) {
      return false;
    }
    Expr weight = equation.coefficient(0).derivative(lambda);
    return !equation.coefficient(2).has(lambda)
        && !equation.coefficient(1).has(lambda)
        && !equation.coefficient(0).anyMatch(node -> node instanceof Call && node.has(lambda))
        && !weight.has(lambda)
        && !weight.isZero();
  }

  private static UnsuitableException wrongConditions() {
    return new UnsuitableException(
        "Give one homogeneous condition at each end, such as y(0) = 0, y(1) + 2y'(1) = 0 or"
            + " y(0) bounded; or the periodic pair y(0) = y(1), y'(0) = y'(1).");
  }

  private static int periodicSign(List<LinearCondition> conditions, Expr left, Expr right) {
    for (int sign : List.of(1, -1)) {
      Set<Integer> tied = new HashSet<>();
      for (LinearCondition c : conditions) {
        int k = c.terms().get(0).derivative();
        if (c.terms().stream().allMatch(term -> term.derivative() == k)
            && !NormalForm.provesZero(c.coefficient(k, left))
            && NormalForm.provesZero(
                c.coefficient(k, left).plus(c.coefficient(k, right).times(sign)))) {
          tied.add(k);
        }
      }
      if (tied.size() == 2) {
        return sign;
      }
    }
    throw wrongConditions();
  }

  /** Halves the interval wherever an enclosure of the weight leaves its sign open. */
  private static int orientation(Continuation along, Symbol lambda, Expr left, Expr right) {
    List<Expr> a = along.operator().functions();
    Expr weight = a.get(0).derivative(lambda).times(a.get(2));
    Ball half = along.number(right.minus(left).over(2));
    Deque<Ball> undecided = new ArrayDeque<>();
    undecided.add(along.number(left).add(half, PRECISION).widen(half));
    Set<Integer> signs = new HashSet<>();
    for (int k = 0; k < MOST_INTERVALS && !undecided.isEmpty(); k++) {
      Ball interval = undecided.remove();
      Ball quarter = interval.error().scaleByPowerOfTwo(-1);
      Ball middle = interval.midpoint();
      int sign = signAt(along, weight, interval);
      signs.add(sign == 0 ? signAt(along, weight, middle) : sign);
      if (sign == 0 && quarter.magnitude() > half.magnitude() - DEEPEST_HALVING) {
        undecided.add(middle.subtract(quarter, PRECISION).widen(quarter));
        undecided.add(middle.add(quarter, PRECISION).widen(quarter));
      }
    }
    signs.remove(0);
    if (signs.size() != 1) {
      throw new UnsuitableException(
          "The factor of the eigenvalue and that of the second derivative must each keep one sign"
              + " between the ends.");
    }
    return signs.iterator().next();
  }

  private static long scale(Continuation along, Symbol lambda, Expr left, Expr right) {
    List<Expr> a = along.operator().functions();
    Expr width = right.minus(left);
    Ball point = along.number(left.plus(width.times(Rational.of(40, 97))));
    try {
      Expr turn = a.get(0).derivative(lambda).over(a.get(2)).times(width.pow(2));
      Ball value = along.valueAt(turn, point, PRECISION);
      return value.containsZero() ? 0 : Math.min(0, -value.magnitude());
    } catch (IndeterminateException singular) {
      return 0;
    }
  }

  private static int signAt(Continuation along, Expr function, Ball point) {
    try {
      return along.valueAt(function, point, PRECISION).certainSign();
    } catch (IndeterminateException | NotRealException singular) {
      return 0;
    }
  }

  Shooting.Shot shot(Ball value, int precision, Budget budget) {
    return new Shooting(this, new Continuation(operator, Map.of(lambda, value), precision, budget))
        .shot();
  }

  LinearCondition conditionAt(Expr end) {
    return conditions.get(conditions.get(0).terms().get(0).point().equals(end) ? 0 : 1);
  }

  Optional<BoundedExponents> exponentsAt(Expr end) {
    return Optional.ofNullable(singularEnds.get(end));
  }

  /** Whether y = 1 solves the problem for λ = 0. Having no zero, it then belongs to index 0. */
  boolean admitsConstants() {
    return NormalForm.provesZero(operator.functions().get(0).substitute(lambda, Rational.ZERO))
        && conditions.stream()
            .allMatch(
                c -> NormalForm.provesZero(c.coefficient(0, left).plus(c.coefficient(0, right))));
  }
}
