package dev.wronski.algebra.matrix;

import dev.wronski.algebra.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * An immutable matrix over a field. Rows and columns count from 0, and a vector is a list. For
 * example, the eigenvectors of A for λ are {@code a.shifted(λ).nullSpace()}.
 *
 * @param width the number of columns, which a matrix without rows has too
 */
public record Matrix<T>(Arithmetic<T> field, int width, List<List<T>> rows) {
  public Matrix {
    List<List<T>> copies = new ArrayList<>(rows.size());
    for (List<T> row : rows) {
      require(row.size() == width, "the rows differ in length");
      copies.add(List.copyOf(row));
    }
    rows = List.copyOf(copies);
  }

  public static <T> Matrix<T> ofRows(Arithmetic<T> field, List<List<T>> rows) {
    return new Matrix<>(field, rows.isEmpty() ? 0 : rows.get(0).size(), rows);
  }

  public static <T> Matrix<T> ofColumns(Arithmetic<T> field, List<List<T>> columns) {
    return ofRows(field, columns).transpose();
  }

  /** The matrix with {@code entry(i, j)} in row i and column j. */
  public static <T> Matrix<T> of(
      Arithmetic<T> field, int height, int width, BiFunction<Integer, Integer, T> entry) {
    List<List<T>> rows = new ArrayList<>(height);
    for (int i = 0; i < height; i++) {
      List<T> row = new ArrayList<>(width);
      for (int j = 0; j < width; j++) {
        row.add(entry.apply(i, j));
      }
      rows.add(row);
    }
    return new Matrix<>(field, width, rows);
  }

  public static <T> Matrix<T> identity(Arithmetic<T> field, int size) {
    return of(field, size, size, (i, j) -> field.of(i.equals(j) ? 1 : 0));
  }

  public int height() {
    return rows.size();
  }

  public T get(int row, int column) {
    return rows.get(row).get(column);
  }

  public List<T> column(int column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  public Matrix<T> transpose() {
    return of(field, width, height(), (i, j) -> get(j, i));
  }

  /** This matrix with the columns of another on its right. */
  public Matrix<T> beside(Matrix<T> right) {
    require(height() == right.height(), "the heights differ");
    return of(
        field,
        height(),
        width + right.width,
        (i, j) -> j < width ? get(i, j) : right.get(i, j - width));
  }

  public Matrix<T> plus(Matrix<T> other) {
    require(height() == other.height() && width == other.width, "the sizes differ");
    return of(field, height(), width, (i, j) -> field.add(get(i, j), other.get(i, j)));
  }

  public Matrix<T> minus(Matrix<T> other) {
    return plus(other.times(field.of(-1)));
  }

  public Matrix<T> times(T factor) {
    return of(field, height(), width, (i, j) -> field.multiply(factor, get(i, j)));
  }

  public Matrix<T> times(Matrix<T> right) {
    require(width == right.height(), "the sizes do not fit");
    return of(
        field,
        height(),
        right.width,
        (i, j) -> {
          T sum = field.of(0);
          for (int k = 0; k < width; k++) {
            if (!field.isZero(get(i, k)) && !field.isZero(right.get(k, j))) {
              sum = field.add(sum, field.multiply(get(i, k), right.get(k, j)));
            }
          }
          return sum;
        });
  }

  /** The product with a column vector. */
  public List<T> apply(List<T> vector) {
    return times(asColumn(vector)).column(0);
  }

  public Echelon<T> echelon() {
    return echelon(width, entry -> false);
  }

  /**
   * The echelon form of an augmented matrix.
   *
   * @param unknowns how many columns stand before the right-hand sides
   * @param vanishes is asked about each would-be pivot that is not plainly zero. It may apply a
   *     stronger test, or note the assumption that the pivot is not zero.
   */
  public Echelon<T> echelon(int unknowns, Predicate<T> vanishes) {
    return new Echelon<>(this, unknowns, vanishes);
  }

  public int rank() {
    return echelon().rank();
  }

  public List<List<T>> nullSpace() {
    return echelon().nullSpace();
  }

  /** A solution of Ax = b, if there is one. The others differ from it by the null space. */
  public Optional<List<T>> solve(List<T> b) {
    return beside(asColumn(b)).echelon(width, entry -> false).solution();
  }

  public T determinant() {
    require(height() == width, "the matrix is not square");
    return echelon().determinant();
  }

  /** The sum of the diagonal of a square matrix. */
  public T trace() {
    require(height() == width, "the matrix is not square");
    return IntStream.range(0, width).mapToObj(i -> get(i, i)).reduce(field.of(0), field::add);
  }

  /** A − λI, for a square matrix. */
  public Matrix<T> shifted(T lambda) {
    require(height() == width, "the matrix is not square");
    T down = field.negate(lambda);
    return of(field, width, width, (i, j) -> i.equals(j) ? field.add(get(i, j), down) : get(i, j));
  }

  /**
   * The coefficients of det(λI − A), from the constant term up to the leading 1. The recurrence of
   * Faddeev and LeVerrier divides only by whole numbers, so it assumes nothing of the entries.
   */
  public List<T> characteristicPolynomial() {
    List<T> coefficients = new ArrayList<>(List.of(field.of(1)));
    Matrix<T> product = this;
    for (int k = 1; k <= width; k++) {
      Budget.stopIfInterrupted();
      T mean = field.divide(product.trace(), field.of(k));
      coefficients.add(0, field.negate(mean));
      product = k < width ? times(product.shifted(mean)) : product;
    }
    return List.copyOf(coefficients);
  }

  /** Whether some entry passes the test. */
  public boolean anyMatch(Predicate<T> test) {
    return rows.stream().flatMap(List::stream).anyMatch(test);
  }

  /** The matrix with each entry changed, perhaps into another field. */
  public <U> Matrix<U> map(Arithmetic<U> other, Function<T, U> change) {
    return of(other, height(), width, (i, j) -> change.apply(get(i, j)));
  }

  public boolean isZero() {
    return !anyMatch(entry -> !field.isZero(entry));
  }

  /** The inverse of a square matrix; empty if it is singular. */
  public Optional<Matrix<T>> inverse() {
    List<List<T>> reduced = beside(identity(field, width)).echelon(width, entry -> false).rows();
    return reduced.size() < width
        ? Optional.empty()
        : Optional.of(of(field, width, width, (i, j) -> reduced.get(i).get(width + j)));
  }

  private Matrix<T> asColumn(List<T> vector) {
    return of(field, vector.size(), 1, (i, j) -> vector.get(i));
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
