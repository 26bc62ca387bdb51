package dev.wronski.testkit;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.testkit.KnownSystem.T;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A real Jordan matrix J. The system with A = P J P⁻¹ has the fundamental matrix P e^(Jt), and A
 * has whole entries if P is a product of shears.
 */
record JordanForm(List<Block> blocks) {
  /** A chain of some length for the eigenvalue a, or for b other than 0 for the pair a ± bi. */
  record Block(int a, int b, int length) {
    private int width() {
      return b == 0 ? 1 : 2;
    }

    int size() {
      return width() * length;
    }

    /** An entry of e^(Jt): k places above the diagonal stands tᵏ/k! e^(at) times a rotation. */
    Expr exponential(int i, int j) {
      int k = j / width() - i / width();
      int turn = j % width() - i % width();
      Expr wave = turn == 0 ? COS.of(T.times(b)) : SIN.of(T.times(b)).times(turn);
      return k < 0
          ? ZERO
          : T.pow(k).over(Rational.factorial(k)).times(EXP.of(T.times(a))).times(wave);
    }
  }

  /**
   * Adds a multiple of a row to the one that comes so many places after it, counted in a circle.
   */
  record Shear(int row, int distance, int multiple) {
    Matrix<Expr> matrix(int size) {
      int from = row % size;
      int to = (from + 1 + distance % (size - 1)) % size;
      return Matrix.of(
          Arithmetic.expressions(),
          size,
          size,
          (i, j) -> Rational.of(i.equals(j) ? 1 : i == to && j == from ? multiple : 0));
    }
  }

  int size() {
    return blocks.stream().mapToInt(Block::size).sum();
  }

  /** The system whose matrix is similar to this one by the product of the shears. */
  KnownSystem system(List<Shear> shears) {
    int n = size();
    Matrix<Expr> p =
        shears.stream()
            .map(shear -> shear.matrix(n))
            .reduce(Matrix.identity(Arithmetic.expressions(), n), Matrix::times);
    Matrix<Expr> jordan =
        Matrix.of(p.field(), n, n, (i, j) -> exponential(i, j).derivative(T).substitute(T, ZERO));
    Matrix<Expr> a = p.times(jordan).times(p.inverse().orElseThrow());
    return new KnownSystem(
        a.rows().stream().map(row -> row.stream().map(Rational.class::cast).toList()).toList(),
        IntStream.range(0, n)
            .mapToObj(j -> p.rows().stream().map(row -> timesColumn(row, j)).toList())
            .toList());
  }

  private Expr timesColumn(List<Expr> row, int j) {
    return Expr.sum(
        IntStream.range(0, row.size()).mapToObj(k -> row.get(k).times(exponential(k, j))).toList());
  }

  private Expr exponential(int i, int j) {
    int first = 0;
    for (Block block : blocks) {
      int end = first + block.size();
      if (Math.min(i, j) >= first && Math.max(i, j) < end) {
        return block.exponential(i - first, j - first);
      }
      first = end;
    }
    return ZERO;
  }
}
