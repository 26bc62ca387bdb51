package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;

import java.util.List;

/** Terms added together. */
public record Sum(List<Expr> terms) implements Expr {
  public Sum {
    terms = List.copyOf(terms);
  }

  /** The terms in the order given, with nothing collected. */
  public static Expr asGiven(List<Expr> terms) {
    return terms.isEmpty() ? ZERO : terms.size() == 1 ? terms.get(0) : new Sum(terms);
  }

  /** The difference, with nothing collected. */
  public static Expr difference(Expr left, Expr right) {
    return right.isZero() ? left : new Sum(List.of(left, new Product(List.of(MINUS_ONE, right))));
  }

  @Override
  public List<Expr> parts() {
    return terms;
  }
}
