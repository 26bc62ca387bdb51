package dev.wronski.solve.value.continuation;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Many terms of the recurrence at an ordinary point at once. One term is a matrix of short numbers
 * over a short denominator, and multiplying these in a balanced tree keeps the factors of each
 * product equally long, which is where fast multiplication pays.
 *
 * <p>If the recurrence only links terms a multiple of some stride apart, as Airy's does with 3,
 * each residue class has its own, smaller matrices.
 */
final class BinarySplitting {
  private static final int LEAST_BITS_PER_ROW = 2000;
  private static final int SHORTEST_BLOCK = 16;

  private final StepEquation equation;
  private final int precision;
  private final int stride;
  private final int size;

  /**
   * A run of terms uₙ of one residue class. Over the denominator, {@code terms} takes the last
   * terms before the run to the last ones of it, the latest first, and row i of {@code sums} takes
   * them to the run's Σ n(n − 1)⋯(n − i + 1)uₙ.
   */
  @SuppressWarnings("ArrayRecordComponent") // blocks are never compared
  record Block(Ball[][] terms, Ball[][] sums, Ball denominator) {}

  BinarySplitting(StepEquation equation, int precision) {
    this.equation = equation;
    this.precision = precision;
    BigInteger common = BigInteger.ZERO;
    for (List<Ball> row : equation.p()) {
      for (int s = 1; s < row.size(); s++) {
        common = row.get(s).isExactZero() ? common : common.gcd(BigInteger.valueOf(s));
      }
    }
    stride = Math.max(1, common.intValue());
    size = equation.depth() / stride;
  }

  /** Whether the precision is high enough for splitting to be worth a thought. */
  static boolean mayPay(int precision) {
    return precision >= LEAST_BITS_PER_ROW;
  }

  int stride() {
    return stride;
  }

  /** How many earlier terms of its class a term depends on. */
  int size() {
    return size;
  }

  /** The terms in a block whose numbers about fill the precision; 0 if splitting does not pay. */
  int blockLength() {
    int longest =
        equation.p().stream().flatMap(List::stream).mapToInt(Ball::bitLength).max().orElseThrow();
    int length = precision / (longest + 20 * equation.order());
    return size == 0 || precision / size < LEAST_BITS_PER_ROW || length < SHORTEST_BLOCK
        ? 0
        : length;
  }

  /** The run of so many terms that starts with uₙ. */
  Block block(long n, int count) {
    if (count == 1) {
      return term(n);
    }
    Block first = block(n, count / 2);
    Block second = block(n + (long) stride * (count / 2), count - count / 2);
    Ball[][] sums = product(second.sums, first.terms);
    for (int i = 0; i < sums.length; i++) {
      for (int k = 0; k < size; k++) {
        sums[i][k] =
            sums[i][k].add(first.sums[i][k].multiply(second.denominator, precision), precision);
      }
    }
    return new Block(
        product(second.terms, first.terms),
        sums,
        first.denominator.multiply(second.denominator, precision));
  }

  /** Most blocks are tiny and short, so bare arrays serve here, and not a {@code Matrix}. */
  private Ball[][] product(Ball[][] a, Ball[][] b) {
    Ball[][] product = new Ball[a.length][];
    for (int i = 0; i < a.length; i++) {
      Budget.stopIfInterrupted();
      product[i] = Ball.zeros(size);
      for (int k = 0; k < size; k++) {
        for (int j = 0; j < size; j++) {
          product[i][j] = product[i][j].add(a[i][k].multiply(b[k][j], precision), precision);
        }
      }
    }
    return product;
  }

  /** One row of a block, applied to the terms before the block. */
  Ball dot(Ball[] row, Ball[] before) {
    Ball sum = Ball.ZERO;
    for (int k = 0; k < size; k++) {
      sum = sum.add(row[k].multiply(before[k], precision), precision);
    }
    return sum;
  }

  private Block term(long n) {
    Ball denominator = factor(0, n);
    Ball[][] terms = new Ball[size][];
    Arrays.setAll(terms, k -> Ball.zeros(size));
    for (int k = 0; k < size; k++) {
      int back = (k + 1) * stride;
      terms[0][k] = factor(back, n - back).negate();
      if (k > 0) {
        terms[k][k - 1] = denominator;
      }
    }
    Ball[][] sums = new Ball[equation.order()][size];
    sums[0] = terms[0];
    for (int i = 1; i < sums.length; i++) {
      for (int k = 0; k < size; k++) {
        sums[i][k] = sums[i - 1][k].multiply(Ball.of(n - i + 1), precision);
      }
    }
    return new Block(terms, sums, denominator);
  }

  /** Σᵢ pᵢₛ·m(m − 1)⋯(m − i + 1), the factor of uₘ in the coefficient of tᵐ⁺ˢ. */
  private Ball factor(int s, long m) {
    Ball sum = Ball.ZERO;
    for (int i = equation.order(); i >= 0; i--) {
      List<Ball> row = equation.p().get(i);
      sum = sum.multiply(Ball.of(m - i), precision);
      sum = s < row.size() ? sum.add(row.get(s), precision) : sum;
    }
    return sum;
  }
}
