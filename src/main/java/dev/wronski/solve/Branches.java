package dev.wronski.solve;

import static dev.wronski.algebra.Function.ABS;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.problem.Problem;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Chooses the branch of a solution that lives next to the conditions. */
final class Branches {
  private Branches() {}

  /** Drops each |u| in favour of u or -u, where u has one sign at all the conditions' points. */
  static Expr nearConditions(Expr solution, Problem problem) {
    return solution.rewrite(
        node -> {
          if (!node.is(ABS) || !node.symbols().equals(Set.of(problem.variable()))) {
            return node;
          }
          Expr u = node.parts().get(0);
          Set<Double> signs =
              problem.conditionValues().stream()
                  .map(
                      value ->
                          Signs.roughly(
                              u.substituteAsGiven(Map.of(problem.variable(), value.point()))))
                  .map(size -> Math.abs(size) > 1e-9 ? Math.signum(size) : 0)
                  .collect(Collectors.toSet());
          return signs.equals(Set.of(1.0)) ? u : signs.equals(Set.of(-1.0)) ? u.negate() : node;
        });
  }
}
