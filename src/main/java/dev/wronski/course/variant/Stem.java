package dev.wronski.course.variant;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.ReadSystem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What stands once above the parts of an exercise. An exercise without parts has {@link #NONE}. */
public record Stem(Phrasing phrasing, Optional<ReadSystem> problem) {
  public static final Stem NONE = new Stem(Phrasing.NONE, Optional.empty());

  Passages filled(Map<Symbol, Expr> values, Set<Rational> decimals) {
    Prose shown =
        problem
            .map(read -> ProblemInstance.of(read, values, decimals))
            .map(read -> Prose.of(Prose.Formula.printed(read::asTyped)))
            .orElse(Prose.NONE);
    return new Passages(
        Prose.join(List.of(phrasing.text().filled(values), shown)), phrasing.hints(values));
  }
}
