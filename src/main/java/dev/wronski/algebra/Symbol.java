package dev.wronski.algebra;

/**
 * A named real quantity. A derivative of an unknown function is a symbol of its own: y'' is the
 * name y with two primes.
 */
public record Symbol(String name, int primes) implements Expr {

  public static Symbol of(String name) {
    return new Symbol(name, 0);
  }

  /** The same name with so many primes. */
  public Symbol withPrimes(int count) {
    return new Symbol(name, count);
  }

  @Override
  public String toString() {
    return name + "'".repeat(primes);
  }
}
