package dev.wronski.solve.nimage;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What came of the n-image method. */
public sealed interface ImageResult {
  /** A residual below this, but not zero, is given as this. */
  double SMALLEST_RESIDUAL = 1e-300;

  /**
   * An approximate basis with exact coefficients.
   *
   * @param terms N
   * @param table ξₛ(−n) at [s][n − 1]
   * @param residuals for each member of the basis, and then for the particular solution, δ at the
   *     places; NaN where its divisor vanishes
   * @param settled whether the terms of the sums are dying away on the interval
   */
  record Found(
      int terms,
      List<Expr> basis,
      Optional<Expr> particular,
      List<List<Expr>> table,
      List<Rational> places,
      List<List<Double>> residuals,
      boolean settled,
      List<Sentence> remarks,
      List<Step> steps)
      implements ImageResult {
    public Found {
      basis = List.copyOf(basis);
      table = List.copyOf(table);
      places = List.copyOf(places);
      residuals = List.copyOf(residuals);
      remarks = List.copyOf(remarks);
      steps = List.copyOf(steps);
    }

    /**
     * The name of a member of the basis, counted from 0, or after them of the particular solution.
     */
    public Symbol name(int index) {
      return Symbol.of(index < basis.size() ? "Y" + (index + 1) : "Y_p");
    }
  }

  /** No basis is given, for the reason stated. */
  record NotFound(Sentence reason) implements ImageResult {}

  /** The wall-clock limit ended the work. */
  record TimedOut(Duration limit) implements ImageResult {}
}
