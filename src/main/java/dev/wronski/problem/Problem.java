package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import java.util.LinkedHashSet;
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
    Set<Symbol> symbols = new LinkedHashSet<>(equation.difference().symbols());
    for (Condition condition : conditions) {
      symbols.addAll(condition.equation().difference().symbols());
    }
    symbols.removeIf(symbol -> isUnknown(symbol) || symbol.equals(variable));
    return symbols;
  }

  /** The values of the unknown and its derivatives that the conditions speak of, in their order. */
  @Internal
  public List<Condition.Value> conditionValues() {
    return conditions.stream().flatMap(condition -> condition.values().stream()).toList();
  }

  /** The same equation, asking for its general solution. */
  public Problem withoutConditions() {
    return new Problem(equation, unknown, variable, List.of());
  }

  /** The value that some condition gives outright for a derivative of the unknown at this point. */
  public Optional<Expr> prescribed(int derivative, Expr point) {
    List<Condition.Value> wanted =
        List.of(new Condition.Value(unknown.withPrimes(derivative), point));
    return conditions.stream()
        .filter(condition -> condition.values().equals(wanted))
        .flatMap(condition -> condition.prescribed().stream())
        .findFirst();
  }
}
