package dev.wronski.solve.algebraic;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.LimitExceededException;
import java.util.ArrayList;
import java.util.List;

/** The matrix Mₙ, exactly: the first n monomials, and below each row its image under D. */
final class LagutinskyMatrix {
  /** Products of two terms, with long coefficients counting as several. */
  private static final long STEPS = 50_000_000;

  private static final int BITS_IN_A_STEP = 512;

  private final Budget budget = new Budget(STEPS);
  private final List<List<Bivariate>> rows = new ArrayList<>();

  private LagutinskyMatrix(VectorField field, int order) {
    rows.add(Bidegree.first(order).stream().map(Bivariate::of).toList());
    while (rows.size() < order) {
      List<Bivariate> last = rows.get(rows.size() - 1);
      for (Bivariate entry : last) {
        pay(entry, field.p());
        pay(entry, field.q());
      }
      rows.add(last.stream().map(field::derive).toList());
    }
  }

  /**
   * The matrix with its determinant.
   *
   * @throws LimitExceededException if the polynomials grow too long
   */
  static IntegralSearch.Matrix of(VectorField field, int order) {
    try {
      LagutinskyMatrix matrix = new LagutinskyMatrix(field, order);
      Bivariate determinant = matrix.determinant();
      return new IntegralSearch.Matrix(
          matrix.rows.stream().map(row -> row.stream().map(field::expanded).toList()).toList(),
          field.expanded(determinant));
    } catch (LimitExceededException tooLong) {
      throw new LimitExceededException(
          "the exact determinant of order "
              + order
              + " needs more work than the limit allows; ask for a lower order");
    }
  }

  /**
   * Bareiss's elimination. Its pivots are Δ₁, Δ₂, …, which are Wronskians: once one vanishes its
   * columns are dependent, so all later ones vanish too and no rows need exchanging.
   */
  private Bivariate determinant() {
    int n = rows.size();
    Bivariate[][] a =
        rows.stream().map(row -> row.toArray(Bivariate[]::new)).toArray(Bivariate[][]::new);
    Bivariate pivot = Bivariate.ONE;
    for (int k = 0; k < n && !pivot.isZero(); k++) {
      for (int i = k + 1; i < n && !a[k][k].isZero(); i++) {
        for (int j = k + 1; j < n; j++) {
          pay(a[k][k], a[i][j]);
          pay(a[i][k], a[k][j]);
          Bivariate minor = a[k][k].times(a[i][j]).minus(a[i][k].times(a[k][j]));
          pay(minor, pivot);
          a[i][j] = minor.over(pivot).orElseThrow();
        }
      }
      pivot = a[k][k];
    }
    return pivot;
  }

  private void pay(Bivariate a, Bivariate b) {
    budget.spend(a.size() * words(a) * b.size() * words(b));
  }

  private static long words(Bivariate f) {
    return f.isZero() ? 0 : 1 + f.whole().maxAbsCoefficient().bitLength() / BITS_IN_A_STEP;
  }
}
