package dev.wronski.algebra.matrix;

import dev.wronski.algebra.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The reduced row echelon form of a matrix, by Gauss-Jordan elimination. Pivots are sought in the
 * first columns, which belong to the unknowns. Any further columns are right-hand sides.
 */
public final class Echelon<T> {
  /** A row in the making, with its place in the given matrix. */
  private record Row<T>(int origin, List<T> entries) {}

  private final Arithmetic<T> field;
  private final int unknowns;
  private final List<Row<T>> solved = new ArrayList<>();
  private final List<Row<T>> open = new ArrayList<>();
  private final List<Integer> pivotColumns = new ArrayList<>();
  private final List<T> pivots = new ArrayList<>();

  Echelon(Matrix<T> matrix, int unknowns, Predicate<T> vanishes) {
    this.field = matrix.field();
    this.unknowns = unknowns;
    matrix.rows().forEach(row -> open.add(new Row<>(open.size(), new ArrayList<>(row))));
    for (int j = 0; j < unknowns; j++) {
      Budget.stopIfInterrupted();
      int column = j;
      takePivotRow(column, vanishes).ifPresent(row -> clear(column, row));
    }
  }

  private Optional<Row<T>> takePivotRow(int column, Predicate<T> vanishes) {
    open.sort(Comparator.comparingInt(row -> field.length(row.entries.get(column))));
    for (int i = 0; i < open.size(); i++) {
      T entry = open.get(i).entries.get(column);
      if (!field.isZero(entry) && !vanishes.test(entry)) {
        return Optional.of(open.remove(i));
      }
      open.get(i).entries.set(column, field.of(0));
    }
    return Optional.empty();
  }

  /** Scales the pivot to 1, and takes multiples of its row from all the others. */
  private void clear(int column, Row<T> pivotRow) {
    List<T> by = pivotRow.entries;
    T pivot = by.set(column, field.of(1));
    for (int k = column + 1; k < by.size(); k++) {
      by.set(k, field.divide(by.get(k), pivot));
    }
    open.forEach(row -> subtract(row.entries, by, column));
    solved.forEach(row -> subtract(row.entries, by, column));
    solved.add(pivotRow);
    pivotColumns.add(column);
    pivots.add(pivot);
  }

  private void subtract(List<T> row, List<T> by, int column) {
    T multiple = row.set(column, field.of(0));
    for (int k = column + 1; k < row.size() && !field.isZero(multiple); k++) {
      if (!field.isZero(by.get(k))) {
        row.set(k, field.minusProduct(row.get(k), multiple, by.get(k)));
      }
    }
  }

  public int rank() {
    return solved.size();
  }

  /** The column of the leading 1 in each of the {@link #rows}. The other unknowns are free. */
  public List<Integer> pivotColumns() {
    return List.copyOf(pivotColumns);
  }

  /** The rows that have a pivot. */
  public List<List<T>> rows() {
    return solved.stream().map(row -> List.copyOf(row.entries)).toList();
  }

  /** What is left of the right-hand sides in the other rows. A solution needs all of it to be 0. */
  public List<T> leftovers() {
    return open.stream().flatMap(row -> row.entries.stream().skip(unknowns)).toList();
  }

  /** The solution for the first right-hand side with the free unknowns 0, if there is any. */
  public Optional<List<T>> solution() {
    return open.stream().allMatch(row -> field.isZero(row.entries.get(unknowns)))
        ? Optional.of(combinationFor(unknowns))
        : Optional.empty();
  }

  /** A basis of the homogeneous solutions. In each, one free unknown is 1 and the others are 0. */
  public List<List<T>> nullSpace() {
    List<List<T>> basis = new ArrayList<>();
    for (int free = 0; free < unknowns; free++) {
      if (!pivotColumns.contains(free)) {
        List<T> vector = new ArrayList<>(combinationFor(free));
        vector.replaceAll(field::negate);
        vector.set(free, field.of(1));
        basis.add(List.copyOf(vector));
      }
    }
    return List.copyOf(basis);
  }

  /** The weights with which the pivot columns of the given matrix add up to this column. */
  private List<T> combinationFor(int column) {
    return IntStream.range(0, unknowns)
        .map(pivotColumns::indexOf)
        .mapToObj(i -> i < 0 ? field.of(0) : solved.get(i).entries.get(column))
        .toList();
  }

  /** For a square matrix, the product of the pivots, negated for each two rows out of order. */
  T determinant() {
    if (rank() < unknowns) {
      return field.of(0);
    }
    int inversions = 0;
    for (int i = 0; i < rank(); i++) {
      for (int j = 0; j < i; j++) {
        inversions += solved.get(j).origin > solved.get(i).origin ? 1 : 0;
      }
    }
    return pivots.stream().reduce(field.of(inversions % 2 == 0 ? 1 : -1), field::multiply);
  }
}
