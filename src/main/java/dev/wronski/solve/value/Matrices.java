package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import java.util.Arrays;
import java.util.List;

/** Matrices of balls, as arrays of rows. */
final class Matrices {
  private Matrices() {}

  static Ball[] zeros(int length) {
    Ball[] zeros = new Ball[length];
    Arrays.fill(zeros, Ball.ZERO);
    return zeros;
  }

  static Ball[][] zeros(int rows, int columns) {
    Ball[][] zeros = new Ball[rows][];
    Arrays.setAll(zeros, i -> zeros(columns));
    return zeros;
  }

  static Ball[][] identity(int size) {
    Ball[][] identity = zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity[i][i] = Ball.ONE;
    }
    return identity;
  }

  static Ball dot(Ball[] a, Ball[] b, int precision) {
    Ball sum = Ball.ZERO;
    for (int k = 0; k < a.length; k++) {
      sum = sum.add(a[k].multiply(b[k], precision), precision);
    }
    return sum;
  }

  static Ball[] apply(Ball[][] matrix, Ball[] vector, int precision) {
    return Arrays.stream(matrix).map(row -> dot(row, vector, precision)).toArray(Ball[]::new);
  }

  static Ball[][] product(Ball[][] a, Ball[][] b, int precision) {
    Ball[][] product = zeros(a.length, b[0].length);
    for (int i = 0; i < a.length; i++) {
      Budget.stopIfInterrupted();
      for (int k = 0; k < b.length; k++) {
        for (int j = 0; j < b[k].length; j++) {
          product[i][j] = product[i][j].add(a[i][k].multiply(b[k][j], precision), precision);
        }
      }
    }
    return product;
  }

  /**
   * The matrix that applies these one after another. Taken in order, each rotation would widen the
   * enclosures by a constant factor; in a balanced tree only each level does.
   */
  static Ball[][] composition(List<Ball[][]> steps, int precision) {
    int half = steps.size() / 2;
    return half == 0
        ? steps.get(0)
        : product(
            composition(steps.subList(half, steps.size()), precision),
            composition(steps.subList(0, half), precision),
            precision);
  }
}
