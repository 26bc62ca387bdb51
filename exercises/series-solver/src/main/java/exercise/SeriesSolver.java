package exercise;

import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.List;

/** Solves y'' + p(x) y' + q(x) y = f(x) by a power series about 0. */
public final class SeriesSolver {
  private SeriesSolver() {}

  /**
   * The coefficients a(0) … a(order) of the solution with y(0) = y0 and y'(0) = y1. Each polynomial
   * is the list of its coefficients of 1, x, x², and so on. The order is at least 1.
   */
  public static List<Rational> solve(
      List<Rational> p, List<Rational> q, List<Rational> f, Rational y0, Rational y1, int order) {
    List<Rational> a = new ArrayList<>(List.of(y0, y1));
    for (int n = 0; n + 2 <= order; n++) {
      // Your work: the terms in x^n of the equation give a(n + 2). This 0 is right only for y'' = 0.
      a.add(Rational.ZERO);
    }
    return a;
  }
}
