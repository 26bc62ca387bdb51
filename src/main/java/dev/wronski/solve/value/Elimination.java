package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.DeadEndException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The one solution of the linear equations that conditions make, by Gaussian elimination on balls.
 *
 * @param solution the unknowns and then a 1, so that its product with each row is zero
 * @param evidence tested if a surplus equation holds only as far as the precision shows
 */
record Elimination(List<Ball> solution, Evidence evidence) {
  private static final int SURPLUS_BITS = 200;

  /** Solves rows that each list the coefficients of the unknowns and then a constant. */
  static Elimination of(List<Ball[]> equations, int unknowns, int precision) {
    List<Ball[]> rest = new ArrayList<>(equations);
    List<Ball[]> pivots = new ArrayList<>();
    for (int column = 0; column < unknowns; column++) {
      Budget.stopIfInterrupted();
      int j = column;
      Optional<Ball[]> best =
          rest.stream()
              .filter(row -> !row[j].containsZero())
              .max(Comparator.comparingLong(row -> row[j].magnitude()));
      if (best.isPresent()) {
        Ball[] pivot = best.get();
        rest.remove(pivot);
        pivots.add(pivot);
        rest.replaceAll(row -> reduced(row, pivot, j, precision));
      }
    }
    long doubt = largest(rest, 0, unknowns);
    boolean contradicts = rest.stream().anyMatch(row -> !row[unknowns].containsZero());
    long surplus = largest(rest, unknowns, unknowns + 1);
    if (contradicts || pivots.size() < unknowns) {
      throw failure(contradicts, contradicts ? doubt : Math.max(doubt, surplus));
    } else if (surplus > -SURPLUS_BITS) {
      throw new UndecidedException("the conditions could not be shown to agree", surplus);
    }
    Ball[] solution = Matrices.zeros(unknowns + 1);
    solution[unknowns] = Ball.ONE;
    for (int j = unknowns - 1; j >= 0; j--) {
      Ball[] row = pivots.get(j);
      solution[j] = Matrices.dot(row, solution, precision).negate().divide(row[j], precision);
    }
    return new Elimination(
        List.of(solution), surplus == Long.MIN_VALUE ? Evidence.PROVED : Evidence.TESTED);
  }

  private static Ball[] reduced(Ball[] row, Ball[] pivot, int column, int precision) {
    Ball factor = row[column].divide(pivot[column], precision);
    Ball[] reduced = new Ball[row.length];
    Arrays.setAll(
        reduced,
        k ->
            k == column
                ? Ball.ZERO
                : row[k].subtract(pivot[k].multiply(factor, precision), precision));
    return reduced;
  }

  private static long largest(List<Ball[]> rows, int from, int to) {
    return rows.stream()
        .flatMap(row -> Arrays.stream(row, from, to))
        .mapToLong(Ball::magnitude)
        .max()
        .orElse(Long.MIN_VALUE);
  }

  private static RuntimeException failure(boolean contradicts, long doubt) {
    String finding =
        contradicts
            ? "no solution meets the conditions"
            : "infinitely many solutions meet the conditions";
    if (doubt == Long.MIN_VALUE) {
      return new DeadEndException(finding);
    }
    return new UndecidedException(
        doubt > 0
            ? "the conditions could not be solved within the limit on precision"
            : finding
                + ", unless the problem misses resonance by less than about "
                + Digits.powerOfTen(doubt),
        doubt);
  }
}
