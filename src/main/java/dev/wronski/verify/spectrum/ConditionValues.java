package dev.wronski.verify.spectrum;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Condition;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Puts a formula into a condition by plain substitution. */
public final class ConditionValues {
  private ConditionValues() {}

  /** The condition's left side less its right; empty if the formula has no value at its point. */
  public static Optional<Expr> gap(Condition condition, Expr function, Symbol x) {
    Map<Expr, Expr> values = new HashMap<>();
    try {
      for (Condition.Value value : condition.values()) {
        Expr derivative = function;
        for (int k = 0; k < value.function().primes(); k++) {
          derivative = derivative.derivative(x);
        }
        values.put(value.expression(), derivative.substitute(x, value.point().canonical()));
      }
      return Optional.of(condition.equation().difference().substitute(values));
    } catch (UndefinedException singular) {
      return Optional.empty();
    }
  }
}
