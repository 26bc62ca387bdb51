package dev.wronski.solve.system;

import static dev.wronski.algebra.Function.DEFINITE_INTEGRAL;
import static dev.wronski.algebra.Function.INTEGRAL;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a method finds for a system. A solution is a list with a formula for each unknown, in the
 * problem's order. Its arbitrary constants come from the worksheet.
 *
 * @param families the solutions, in the form to be shown
 * @param singular candidates for solutions outside the families; those that fail are dropped
 * @param isFitted whether the method has used the conditions itself
 * @param constants the values that the conditions give to the constants of a general solution, if
 *     the method has a shorter way to them than elimination
 */
public record SystemSolution(
    List<List<Expr>> families,
    List<List<Expr>> singular,
    boolean isFitted,
    Optional<Map<Symbol, Expr>> constants) {
  public SystemSolution {
    families = families.stream().map(List::copyOf).toList();
    singular = singular.stream().map(List::copyOf).toList();
  }

  public SystemSolution(List<List<Expr>> families, List<List<Expr>> singular, boolean isFitted) {
    this(families, singular, isFitted, Optional.empty());
  }

  /** The general solution, to which any conditions are still to be fitted. */
  public static SystemSolution general(List<Expr> formulas) {
    return new SystemSolution(List.of(formulas), List.of(), false);
  }

  /** A solution that meets the conditions. */
  public static SystemSolution fitted(List<Expr> formulas) {
    return new SystemSolution(List.of(formulas), List.of(), true);
  }

  public SystemSolution withConstants(Map<Symbol, Expr> values) {
    return new SystemSolution(families, singular, isFitted, Optional.of(values));
  }

  /** Whether an integral is left unevaluated. */
  public boolean hasIntegral() {
    return families.stream()
        .flatMap(List::stream)
        .anyMatch(formula -> formula.calls(INTEGRAL) || formula.calls(DEFINITE_INTEGRAL));
  }
}
