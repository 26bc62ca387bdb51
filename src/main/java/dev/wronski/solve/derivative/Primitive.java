package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expr;
import java.util.List;

/** A logarithm or arctangent, known through its rational derivative. The formula needs n ≥ 1. */
record Primitive(Expr function, List<Piece> slope) implements ClosedForm {
  @Override
  public Expr order(Expr n) {
    return Expr.sum(slope.stream().map(piece -> piece.leading(n.minus(ONE))).toList());
  }

  @Override
  public Expr integral(int s) {
    throw new IllegalStateException("a singular formula has no limit below n = 0");
  }

  @Override
  public Regularity regularity() {
    return Regularity.SINGULAR;
  }
}
