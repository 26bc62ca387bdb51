package dev.wronski.numeric;

import java.util.function.DoubleUnaryOperator;

/** Integrals and sums in floating point, for {@link Estimate}. NaN says that none was found. */
final class RoughCalculus {
  private static final double TOLERANCE = 1e-9;

  /** Closer to an end than this, a place would be rounded too much. */
  private static final double MARGIN = 1e-5;

  private static final int DEEPEST = 48;
  private static final int MOST_PANELS = 400;
  private static final int MOST_TERMS = 400;

  /** So many negligible terms in a row end a sum. Fewer would not, as many terms may be zero. */
  private static final int QUIET_TERMS = 12;

  /** The positive nodes of Lobatto's rule of degree 6, which sees a jump next to an end. */
  private static final double[] NODES = {0.2852315164806451, 0.7650553239294647, 1};

  private static final double[] WEIGHTS = {0.5548583770354863, 0.378474956297847, 1.0 / 15};

  private final DoubleUnaryOperator integrand;
  private double size;
  private int panels;

  private RoughCalculus(DoubleUnaryOperator integrand) {
    this.integrand = integrand;
  }

  static double integral(DoubleUnaryOperator f, double from, double to) {
    if (from == to || Double.isNaN(from) || Double.isNaN(to)) {
      return from == to ? 0 : Double.NaN;
    } else if (Double.isInfinite(from)) {
      return Double.isInfinite(to)
          ? integral(f, 0, to) - integral(f, 0, from)
          : -integral(f, to, from);
    } else if (Double.isInfinite(to)) {
      double side = Math.signum(to);
      return integral(t -> side * f.applyAsDouble(from + side * (1 - t) / t) / (t * t), 0, 1);
    }
    // The substitution crowds the nodes towards both ends, where the integrand may be singular.
    double length = to - from;
    RoughCalculus whole =
        new RoughCalculus(
            share -> {
              double t = Math.max(MARGIN, Math.min(1 - MARGIN, share));
              double place = from + length * t * t * (3 - 2 * t);
              return place == from || place == to
                  ? 0
                  : 6 * length * t * (1 - t) * f.applyAsDouble(place);
            });
    return whole.refined(0, 1, whole.lobatto(0, 1), 0);
  }

  private double refined(double from, double to, double coarse, int depth) {
    double middle = (from + to) / 2;
    double left = lobatto(from, middle);
    double right = lobatto(middle, to);
    double error = Math.abs(left + right - coarse);
    if (depth >= 2 && error <= TOLERANCE * size) {
      return left + right;
    } else if (Double.isNaN(error) || depth == DEEPEST || ++panels > MOST_PANELS) {
      return Double.NaN;
    }
    return refined(from, middle, left, depth + 1) + refined(middle, to, right, depth + 1);
  }

  private double lobatto(double from, double to) {
    double centre = (from + to) / 2;
    double half = (to - from) / 2;
    double sum = 0;
    for (int k = 0; k < NODES.length; k++) {
      double offset = half * NODES[k];
      sum +=
          WEIGHTS[k]
              * (integrand.applyAsDouble(centre - offset)
                  + integrand.applyAsDouble(centre + offset));
    }
    size = Math.max(size, Math.abs(sum * half));
    return sum * half;
  }

  /** An endless sum is cut off if its terms are dying down, as those of a Fourier series do. */
  static double sum(DoubleUnaryOperator term, double first, double last) {
    boolean endless = last == Double.POSITIVE_INFINITY;
    if (!Double.isFinite(first) || !(endless || last - first < 10 * MOST_TERMS)) {
      return Double.NaN;
    }
    double sum = 0;
    double largest = 0;
    double late = 0;
    int quiet = 0;
    for (int k = 0; endless ? k < MOST_TERMS && quiet < QUIET_TERMS : first + k <= last; k++) {
      double value = term.applyAsDouble(first + k);
      sum += value;
      largest = Math.max(largest, Math.abs(value));
      late = k < MOST_TERMS - QUIET_TERMS ? 0 : Math.max(late, Math.abs(value));
      quiet = Math.abs(value) > 1e-17 * largest ? 0 : quiet + 1;
    }
    boolean cancels = largest > 1e12 * Math.max(1, Math.abs(sum));
    return cancels || (endless && late > largest / 50) ? Double.NaN : sum;
  }
}
