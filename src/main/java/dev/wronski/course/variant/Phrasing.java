package dev.wronski.course.variant;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import java.util.List;
import java.util.Map;

/** An author's {@code text} and {@code hints}, with their blanks. */
public record Phrasing(Blanks text, List<Blanks> hints) {
  public static final Phrasing NONE = new Phrasing(Blanks.NONE, List.of());

  List<Prose> hints(Map<Symbol, Expr> values) {
    return hints.stream().map(hint -> hint.filled(values)).toList();
  }
}
