package dev.wronski.problem;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;

/** Two sides, kept as they were written. */
public record Equation(Expr left, Expr right) {

  /** The left side minus the right, with nothing simplified. */
  public Expr difference() {
    return Sum.difference(left, right);
  }

  /** Whether this reads {@code unknown = expression} with no unknown on the right. */
  public boolean isExplicitFor(Symbol unknown) {
    return left.equals(unknown) && !right.has(unknown);
  }
}
