package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.QuasiPolynomial;
import dev.wronski.algebra.QuasiPolynomial.Wave;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Worksheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Undetermined coefficients for X' = AX + f or X'' = AX + f, where f is made of polynomials,
 * exponentials, sines and cosines.
 *
 * <p>For the part Re(a(t) e^(μt)) of f, try Re(u(t) e^(μt)) with a polynomial vector u. That
 * demands (D + μ)ᵐu − Au = a, which is a linear system for the coefficients of u. If it has no
 * solution, μ is in resonance, and the degree of u is raised.
 *
 * @param order m, which is 1 or 2
 * @param parts the parts of f, each with one wave of the same rate for every entry
 */
record UndeterminedVectors(Matrix<Expr> matrix, int order, List<List<Wave>> parts, Symbol t) {
  private static final Arithmetic<Expr> FIELD = Arithmetic.expressions();

  /** Empty if the forcing is of another kind. */
  static Optional<UndeterminedVectors> of(
      Matrix<Expr> matrix, int order, List<Expr> forcing, Symbol t) {
    Map<Wave, List<Wave>> parts = new LinkedHashMap<>();
    for (int i = 0; i < forcing.size(); i++) {
      Optional<QuasiPolynomial> entry = QuasiPolynomial.of(forcing.get(i), t);
      if (entry.isEmpty() || matrix.anyMatch(coefficient -> coefficient.has(Constant.I))) {
        return Optional.empty();
      }
      for (Wave wave : entry.get().waves()) {
        parts
            .computeIfAbsent(
                wave.with(Polynomial.of()),
                silent -> new ArrayList<>(Collections.nCopies(forcing.size(), silent)))
            .set(i, wave);
      }
    }
    return Optional.of(new UndeterminedVectors(matrix, order, List.copyOf(parts.values()), t));
  }

  /** A particular solution, with its steps. */
  List<Expr> solve(VectorLetters letters, Worksheet sheet) {
    List<Expr> total = Columns.zero(matrix.width());
    for (List<Wave> part : parts) {
      List<Wave> response = response(part);
      new TrialSteps(order, t, letters, sheet).explain(part, response, parts.size() > 1);
      total = Columns.sum(total, at(response));
    }
    sheet
        .explain(
            parts.size() > 1
                ? "The sum of these is a particular solution."
                : "So a particular solution is")
        .show(
            letters.particular(), Tuple.column(Columns.map(total, entry -> Layout.tidy(entry, t))));
    return total;
  }

  private List<Expr> at(List<Wave> waves) {
    return waves.stream().map(wave -> wave.at(t)).toList();
  }

  static int degree(List<Wave> waves) {
    return waves.stream().mapToInt(wave -> wave.amplitude().degree()).max().orElseThrow();
  }

  private List<Wave> response(List<Wave> part) {
    int n = matrix.width();
    for (int degree = degree(part); degree <= degree(part) + order * n; degree++) {
      int size = n * (degree + 1);
      Polynomial operator = Polynomial.of(part.get(0).rate(), ONE).pow(order);
      Optional<List<Expr>> solution =
          Matrix.of(FIELD, size, size, (row, column) -> entry(operator, row, column))
              .solve(
                  IntStream.range(0, size)
                      .mapToObj(row -> part.get(row % n).amplitude().coefficient(row / n))
                      .toList());
      if (solution.isPresent()) {
        Matrix<Expr> coefficients =
            Matrix.of(FIELD, n, degree + 1, (i, k) -> solution.get().get(k * n + i));
        return coefficients.rows().stream()
            .map(row -> part.get(0).with(new Polynomial(row)))
            .toList();
      }
    }
    throw new DeadEndException("the coefficients of the trial solution could not be matched");
  }

  /**
   * What the term tᵏ of one entry of u adds to the term tʲ of one equation. Both are numbered by
   * power, and then by entry.
   */
  private Expr entry(Polynomial operator, int row, int column) {
    int n = matrix.width();
    int j = row / n;
    int k = column / n;
    Expr derived =
        row % n == column % n && k >= j && k - j <= order
            ? FIELD.multiply(
                operator.coefficient(k - j), Rational.factorial(k).divide(Rational.factorial(j)))
            : ZERO;
    return j == k ? FIELD.minusProduct(derived, ONE, matrix.get(row % n, column % n)) : derived;
  }
}
