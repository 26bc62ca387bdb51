package dev.wronski.solve.equilibria.result;

import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Optional;

/**
 * A line, curve or surface of equilibria.
 *
 * @param equations they hold on it, as I = 0 or x² + y² = 1; none if every point is an equilibrium
 * @param remark what nearby solutions do, if that is known
 */
public record EquilibriumSet(List<Equation> equations, Optional<Sentence> remark) {
  public EquilibriumSet {
    equations = List.copyOf(equations);
  }
}
