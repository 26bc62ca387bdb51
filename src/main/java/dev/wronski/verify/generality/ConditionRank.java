package dev.wronski.verify.generality;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.ReducedRows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How many of the conditions of a linear system are independent of each other and of its equations.
 * For x' = x, y' = y the conditions x(0) = 1 and x'(0) = 1 count as one. Values at different points
 * are taken as unrelated, so the count is never too low.
 */
final class ConditionRank {
  private final ReducedRows system;
  private final GeneralProblem problem;

  /** The highest derivative that an equation or a condition holds. */
  private final int order;

  /** A letter for each value that the conditions speak of, or that the equations tie to those. */
  private final Map<Condition.Value, Symbol> letters = new LinkedHashMap<>();

  private ConditionRank(ReducedRows system) {
    this.system = system;
    this.problem = system.problem();
    this.order =
        IntStream.concat(
                problem.unknowns().stream().mapToInt(Unknown::order),
                problem.conditionValues().stream().mapToInt(value -> value.function().primes()))
            .max()
            .orElseThrow();
  }

  /**
   * The count; empty if a condition stands at a singular point.
   *
   * @throws UndefinedException if a coefficient has no value at a condition's point
   */
  static Optional<Integer> of(ReducedRows system) {
    return new ConditionRank(system).rank();
  }

  private Optional<Integer> rank() {
    List<Expr> ties = new ArrayList<>();
    for (Expr point : problem.conditionPoints()) {
      if (NormalForm.provesZero(
          system.leading().determinant().substitute(problem.variable(), point))) {
        return Optional.empty();
      }
      for (int row = 0; row < system.rows().size(); row++) {
        for (int k = system.order(row); k <= order; k++) {
          ties.add(at(point, system.raised(row, k)));
        }
      }
    }
    List<Expr> all =
        Stream.concat(ties.stream(), problem.conditions().stream().map(this::inLetters)).toList();
    List<Symbol> columns = List.copyOf(letters.values());
    Matrix<Expr> slopes =
        Matrix.of(
            Arithmetic.expressions(),
            all.size(),
            columns.size(),
            (i, j) -> Simplifier.normal(all.get(i).derivative(columns.get(j))));
    // The ties are independent, because the leading coefficients of the reduced rows are.
    return Optional.of(slopes.echelon(columns.size(), NormalForm::provesZero).rank() - ties.size());
  }

  private Expr at(Expr point, Expr row) {
    Map<Symbol, Expr> values = new HashMap<>(Map.of(problem.variable(), point));
    row.symbols().stream()
        .filter(problem::isUnknown)
        .forEach(function -> values.put(function, letter(function, point)));
    return row.substitute(values);
  }

  private Expr inLetters(Condition condition) {
    Map<Expr, Expr> values = new HashMap<>();
    condition
        .values()
        .forEach(
            value ->
                values.put(
                    value.expression(), letter(value.function(), value.point().canonical())));
    return condition.equation().difference().substitute(values);
  }

  private Symbol letter(Symbol function, Expr point) {
    Symbol fresh = Symbol.of("value " + letters.size());
    return letters.computeIfAbsent(new Condition.Value(function, point), value -> fresh);
  }
}
