package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The working that finds an answer's constants, such as "y(0) = A = 3" or "5 = Ce^0". Where it
 * shows a constant's value, that counts. Where it stops short of one, as "2A = 4" does, the answer
 * is not graded, since passing over it would change what the student claims.
 */
final class ConstantEquations {
  /** An entry that ties these letters to a number and does not give a value. */
  private record Open(int index, Set<Symbol> letters) {}

  private final FormulaSyntax syntax;
  private final Scope scope;
  private final List<Open> open = new ArrayList<>();

  ConstantEquations(FormulaSyntax syntax, Scope scope) {
    this.syntax = syntax;
    this.scope = scope;
  }

  /** Whether no side holds the variable or the unknown. */
  boolean isAboutConstants(List<Statement.Side> chain) {
    return chain.stream().noneMatch(side -> scope.varies(read(side)));
  }

  /**
   * The value that a chain of equal sides gives to a constant. Any other chain is noted as open.
   */
  Optional<Claims.Definition> take(Entry entry, int index, List<Statement.Side> chain) {
    Optional<Statement.Side> value =
        chain.stream().filter(side -> own(read(side)).isEmpty()).reduce((earlier, later) -> later);
    Set<Symbol> letters = own(new Tuple(chain.stream().map(this::read).toList()));
    for (Statement.Side side : chain) {
      if (value.isPresent()
          && read(side).canonical() instanceof Symbol name
          && letters.contains(name)) {
        return Optional.of(
            new Claims.Definition(name.name(), index, entry.withSides(side, value.get()), false));
      }
    }
    if (chain.size() > 1) {
      open.add(new Open(index, letters));
    }
    return Optional.empty();
  }

  /** The first entry from this one on that restricts a letter for which no value is given. */
  OptionalInt firstOpen(int from, Set<String> valued) {
    return open.stream()
        .filter(
            each ->
                each.index() >= from
                    && !each.letters().stream().map(Symbol::name).allMatch(valued::contains))
        .mapToInt(Open::index)
        .findFirst();
  }

  /** The letters of a formula that are not the problem's. */
  Set<Symbol> own(Expr formula) {
    Set<Symbol> letters = formula.symbols();
    letters.removeIf(
        letter -> scope.varies(letter.name()) || scope.known().contains(letter.name()));
    return letters;
  }

  private Expr read(Statement.Side side) {
    return syntax.read(side.from(), side.to()).get(0);
  }
}
