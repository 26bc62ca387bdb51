package dev.wronski.algebra;

import static dev.wronski.algebra.Rational.ONE;

import java.util.List;

/** Factors multiplied together. A divisor is a factor with the exponent -1. */
public record Product(List<Expr> factors) implements Expr {
  public Product {
    factors = List.copyOf(factors);
  }

  /** The factors in the order given, with nothing merged. */
  public static Expr asGiven(List<Expr> factors) {
    return factors.isEmpty() ? ONE : factors.size() == 1 ? factors.get(0) : new Product(factors);
  }

  @Override
  public List<Expr> parts() {
    return factors;
  }
}
