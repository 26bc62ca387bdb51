package dev.wronski.notation.text;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import java.util.Set;

/**
 * What the names in a text stand for, as far as is known.
 *
 * @param unknowns names that take primes and an argument
 * @param variable the independent variable
 * @param known every name that the problem uses
 */
public record Scope(Part part, Set<String> unknowns, String variable, Set<String> known) {
  public enum Part {
    PROBLEM,
    ANSWER
  }

  boolean varies(String name) {
    return name.equals(variable) || unknowns.contains(name);
  }

  boolean varies(Expr expression) {
    return expression.anyMatch(node -> node instanceof Symbol symbol && varies(symbol.name()));
  }

  public boolean declares(String name) {
    return varies(name) || known.contains(name);
  }
}
