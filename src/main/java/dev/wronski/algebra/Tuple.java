package dev.wronski.algebra;

import dev.wronski.api.Internal;
import java.util.List;

/** A bracketed list, which stands only as an argument, as in hyper([a, b], [c], z). */
public record Tuple(List<Expr> parts) implements Expr {
  public Tuple {
    parts = List.copyOf(parts);
  }

  /**
   * The matrix with these rows, for showing. Arithmetic would take it for a number and reorder it,
   * so put it only into a {@link Sum} or a {@link Product} that is built as given.
   */
  @Internal
  public static Expr matrix(List<? extends List<? extends Expr>> rows) {
    return Call.asGiven(
        Function.MATRIX,
        new Tuple(rows.stream().<Expr>map(row -> new Tuple(List.copyOf(row))).toList()));
  }

  /** Likewise, the column with these entries. */
  @Internal
  public static Expr column(List<? extends Expr> entries) {
    return matrix(entries.stream().map(List::of).toList());
  }
}
