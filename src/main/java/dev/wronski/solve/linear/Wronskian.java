package dev.wronski.solve.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import java.util.List;
import java.util.stream.Stream;

/** The determinant of some functions and their derivatives. It is 0 if they are dependent. */
final class Wronskian {
  private Wronskian() {}

  /** The functions, then their first derivatives, and so on until the matrix is square. */
  static List<List<Expr>> rows(List<Expr> functions, Symbol x) {
    return Stream.iterate(functions, row -> row.stream().map(f -> f.derivative(x)).toList())
        .limit(functions.size())
        .toList();
  }

  static Expr of(List<Expr> functions, Symbol x) {
    int n = functions.size();
    if (n == 1) {
      return functions.get(0);
    }
    List<List<Expr>> rows = rows(functions, x);
    Matrix<Expr> matrix =
        Matrix.of(Arithmetic.expressions(), n, n, (i, j) -> Simplifier.normal(rows.get(i).get(j)));
    return Simplifier.simplify(matrix.determinant());
  }
}
