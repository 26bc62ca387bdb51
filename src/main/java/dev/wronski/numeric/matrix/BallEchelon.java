package dev.wronski.numeric.matrix;

import dev.wronski.algebra.matrix.Arithmetic;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;

/**
 * A row echelon form, by Gaussian elimination on balls. Only an entry that excludes zero becomes a
 * pivot, so the results hold for every matrix within the given one. Pivots are sought in the first
 * columns, which belong to the unknowns, and any further columns are right-hand sides. Real entries
 * give real results.
 */
public final class BallEchelon {
  private final Arithmetic<Complex> field;
  private final List<List<Complex>> open = new ArrayList<>();
  private final List<List<Complex>> pivotRows = new ArrayList<>();
  private final List<Integer> pivotColumns = new ArrayList<>();
  private int exchanges;

  /** Eliminates on the largest pivot of each column. */
  public BallEchelon(Matrix<Complex> matrix, int unknowns) {
    this(matrix, unknowns, Complex::magnitude, products -> {});
  }

  /**
   * Eliminates on the pivot of the highest merit, such as {@link Complex#accurateBits}.
   *
   * @param work is told before each step how many products it may take: the height of the matrix
   *     for each column after the pivot
   */
  public BallEchelon(
      Matrix<Complex> matrix, int unknowns, ToLongFunction<Complex> merit, LongConsumer work) {
    field = matrix.field();
    matrix.rows().forEach(row -> open.add(new ArrayList<>(row)));
    for (int j = 0; j < unknowns; j++) {
      int column = j;
      open.stream()
          .filter(row -> !row.get(column).containsZero())
          .max(Comparator.comparingLong(row -> merit.applyAsLong(row.get(column))))
          .ifPresent(
              row -> {
                work.accept(matrix.height() * (matrix.width() - 1L - column));
                clear(column, open.indexOf(row));
              });
    }
  }

  /** Takes multiples of one open row from the others, so that they are zero in the column. */
  private void clear(int column, int index) {
    List<Complex> by = open.remove(index);
    exchanges += index;
    pivotRows.add(by);
    pivotColumns.add(column);
    for (List<Complex> row : open) {
      Complex multiple = field.divide(row.get(column), by.get(column));
      for (int k = 0; k < row.size(); k++) {
        row.set(
            k, k == column ? Complex.ZERO : field.minusProduct(row.get(k), by.get(k), multiple));
      }
    }
  }

  /** A proved lower bound of the rank. More precision may find more pivots. */
  public int rank() {
    return pivotColumns.size();
  }

  /** The columns that are proved independent, in ascending order. */
  public List<Integer> pivotColumns() {
    return List.copyOf(pivotColumns);
  }

  /** What is left of a column in the rows that have no pivot, such as surplus equations. */
  public List<Complex> leftovers(int column) {
    return open.stream().map(row -> row.get(column)).toList();
  }

  /**
   * The weights with which the pivot columns before a column add up to it, apart from its {@link
   * #leftovers}. They are listed as in {@link #pivotColumns}. For a right-hand side and full rank,
   * this is the solution.
   */
  public List<Complex> combination(int column) {
    int count = (int) pivotColumns.stream().filter(pivot -> pivot < column).count();
    Complex[] weights = new Complex[count];
    for (int i = count - 1; i >= 0; i--) {
      List<Complex> row = pivotRows.get(i);
      Complex known = Complex.ZERO;
      for (int k = i + 1; k < count; k++) {
        known = field.add(known, field.multiply(row.get(pivotColumns.get(k)), weights[k]));
      }
      weights[i] =
          field.divide(field.add(row.get(column), known.negate()), row.get(pivotColumns.get(i)));
    }
    return List.of(weights);
  }

  /**
   * The determinant of a square matrix. If pivots are missing it is a ball about zero, since the
   * determinant of the rows that are left is at most the product of their sums of sizes.
   */
  public Complex determinant() {
    Complex product = Complex.of(exchanges % 2 == 0 ? 1 : -1);
    for (int i = 0; i < rank(); i++) {
      product = field.multiply(product, pivotRows.get(i).get(pivotColumns.get(i)));
    }
    for (List<Complex> row : open) {
      Ball across = Ball.ZERO;
      for (Complex entry : row) {
        across = across.widen(entry.re()).widen(entry.im());
      }
      Ball up = row.stream().allMatch(Complex::isReal) ? Ball.ZERO : across;
      product = field.multiply(product, new Complex(across, up));
    }
    return product;
  }
}
