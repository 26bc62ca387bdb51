package dev.wronski.algebra;

import java.util.List;

/** A bracketed list, which stands only as an argument, as in hyper([a, b], [c], z). */
public record Tuple(List<Expr> parts) implements Expr {
  public Tuple {
    parts = List.copyOf(parts);
  }
}
