package dev.wronski.solve.value;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.LinearCondition.Term;
import dev.wronski.solve.value.continuation.BoundedExponents;
import dev.wronski.solve.value.continuation.Chain;
import dev.wronski.solve.value.continuation.LinearStretches;
import dev.wronski.solve.value.continuation.Places;
import dev.wronski.solve.value.continuation.SingularEnd;
import dev.wronski.solve.value.continuation.SingularEnd.Branch;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The solution of a linear equation with linear conditions at any points. The unknowns are its jet
 * at one ordinary point, the base, and its coefficients in the Frobenius basis at each singular
 * end. Every value that a condition mentions is a linear form in these.
 */
final class LinearSolution implements EnclosedSolution {
  private final LinearStretches operators;
  private final List<LinearCondition> conditions;
  private final List<Expr> points;
  private final Map<Expr, BoundedExponents> singular = new LinkedHashMap<>();
  private final Budget budget;

  LinearSolution(LinearStretches operators, List<LinearCondition> conditions, Budget budget) {
    this.operators = operators;
    this.conditions = conditions;
    this.points = LinearCondition.points(conditions);
    this.budget = budget;
    points.forEach(
        point -> operators.exponentsAt(point).ifPresent(found -> singular.put(point, found)));
  }

  @Override
  public Evidence evidence() {
    return operators.evidence();
  }

  @Override
  public Stretches stretches() {
    return operators.stretches();
  }

  @Override
  public List<Enclosure> after(Expr point, int precision) {
    Chain along = new Chain(operators, Map.of(), precision, budget);
    Fit fit = new Fit(along, along.point(point));
    List<Ball> before = fit.carry(fit.base, fit.state(), along.point(point));
    return List.of(
        new Enclosure(
            along.past(along.point(point), before).get(0), evidence().and(fit.solved.evidence())));
  }

  @Override
  public Expr origin() {
    return points.get(0);
  }

  @Override
  public List<Enclosure> at(Expr point, int precision) {
    Chain along = new Chain(operators, Map.of(), precision, budget);
    Optional<Expr> known = points.stream().filter(p -> Places.coincide(p, point)).findFirst();
    if (known.isEmpty()) {
      operators.at(point).requireOrdinary(point);
    }
    Ball target = along.point(known.isPresent() ? point.plus(Rational.ONE) : point);
    Fit fit = new Fit(along, target);
    Ball value =
        known.isPresent()
            ? fit.valueAt(known.get())
            : fit.carry(fit.base, fit.state(), target).get(0);
    return List.of(new Enclosure(value, evidence().and(fit.solved.evidence())));
  }

  @Override
  public void along(List<Ball> targets, int precision, Consumer<Ball> values) {
    Chain along = new Chain(operators, Map.of(), precision, budget);
    Ball last = targets.get(targets.size() - 1);
    Ball origin = along.point(origin());
    Fit fit = new Fit(along, last.overlaps(origin) ? origin.add(Ball.ONE, precision) : last);
    Ball position = fit.base;
    List<Ball> state = fit.state();
    for (Ball target : targets) {
      // A double stands for every point that rounds to it, such as an end at pi.
      Optional<Expr> known =
          points.stream()
              .filter(point -> along.point(point).doubleValue() == target.doubleValue())
              .findFirst();
      if (known.isPresent()) {
        values.accept(fit.valueAt(known.get()));
      } else {
        state = fit.carry(position, state, target);
        position = target;
        values.accept(state.get(0));
      }
    }
  }

  /** The conditions, solved at one precision. */
  private final class Fit {
    private final Chain along;
    private final int order = operators.order();
    private final int precision;
    private final Ball base;
    private final int unknowns;
    private final Map<Expr, Matrix<Ball>> forms = new HashMap<>();
    private final FittedConstants solved;

    /** With only a singular point to start from, the solution is the one on this point's side. */
    Fit(Chain along, Ball side) {
      this.along = along;
      precision = along.precision();
      Optional<Ball> anchor =
          points.stream().filter(p -> !singular.containsKey(p)).findFirst().map(along::point);
      Map<Expr, SingularEnd> ends = new LinkedHashMap<>();
      Map<Expr, List<Branch>> branches = new HashMap<>();
      for (Map.Entry<Expr, BoundedExponents> entry : singular.entrySet()) {
        Ball towards = anchor.orElse(points.size() > 1 ? along.point(points.get(1)) : side);
        SingularEnd end =
            along.leave(entry.getKey(), entry.getValue(), towards, Double.POSITIVE_INFINITY);
        int derivative = LinearCondition.highestDerivative(conditions, entry.getKey());
        List<Branch> members = new ArrayList<>(end.basis(derivative));
        members.add(end.particular(derivative));
        ends.put(entry.getKey(), end);
        branches.put(entry.getKey(), members);
        anchor = anchor.or(() -> Optional.of(end.exit()));
      }
      base = anchor.orElseThrow();
      unknowns = order + branches.values().stream().mapToInt(list -> list.size() - 1).sum();
      List<List<Ball>> equations = new ArrayList<>();
      int offset = order;
      for (Expr point : points) {
        SingularEnd end = ends.get(point);
        if (end == null) {
          forms.put(point, statesAt(along.point(point)));
        } else {
          List<Branch> members = requireNonNull(branches.get(point));
          forms.put(point, combinations(members, offset, Branch::limits));
          equations.addAll(combinations(members, offset, Branch::logarithms).rows());
          equations.addAll(matching(end, combinations(members, offset, Branch::state)));
          offset += members.size() - 1;
        }
      }
      conditions.forEach(condition -> equations.add(row(condition)));
      solved = FittedConstants.of(equations, unknowns, precision);
    }

    /** The jet at an ordinary point, as forms in the unknowns. */
    private Matrix<Ball> statesAt(Ball point) {
      Matrix<Ball> transition = along.transition(base, point);
      return forms(
          order,
          (i, j) ->
              j == unknowns
                  ? transition.get(i, order)
                  : j < order ? transition.get(i, j) : Ball.ZERO);
    }

    /** Linear forms, each with the coefficients of the unknowns and then a constant. */
    private Matrix<Ball> forms(int count, BiFunction<Integer, Integer, Ball> entry) {
      return Matrix.of(along.field(), count, unknowns + 1, entry);
    }

    /** Numbers of each branch as forms in its coefficient; the last branch has coefficient 1. */
    private Matrix<Ball> combinations(
        List<Branch> members, int offset, Function<Branch, List<Ball>> numbers) {
      List<List<Ball>> columns = members.stream().map(numbers).toList();
      int last = members.size() - 1;
      return forms(
          columns.get(0).size(),
          (i, j) ->
              j == unknowns
                  ? columns.get(last).get(i)
                  : j >= offset && j < offset + last ? columns.get(j - offset).get(i) : Ball.ZERO);
    }

    /** The equations that say that the solution from a singular end is the one at the base. */
    private List<List<Ball>> matching(SingularEnd end, Matrix<Ball> states) {
      Matrix<Ball> atBase = along.transition(end.exit(), base).times(states);
      return forms(order, (i, j) -> i.equals(j) ? Ball.ONE.negate() : atBase.get(i, j)).rows();
    }

    private List<Ball> row(LinearCondition condition) {
      Ball[] row = Ball.zeros(unknowns + 1);
      row[unknowns] = along.number(condition.constant());
      for (Term term : condition.terms()) {
        Ball coefficient = along.number(term.coefficient());
        List<Ball> form = requireNonNull(forms.get(term.point())).rows().get(term.derivative());
        Arrays.setAll(
            row, k -> row[k].add(form.get(k).multiply(coefficient, precision), precision));
      }
      return List.of(row);
    }

    Ball valueAt(Expr point) {
      return requireNonNull(forms.get(point)).apply(solved.solution()).get(0);
    }

    List<Ball> state() {
      return Stream.concat(solved.solution().stream().limit(order), Stream.of(Ball.ONE)).toList();
    }

    List<Ball> carry(Ball from, List<Ball> state, Ball to) {
      return along.transition(from, to).apply(state);
    }
  }
}
