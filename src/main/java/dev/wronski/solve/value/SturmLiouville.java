package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.solve.value.continuation.BoundedExponents;
import dev.wronski.solve.value.continuation.Chain;
import dev.wronski.solve.value.continuation.LinearStretches;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An eigenvalue problem a₂y'' + a₁y' + (a₀ + λw)y = 0 on an interval, in which w/a₂ keeps one sign.
 * The coefficients may jump, and a₀ and w may have impulses.
 *
 * @param orientation that sign: 1 if solutions oscillate faster as λ grows, and else −1
 * @param scale the binary logarithm of a λ that makes about one oscillation, but at most 0
 * @param periodicSign 1 for periodic conditions, −1 for antiperiodic ones, 0 for one at each end
 */
record SturmLiouville(
    LinearStretches operators,
    Symbol lambda,
    int orientation,
    long scale,
    Expr left,
    Expr right,
    List<LinearCondition> conditions,
    int periodicSign,
    Map<Expr, BoundedExponents> singularEnds) {
  private static final int PRECISION = 128;
  private static final String EXAMPLE = "\"-y'' + x y = lambda y, y(0) = 0, y(1) = 0\"";

  static SturmLiouville of(Problem problem, Budget budget) {
    EnclosedSolution.requireFormulas(problem.general());
    if (problem.parameters().size() != 1) {
      throw new UnsuitableException(
          "The problem must have one parameter, the eigenvalue, as in " + EXAMPLE + ".");
    }
    Symbol lambda = problem.parameters().iterator().next();
    if (LinearEquation.of(problem).filter(linear -> hasTheForm(linear, lambda)).isEmpty()) {
      throw new UnsuitableException(
          "The equation must be linear, homogeneous and of second order, with the eigenvalue as a"
              + " factor in one term with "
              + problem.unknown()
              + ", as in "
              + EXAMPLE
              + ".");
    }
    List<LinearCondition> conditions = LinearCondition.of(problem.general());
    List<Expr> ends = LinearCondition.points(conditions);
    if (conditions.size() != 2
        || ends.size() != 2
        || !conditions.stream().allMatch(c -> NormalForm.provesZero(c.constant()))) {
      throw wrongConditions();
    }
    LinearStretches operators = new LinearStretches(Stretches.of(problem, ends, List.of()));
    Chain along = new Chain(operators, Map.of(lambda, Ball.ZERO), PRECISION, budget);
    int order = along.number(ends.get(1).minus(ends.get(0))).certainSign();
    Expr left = ends.get(order > 0 ? 0 : 1);
    Expr right = ends.get(order > 0 ? 1 : 0);
    Map<Expr, BoundedExponents> singular = new HashMap<>();
    ends.forEach(end -> operators.exponentsAt(end).ifPresent(found -> singular.put(end, found)));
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
    Weight weight = new Weight(along, lambda, along.point(left), along.point(right));
    return new SturmLiouville(
        operators,
        lambda,
        weight.orientation(operators.jumps()),
        weight.scale(),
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

  Shooting.Shot shot(Ball value, int precision, Budget budget) {
    return new Shooting(this, new Chain(operators, Map.of(lambda, value), precision, budget))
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
    return Stream.concat(
                operators.all().stream().map(operator -> operator.functions().get(0)),
                operators.jumps().stream().map(jump -> jump.get(1).get(0)))
            .allMatch(term -> NormalForm.provesZero(term.substitute(lambda, Rational.ZERO)))
        && conditions.stream()
            .allMatch(
                c -> NormalForm.provesZero(c.coefficient(0, left).plus(c.coefficient(0, right))));
  }
}
