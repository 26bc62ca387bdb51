package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A scalar ordinary differential equation with its conditions, if it has any. */
public record Problem(
    Equation equation, Symbol unknown, Symbol variable, List<Condition> conditions) {
  public Problem {
    conditions = List.copyOf(conditions);
  }

  /** The highest derivative of the unknown in the equation. */
  public int order() {
    return equation.difference().symbols().stream()
        .filter(this::isUnknown)
        .mapToInt(Symbol::primes)
        .max()
        .orElse(0);
  }

  /** Whether this is the unknown or one of its derivatives. */
  public boolean isUnknown(Expr node) {
    return node instanceof Symbol symbol && symbol.name().equals(unknown.name());
  }

  /** The symbols other than the variable and the unknown, in order of appearance. */
  public Set<Symbol> parameters() {
    return general().parameters();
  }

  /** The same problem in the form that also serves systems, assumptions and a range. */
  @Internal
  public GeneralProblem general() {
    return GeneralProblem.of(variable, List.of(unknown), List.of(equation), conditions);
  }

  /** The values of the unknown and its derivatives that the conditions speak of, in their order. */
  @Internal
  public List<Condition.Value> conditionValues() {
    return general().conditionValues();
  }

  /** The same equation, asking for its general solution. */
  public Problem withoutConditions() {
    return new Problem(equation, unknown, variable, List.of());
  }

  /** The value that some condition gives outright for a derivative of the unknown at this point. */
  public Optional<Expr> prescribed(int derivative, Expr point) {
    return general().prescribed(unknown.withPrimes(derivative), point);
  }
}
