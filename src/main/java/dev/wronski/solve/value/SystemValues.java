package dev.wronski.solve.value;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The values of a system's unknowns at a point.
 *
 * @param bounds for each unknown that could not be told from zero, what is established of its size
 */
@Internal
public record SystemValues(Map<Symbol, Approximation> results, Map<Symbol, Bound> bounds) {
  /** The size of a number is below a power of ten, such as {@code 1e-108}. */
  public record Bound(String decimal, Evidence evidence) {}

  /** As {@link Values#at(GeneralProblem, Expr, int, Supplier)}, with the bounds. */
  public static SystemValues at(
      GeneralProblem problem, Expr point, int digits, Supplier<Outcome> closedForm) {
    PointValues values = new PointValues(problem, point, digits, closedForm);
    Map<Symbol, Approximation> results = new LinkedHashMap<>();
    Map<Symbol, Bound> bounds = new LinkedHashMap<>();
    for (Symbol unknown : problem.symbols()) {
      Approximation result = values.of(unknown);
      results.put(unknown, result);
      if (result instanceof Approximation.GaveUp) {
        values.bound(unknown).ifPresent(bound -> bounds.put(unknown, bound));
      }
    }
    return new SystemValues(results, bounds);
  }
}
