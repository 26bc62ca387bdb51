package dev.wronski.picture.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * Follows an equilibrium by Newton's method as a parameter changes. The steps of the parameter
 * shrink quadratically towards both ends, so that a branch that ends in a fold is still nearly
 * straight in the number of the step.
 *
 * @param rates in the coordinates and then the parameter
 */
public record BranchFollower(Rates rates) {
  private static final int STEPS = 80;
  private static final int ITERATIONS = 40;

  /** The points from a known one until the parameter, which is their last entry, has a value. */
  public List<double[]> from(double[] known, double end) {
    int size = known.length - 1;
    List<double[]> points = new ArrayList<>(List.of(known));
    for (int k = 1; k <= STEPS; k++) {
      double[] last = points.get(k - 1);
      double[] before = points.get(Math.max(0, k - 2));
      double[] guess =
          IntStream.rangeClosed(0, size).mapToDouble(i -> 2 * last[i] - before[i]).toArray();
      double share = (double) k / STEPS;
      guess[size] = known[size] + (end - known[size]) * share * share * (3 - 2 * share);
      // At a critical value the Jacobian is singular, and the guess is better than Newton's point.
      Optional<double[]> next = k == STEPS ? Optional.of(guess) : corrected(guess);
      if (next.isEmpty()) {
        break;
      }
      points.add(next.get());
    }
    return points;
  }

  private Optional<double[]> corrected(double[] guess) {
    int size = guess.length - 1;
    double[] point = guess.clone();
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] residual = rates.at(point);
      if (Arrays.stream(residual).allMatch(value -> value == 0)) {
        return Optional.of(point);
      }
      DecompositionSolver solver =
          new LUDecomposition(
                  MatrixUtils.createRealMatrix(rates.jacobian(point))
                      .getSubMatrix(0, size - 1, 0, size - 1),
                  Double.MIN_NORMAL)
              .getSolver();
      if (!solver.isNonSingular()) {
        return Optional.empty();
      }
      double[] change = solver.solve(new ArrayRealVector(residual)).toArray();
      Arrays.setAll(point, i -> i < size ? point[i] - change[i] : point[i]);
      if (IntStream.range(0, size)
          .allMatch(i -> Math.abs(change[i]) < 1e-6 * Math.abs(point[i]) + 1e-9)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }
}
