package dev.wronski.solve.algebraic;

import java.util.List;
import java.util.stream.Stream;

/** A monomial, by its exponents of x and y, in Lagutinsky's order: 1, y, x, y², yx, x², … */
record Bidegree(int x, int y) implements Comparable<Bidegree> {
  static final Bidegree UNIT = new Bidegree(0, 0);

  /** How many monomials have at most this degree. */
  static int count(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  static List<Bidegree> first(int count) {
    return Stream.iterate(UNIT, Bidegree::next).limit(count).toList();
  }

  static List<Bidegree> upTo(int degree) {
    return first(count(degree));
  }

  private Bidegree next() {
    return y == 0 ? new Bidegree(0, x + 1) : new Bidegree(x + 1, y - 1);
  }

  int degree() {
    return x + y;
  }

  @Override
  public int compareTo(Bidegree other) {
    return degree() == other.degree() ? x - other.x : degree() - other.degree();
  }
}
