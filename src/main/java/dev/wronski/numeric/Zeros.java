package dev.wronski.numeric;

import dev.wronski.api.Internal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A floating-point search for the places where a function changes sign, on every scale. */
public final class Zeros {
  private static final double[] OFFSETS = offsets();
  private static final int MOST = 24;

  private Zeros() {}

  /** Finely from 1/4 to 8, and in growing steps down to 10⁻¹⁵ and up to 10⁴⁵; outwards from 0. */
  private static double[] offsets() {
    List<Double> offsets = new ArrayList<>();
    for (double x = 1.1e-15;
        x < 1e45;
        x =
            x > 1e15
                ? x * 997
                : x < 1e-4 || x > 1e4 ? x * 7.3 : x < 0.25 || x > 8 ? x * 1.47 : x + 0.23) {
      offsets.add(x);
    }
    return offsets.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Places where the function changes sign or stops being real, nearest to the centre first. */
  public static List<Double> of(DoubleUnaryOperator f, double centre) {
    return search(f, centre, false);
  }

  /** Likewise, with the places where it seems to touch zero without crossing, as 1 + cos x does. */
  @Internal
  public static List<Double> withTouches(DoubleUnaryOperator f, double centre) {
    return search(f, centre, true);
  }

  private static List<Double> search(DoubleUnaryOperator f, double centre, boolean touches) {
    int n = OFFSETS.length;
    double[] x = new double[2 * n];
    Arrays.setAll(x, i -> i < n ? centre - OFFSETS[n - 1 - i] : centre + OFFSETS[i - n]);
    double[] y = Arrays.stream(x).map(f).toArray();
    List<Double> zeros = new ArrayList<>();
    for (int step = 0; step < 2 * n - 1 && zeros.size() < MOST; step++) {
      int i = n - 1 + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
      if (side(y[i]) != side(y[i + 1])) {
        zeros.add(bisect(f, x[i], x[i + 1]));
      } else if (i > 0 && side(y[i - 1]) == side(y[i]) && dips(y[i - 1], y[i], y[i + 1])) {
        double turn = turningPoint(f, x[i - 1], x[i + 1], side(y[i]));
        if (side(f.applyAsDouble(turn)) != side(y[i])) {
          zeros.add(bisect(f, x[i - 1], turn));
          zeros.add(bisect(f, turn, x[i + 1]));
        } else if (touches
            && Math.abs(f.applyAsDouble(turn)) < 1e-9 * Math.abs(y[i - 1] + y[i + 1])) {
          zeros.add(turn);
        }
      }
    }
    return zeros;
  }

  private static int side(double y) {
    return Double.isNaN(y) ? 0 : y < 0 ? -1 : 1;
  }

  /** Whether the middle value is nearer to zero than its neighbours by more than rounding. */
  private static boolean dips(double left, double middle, double right) {
    return Math.abs(middle) <= Math.min(Math.abs(left), Math.abs(right))
        && Math.abs(middle) < (1 - 1e-9) * Math.max(Math.abs(left), Math.abs(right));
  }

  private static double bisect(DoubleUnaryOperator f, double from, double to) {
    int start = side(f.applyAsDouble(from));
    double low = from;
    double high = to;
    for (int i = 0; i < 56; i++) {
      double middle = (low + high) / 2;
      if (side(f.applyAsDouble(middle)) == start) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Where a function that dips towards zero comes nearest, or a point where it has crossed. */
  private static double turningPoint(DoubleUnaryOperator f, double from, double to, int side) {
    double low = from;
    double high = to;
    for (int i = 0; i < 60; i++) {
      double left = low + 0.47 * (high - low);
      double right = high - 0.47 * (high - low);
      double value = f.applyAsDouble(left);
      if (side(value) != side) {
        return left;
      } else if (side * value < side * f.applyAsDouble(right)) {
        high = right;
      } else {
        low = left;
      }
    }
    return low;
  }
}
