package dev.wronski.solve.quantity;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A condition as something to apply to functions: its left side minus its right. */
public record BoundaryForm(Condition condition, Symbol x) {
  /** Whether a condition of the problem speaks of two points, as a periodic one does. */
  public static boolean joinEnds(Problem problem) {
    return problem.conditions().stream()
        .anyMatch(condition -> new BoundaryForm(condition, problem.variable()).points().size() > 1);
  }

  /** What is left of the condition when this function is put for the unknown. */
  Expr of(Expr function) {
    Map<Expr, Expr> values = new HashMap<>();
    for (Condition.Value value : condition.values()) {
      Expr derivative = function;
      for (int k = 0; k < value.function().primes(); k++) {
        derivative = derivative.derivative(x);
      }
      values.put(value.expression(), derivative.substitute(x, value.point().canonical()));
    }
    return condition.equation().difference().substituteAsGiven(values).canonical();
  }

  /** The points that it speaks of. */
  List<Expr> points() {
    return condition.values().stream().map(value -> value.point().canonical()).distinct().toList();
  }

  /** The same condition with the end value zero. */
  public Condition homogeneous() {
    return condition.bounded()
        ? condition
        : new Condition(
            new Equation(condition.equation().difference().canonical().minus(of(ZERO)), ZERO));
  }
}
