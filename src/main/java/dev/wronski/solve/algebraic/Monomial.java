package dev.wronski.solve.algebraic;

import java.util.List;
import java.util.stream.Stream;

/** The exponents of x and y, in Lagutinsky's order: 1, y, x, y², yx, x², … */
record Monomial(int x, int y) implements Comparable<Monomial> {
  static final Monomial UNIT = new Monomial(0, 0);

  /** How many monomials have at most this degree. */
  static int count(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  static List<Monomial> first(int count) {
    return Stream.iterate(UNIT, Monomial::next).limit(count).toList();
  }

  static List<Monomial> upTo(int degree) {
    return first(count(degree));
  }

  private Monomial next() {
    return y == 0 ? new Monomial(0, x + 1) : new Monomial(x + 1, y - 1);
  }

  int degree() {
    return x + y;
  }

  @Override
  public int compareTo(Monomial other) {
    return degree() == other.degree() ? x - other.x : degree() - other.degree();
  }
}
