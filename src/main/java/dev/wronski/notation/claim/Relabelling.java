package dev.wronski.notation.claim;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.claim.Claims.Definition;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the solution in an answer that calls nothing y. It may be called f(x), y_h or u, or y1 and
 * y2. Or a name may stand twice, as in "F(x, y) = C, where F(x, y) = x² + y²".
 *
 * @param meanings gives what a definition says, with each ± taken both ways
 */
record Relabelling(
    Source source, Scope scope, java.util.function.Function<Definition, List<Expr>> meanings) {
  /** A definition that gives the solution, or the level of a function that holds the unknown. */
  record Adopted(Definition value, Optional<Definition> function) {}

  /**
   * The definitions that stand for the solution; none if there is no such.
   *
   * @throws UnreadableException if they stop short of it
   */
  List<Adopted> among(List<Definition> definitions) {
    Symbol unknown = Symbol.of(scope.unknowns().iterator().next());
    Optional<Definition> function =
        definitions.stream().filter(each -> meaning(each).has(unknown)).findFirst();
    List<Definition> values =
        definitions.stream().filter(each -> !meaning(each).has(unknown)).toList();
    if (function.isPresent()) {
      Definition level =
          values.stream()
              .filter(each -> each.name().equals(function.get().name()))
              .findFirst()
              .orElseThrow(
                  () ->
                      error(
                          function.get(),
                          "This names a function, but does not say that it is constant. Add = C."));
      return List.of(new Adopted(level, function));
    }
    List<Definition> results =
        values.stream().filter(each -> mayBeTheSolution(each, unknown)).toList();
    if (results.stream().map(each -> each.name().replaceFirst("\\d$", "")).distinct().count() > 1) {
      throw partsOnly(source, results.get(results.size() - 1).entry(), unknown);
    }
    return results.stream().map(result -> new Adopted(result, Optional.empty())).toList();
  }

  static UnreadableException partsOnly(Source source, Entry last, Symbol unknown) {
    return source.error(
        last.sides().get(0).from(),
        "The answer names its parts, but does not put them together. End with " + unknown + " = …");
  }

  private boolean mayBeTheSolution(Definition definition, Symbol unknown) {
    String name = definition.name();
    if (definition.entry().link() == Link.WHERE
        || definition.squared()
        || scope.known().contains(name)) {
      return false;
    }
    Set<Symbol> letters = meaning(definition).symbols();
    return name.startsWith(unknown.name())
        || (!letters.isEmpty()
            && !name.matches("[Cc]\\d?")
            && (letters.contains(Symbol.of(scope.variable()))
                || !LetterRoles.isUsualConstant(Symbol.of(name))));
  }

  private Expr meaning(Definition definition) {
    return meanings.apply(definition).get(0);
  }

  private UnreadableException error(Definition definition, String message) {
    return source.error(definition.entry().sides().get(0).from(), message);
  }
}
