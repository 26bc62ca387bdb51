package exercise;

import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.List;

/** The instructor's solution. */
public final class SeriesSolver {
  private SeriesSolver() {}

  /** (n + 2)(n + 1) a(n + 2) = f(n) − Σ (p(n − k)(k + 1) a(k + 1) + q(n − k) a(k)), for k ≤ n. */
  public static List<Rational> solve(
      List<Rational> p, List<Rational> q, List<Rational> f, Rational y0, Rational y1, int order) {
    List<Rational> a = new ArrayList<>(List.of(y0, y1));
    for (int n = 0; n + 2 <= order; n++) {
      Rational rest = at(f, n);
      for (int k = 0; k <= n; k++) {
        rest = rest.subtract(at(p, n - k).multiply(Rational.of(k + 1L)).multiply(a.get(k + 1)));
        rest = rest.subtract(at(q, n - k).multiply(a.get(k)));
      }
      a.add(rest.divide(Rational.of((n + 2L) * (n + 1L))));
    }
    return a;
  }

  private static Rational at(List<Rational> polynomial, int power) {
    return power < polynomial.size() ? polynomial.get(power) : Rational.ZERO;
  }
}
