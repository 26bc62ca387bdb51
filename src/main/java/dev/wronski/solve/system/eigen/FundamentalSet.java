package dev.wronski.solve.system.eigen;

import static dev.wronski.algebra.Rational.ONE;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.JordanChain;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.system.NumberedRoots;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Independent solutions of X' = AX, which are the columns of a fundamental matrix Φ.
 *
 * @param inverse the rows of Φ⁻¹, which are worked out only when they are needed
 */
public record FundamentalSet(List<VectorSolution> members, Supplier<List<VectorSolution>> inverse) {
  public FundamentalSet {
    members = List.copyOf(members);
  }

  /**
   * For a constant matrix, with the steps of the eigenvalue method. The time may be any expression,
   * such as t − 1 or ln t.
   */
  public static FundamentalSet of(Matrix<Expr> matrix, Expr time, Worksheet sheet) {
    VectorLetters letters = VectorLetters.on(sheet);
    return new EigenSteps(letters, sheet)
        .fundamentalSet(matrix, time, () -> VectorLetters.next(letters.state(), sheet));
  }

  /** For solutions that were found in some other way. */
  public static FundamentalSet ofColumns(List<List<Expr>> columns) {
    Arithmetic<Expr> field = Arithmetic.expressions();
    return new FundamentalSet(
        columns.stream().map(column -> new VectorSolution(ONE, column)).toList(),
        new Once<>(
            () ->
                Matrix.ofColumns(field, columns)
                    .map(field, Simplifier::normal)
                    .inverse()
                    .orElseThrow(() -> new DeadEndException("its solutions are not independent"))
                    .rows()
                    .stream()
                    .map(row -> new VectorSolution(ONE, row))
                    .toList()));
  }

  /** The real solutions that the chains give, eigenvalue by eigenvalue. */
  static FundamentalSet of(Eigensystem system, Expr time) {
    return new FundamentalSet(
        system.spaces().stream().flatMap(space -> solutions(space, time).stream()).toList(),
        new Once<>(
            () ->
                system.spaces().stream()
                    .flatMap(space -> inverseRows(space, time).stream())
                    .toList()));
  }

  /** The k-th vector of a chain gives e^(λt) (vₖ + t vₖ₋₁ + t²vₖ₋₂/2 + …). */
  private static List<VectorSolution> solutions(Eigenspace space, Expr time) {
    List<VectorSolution> solutions = new ArrayList<>();
    for (JordanChain<Expr> chain : space.chains()) {
      List<List<Expr>> downwards = new ArrayList<>();
      for (List<Expr> vector : chain.vectors()) {
        downwards.add(0, vector);
        solutions.addAll(VectorSolution.of(space.value(), time, downwards));
      }
    }
    return solutions;
  }

  /**
   * Its row of Φ⁻¹ is y = e^(−λt) (wₖ − t wₖ₊₁ + …), and a complex pair has the rows 2 Re y and −2
   * Im y.
   */
  private static List<VectorSolution> inverseRows(Eigenspace space, Expr time) {
    List<VectorSolution> rows = new ArrayList<>();
    for (JordanChain<Expr> dual : space.duals().get()) {
      for (int k = 0; k < dual.length(); k++) {
        List<VectorSolution> parts =
            VectorSolution.of(
                space.value(), time.negate(), dual.vectors().subList(k, dual.length()));
        for (int part = 0; part < parts.size(); part++) {
          Rational weight = Rational.of(parts.size() == 1 ? 1 : part == 0 ? 2 : -2);
          rows.add(
              new VectorSolution(
                  parts.get(part).scale(), Columns.times(weight, parts.get(part).column())));
        }
      }
    }
    return rows;
  }

  /** The rows of Φ. */
  List<List<Expr>> rows() {
    return Matrix.ofColumns(
            Arithmetic.expressions(), members.stream().map(VectorSolution::entries).toList())
        .rows();
  }

  /** The rows of Φ⁻¹. */
  List<List<Expr>> inverseRows() {
    return inverse.get().stream().map(VectorSolution::entries).toList();
  }

  /** The columns of Φ(t)Φ(t₀)⁻¹, which start from the unit vectors. */
  List<List<Expr>> fromUnitVectors(Symbol t, Expr start) {
    List<List<Expr>> weights =
        inverseRows().stream()
            .map(row -> Columns.map(row, entry -> entry.substitute(t, start)))
            .toList();
    List<List<Expr>> rows = rows();
    return Matrix.ofRows(Arithmetic.expressions(), weights).transpose().rows().stream()
        .map(
            column ->
                rows.stream()
                    .map(row -> NumberedRoots.reduced(Expansion.of(Columns.dot(row, column))))
                    .toList())
        .toList();
  }
}
