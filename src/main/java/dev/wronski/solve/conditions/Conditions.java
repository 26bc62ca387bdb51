package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIGN;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.Tried;
import dev.wronski.verify.Poles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What the conditions of a problem say about a formula. */
public record Conditions(Problem problem) {
  /** The condition with the values of a function put in. */
  Equation applied(Condition condition, Expr function) {
    return AppliedConditions.applied(
        condition, Map.of(problem.unknown(), function), NumberLine.asked(problem.general()));
  }

  /** Likewise, for a function whose formula depends on the point. */
  public Equation applied(Condition condition, UnaryOperator<Expr> formulaAt) {
    return AppliedConditions.applied(
        condition, problem.variable(), value -> formulaAt.apply(value.point().canonical()));
  }

  /** The derivative of the function that a condition speaks of. */
  Expr derivative(Expr function, Condition.Value value) {
    return AppliedConditions.derivative(function, problem.variable(), value);
  }

  /** The values of x, and of those derivatives below an order that are prescribed, at a point. */
  public Map<Expr, Expr> prescribedAt(Expr point, int order) {
    Map<Expr, Expr> values = new HashMap<>(Map.of(problem.variable(), point.canonical()));
    for (int k = 0; k < order; k++) {
      Symbol derivative = problem.unknown().withPrimes(k);
      problem.prescribed(k, point).ifPresent(value -> values.put(derivative, value.canonical()));
    }
    return values;
  }

  /** The distinct points at which conditions are given, as they are written. */
  public List<Expr> points() {
    return problem.conditionValues().stream().map(Condition.Value::point).distinct().toList();
  }

  /**
   * Drops each |u| in favour of u or -u, where u has one sign at all the points. If an equation has
   * a corner, the solution passes through it, so then only logarithms lose their bars.
   */
  public static Expr branchOf(Expr solution, GeneralProblem problem) {
    Symbol x = problem.variable();
    boolean corner =
        problem.equations().stream()
            .anyMatch(
                equation ->
                    equation
                        .difference()
                        .anyMatch(node -> (node.is(ABS) || node.is(SIGN)) && node.has(x)));
    UnaryOperator<Expr> open =
        node -> node.is(ABS) && node.symbols().equals(Set.of(x)) ? opened(node, problem) : node;
    return solution
        .canonical()
        .rewrite(node -> !corner ? open.apply(node) : node.is(LOG) ? node.map(open) : node);
  }

  Expr branchOf(Expr solution) {
    return branchOf(solution, problem.general());
  }

  private static Expr opened(Expr absolute, GeneralProblem problem) {
    Expr u = absolute.parts().get(0);
    Set<Double> signs =
        problem.conditionValues().stream()
            .map(Condition.Value::point)
            .map(point -> Signs.roughly(u.substituteAsGiven(Map.of(problem.variable(), point))))
            .map(size -> Math.abs(size) > 1e-9 ? Math.signum(size) : 0)
            .collect(Collectors.toSet());
    return signs.equals(Set.of(1.0)) ? u : signs.equals(Set.of(-1.0)) ? u.negate() : absolute;
  }

  /**
   * Whether the formula may jump on the way from one of the points to another, as an arctangent
   * does at each pole of its argument.
   */
  public boolean mayJumpBetween(Expr formula) {
    return points().stream().map(Expr::canonical).distinct().count() > 1
        && Poles.isSingularBetweenPoints(
            Poles.tangents(formula, problem.variable()), problem, true);
  }

  /**
   * Whether the theorem of Picard and Lindelöf applies: the conditions give a whole initial state,
   * next to which the highest derivative is a Lipschitz function of the lower ones.
   */
  public boolean ensureUniqueness() {
    int order = problem.order();
    Map<Expr, Expr> state = prescribedAt(points().get(0), order);
    Expr equation = problem.equation().difference().canonical();
    Symbol highest = problem.unknown().withPrimes(order);
    List<Expr> divisors = new ArrayList<>(List.of(equation.derivative(highest)));
    Hazard.in(equation, problem.general()::varies).stream()
        .filter(hazard -> hazard.isPole() || hazard.isSteep(problem::isUnknown))
        .forEach(hazard -> divisors.add(hazard.vanishing()));
    return state.size() > order
        && divisors.stream()
            .allMatch(
                divisor ->
                    Tried.passes(
                        () ->
                            !divisor.has(highest)
                                && !NormalForm.provesZero(divisor.substitute(state))));
  }
}
