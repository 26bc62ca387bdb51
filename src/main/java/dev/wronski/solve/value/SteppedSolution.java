package dev.wronski.solve.value;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.LinearCondition.Term;
import dev.wronski.solve.value.continuation.Operator;
import dev.wronski.solve.value.continuation.Stretches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A solution that is continued by {@link TaylorSteps}: that of a nonlinear initial value problem,
 * or of a linear system with conditions at any points. For the latter, one solution from the state
 * 0 and one from each unit vector show how each condition depends on the initial state.
 */
final class SteppedSolution implements EnclosedSolution {
  private static final int GUARD_BITS = 40;

  private final StretchForms forms;
  private final List<Symbol> state;
  private final List<LinearCondition> conditions;
  private final Expr origin;
  private final boolean hasInitialValues;
  private final Budget budget;

  SteppedSolution(
      GeneralProblem problem,
      Stretches stretches,
      List<LinearCondition> conditions,
      Budget budget) {
    this.forms = new StretchForms(problem, stretches);
    this.state = problem.state();
    this.conditions = conditions;
    this.budget = budget;
    origin = stretches.starts().get(0);
    hasInitialValues =
        terms().allMatch(term -> term.point().equals(origin) && state.contains(term.function()));
    if (!hasInitialValues && !forms.areLinear()) {
      throw new UnsuitableException(
          problem.unknowns().size() == 1
              ? "A nonlinear equation needs all its conditions at one point, as initial values."
              : Notation.TEXT.print(
                  Sentence.of(
                      "A nonlinear system needs initial values: give {} at one point.", state)));
    } else if (problem.unknowns().stream()
        .anyMatch(unknown -> unknown.order() > Operator.HIGHEST_ORDER)) {
      throw new UnsuitableException("The order must be at most " + Operator.HIGHEST_ORDER + ".");
    }
    forms.at(origin);
  }

  private Stream<Term> terms() {
    return conditions.stream().flatMap(condition -> condition.terms().stream());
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
    return forms.stretches();
  }

  @Override
  public List<Enclosure> at(Expr point, int precision) {
    return unknowns(walk(precision).to(point));
  }

  @Override
  public List<Enclosure> after(Expr point, int precision) {
    return unknowns(walk(precision).to(point).past());
  }

  private List<Enclosure> unknowns(Walk walk) {
    return forms.problem().symbols().stream()
        .map(unknown -> new Enclosure(walk.value(unknown), evidence()))
        .toList();
  }

  @Override
  public void along(List<Ball> points, int precision, Consumer<Ball> values) {
    Walk walk = walk(precision);
    for (Ball point : points) {
      walk.advanceTo(point);
      values.accept(walk.value(state.get(0)));
    }
  }

  /** The solution at the origin, ready to go. */
  Walk walk(int wanted) {
    int precision = wanted + GUARD_BITS;
    int n = state.size();
    Map<Term, List<Ball>> dependence = hasInitialValues ? Map.of() : shot(precision);
    List<List<Ball>> rows = new ArrayList<>();
    for (LinearCondition condition : conditions) {
      Ball[] row = Ball.zeros(n + 1);
      row[n] = Walk.number(condition.constant(), precision, budget);
      for (Term term : condition.terms()) {
        Ball coefficient = Walk.number(term.coefficient(), precision, budget);
        List<Ball> form =
            dependence.getOrDefault(term, unit(state.indexOf(term.function()), n + 1));
        Arrays.setAll(
            row, k -> row[k].add(form.get(k).multiply(coefficient, precision), precision));
      }
      rows.add(List.of(row));
    }
    List<Ball> start = FittedConstants.of(rows, n, precision).solution().subList(0, n);
    return new Walk(forms, origin, start, precision, budget);
  }

  /**
   * The value in each term of the conditions, as coefficients of the initial state and a constant.
   */
  private Map<Term, List<Ball>> shot(int precision) {
    int n = state.size();
    Map<Term, Ball> forced = valuesFrom(unit(n, n), precision);
    List<Map<Term, Ball>> shots =
        IntStream.range(0, n).mapToObj(j -> valuesFrom(unit(j, n), precision)).toList();
    Map<Term, List<Ball>> dependence = new HashMap<>();
    forced.forEach(
        (term, constant) ->
            dependence.put(
                term,
                Stream.concat(
                        shots.stream()
                            .map(
                                shot ->
                                    requireNonNull(shot.get(term)).subtract(constant, precision)),
                        Stream.of(constant))
                    .toList()));
    return dependence;
  }

  private Map<Term, Ball> valuesFrom(List<Ball> start, int precision) {
    Map<Expr, Walk> walks = new HashMap<>();
    Function<Expr, Walk> reach =
        point -> new Walk(forms, origin, start, precision, budget).to(point);
    return terms()
        .distinct()
        .collect(
            Collectors.toMap(
                term -> term,
                term -> walks.computeIfAbsent(term.point(), reach).value(term.function())));
  }

  /** Zeros, with a 1 at a place if the vector has that place. */
  private static List<Ball> unit(int place, int length) {
    return IntStream.range(0, length).mapToObj(k -> k == place ? Ball.ONE : Ball.ZERO).toList();
  }
}
