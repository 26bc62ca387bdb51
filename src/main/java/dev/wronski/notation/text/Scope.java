package dev.wronski.notation.text;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the names in a text stand for, as far as is known.
 *
 * @param unknowns names that take primes and an argument
 * @param variable the independent variable
 * @param known every name that the problem uses
 * @param defined names that the text itself defines, and which may take the argument, as in y1(x)
 */
public record Scope(
    Part part, Set<String> unknowns, String variable, Set<String> known, Set<String> defined) {
  /** What the text is. */
  public enum Part {
    PROBLEM,
    /** One formula of an author, such as the value of an option. */
    FORMULA,
    ANSWER,
    /** An answer that lists numbers, so that "0,5" and "2 -1" are more likely two than one. */
    NUMBERS
  }

  public Scope(Part part, Set<String> unknowns, String variable, Set<String> known) {
    this(part, unknowns, variable, known, Set.of());
  }

  /** For formulas in a variable and some other letters, with no unknown function. */
  public static Scope of(Part part, Symbol variable, Collection<Symbol> letters) {
    return new Scope(
        part,
        Set.of(),
        variable.name(),
        letters.stream().map(Symbol::name).collect(Collectors.toSet()));
  }

  public Scope withUnknown(Symbol unknown) {
    return new Scope(part, Set.of(unknown.name()), variable, known, defined);
  }

  public Scope defining(Set<String> names) {
    return new Scope(part, unknowns, variable, known, names);
  }

  public boolean isProblem() {
    return part == Part.PROBLEM;
  }

  /** Whether a student typed the text, so that more of its doubts are tried both ways. */
  public boolean isAnswer() {
    return part == Part.ANSWER || part == Part.NUMBERS;
  }

  public boolean varies(String name) {
    return name.equals(variable) || unknowns.contains(name);
  }

  public boolean varies(Expr expression) {
    return expression.anyMatch(node -> node instanceof Symbol symbol && varies(symbol.name()));
  }

  public boolean declares(String name) {
    return varies(name) || known.contains(name) || defined.contains(name);
  }
}
