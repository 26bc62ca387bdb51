package dev.wronski.picture;

import static dev.wronski.picture.Extent.INTERVALS;

import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Picks the points of a curve so that the lines between them show nothing that is not there. */
final class CurvePoints {

  private static final int MOST_INTERVALS = 16 * INTERVALS;
  private static final int PROBE_EVERY = 4;

  /** Where a probe lies in its interval: at a share that no frequency is in step with. */
  private static final double GOLDEN = 0.381966011250105;

  private static final int ZOOMS = 8;

  private CurvePoints() {}

  /** The points of a function, with a gap at each pole or jump. */
  static List<Point> of(DoubleUnaryOperator function, Extent span, List<Double> junctions) {
    return withGaps(
        resolved(places -> Arrays.stream(places).map(function).toArray(), span, junctions),
        function);
  }

  /**
   * Even steps, so short that the values between them lie on the chords.
   *
   * @param heights gives the values at some places; NaN where there is none
   * @param junctions known places of corners and jumps, at which a chord may miss
   * @throws IllegalArgumentException if the curve oscillates faster than can be drawn
   */
  static List<Point> resolved(
      UnaryOperator<double[]> heights, Extent span, List<Double> junctions) {
    for (int intervals = INTERVALS; ; intervals *= 4) {
      int probes = intervals / PROBE_EVERY;
      double[] places = new double[intervals + 1 + probes];
      for (int k = 0; k < places.length; k++) {
        double steps = k <= intervals ? k : (k - intervals - 1) * PROBE_EVERY + GOLDEN;
        places[k] = span.from() + (span.to() - span.from()) * steps / intervals;
      }
      double[] values = heights.apply(places);
      int misses =
          misses(
              values,
              intervals,
              k -> junctions.stream().anyMatch(c -> c >= places[k] && c <= places[k + 1]));
      if (misses < 4 || (intervals == MOST_INTERVALS && misses < probes / 20)) {
        return IntStream.rangeClosed(0, intervals)
            .mapToObj(k -> new Point(places[k], values[k]))
            .toList();
      } else if (intervals == MOST_INTERVALS) {
        throw new IllegalArgumentException("it oscillates too fast, so give a shorter range");
      }
    }
  }

  /** How many probes are off their chord by a fiftieth of the swing of the values near them. */
  private static int misses(double[] values, int intervals, IntPredicate isExcused) {
    int misses = 0;
    for (int k = 0; k < intervals; k += PROBE_EVERY) {
      DoubleSummaryStatistics near =
          Arrays.stream(values, Math.max(0, k - 8), Math.min(intervals, k + 8) + 1)
              .filter(Double::isFinite)
              .summaryStatistics();
      double chord = values[k] + GOLDEN * (values[k + 1] - values[k]);
      double allowed = (near.getMax() - near.getMin()) / 50 + 1e-6 * Math.abs(chord) + 1e-30;
      misses +=
          Math.abs(values[intervals + 1 + k / PROBE_EVERY] - chord) > allowed && !isExcused.test(k)
              ? 1
              : 0;
    }
    return misses;
  }

  /** The evenly spaced points of a function, with a gap at each pole or jump between them. */
  private static List<Point> withGaps(List<Point> points, DoubleUnaryOperator function) {
    double[] heights = points.stream().mapToDouble(Point::y).toArray();
    List<Point> all = new ArrayList<>(points);
    for (int k = 1; k + 1 < heights.length; k++) {
      double bend = bend(heights, k);
      if (bend > 1e-5 * Math.abs(heights[k]) + 1e-30
          && bend >= Math.max(bend(heights, k - 1), bend(heights, k + 1))
          && bend > 3 * Math.min(bend(heights, k - 3), bend(heights, k + 3))) {
        double from = points.get(Math.max(0, k - 2)).x();
        double to = points.get(Math.min(heights.length - 1, k + 2)).x();
        singularity(function, from, to, bend).ifPresent(x -> all.add(new Point(x, Double.NaN)));
      }
    }
    all.sort(Comparator.comparingDouble(Point::x));
    return all;
  }

  /** Zooms in on a bend. That of a continuous function dies away; a pole's or a jump's stays. */
  private static OptionalDouble singularity(
      DoubleUnaryOperator function, double from, double to, double bend) {
    for (int zoom = 0; zoom < ZOOMS; zoom++) {
      double step = (to - from) / 16;
      double[] heights = new double[17];
      for (int k = 0; k < heights.length; k++) {
        heights[k] = function.applyAsDouble(from + k * step);
        if (!Double.isFinite(heights[k])) {
          return OptionalDouble.of(from + k * step);
        }
      }
      int sharpest = 1;
      for (int k = 2; k < 16; k++) {
        sharpest = bend(heights, k) > bend(heights, sharpest) ? k : sharpest;
      }
      if (bend(heights, sharpest) < bend / 20) {
        return OptionalDouble.empty();
      }
      to = from + Math.min(16, sharpest + 2) * step;
      from += Math.max(0, sharpest - 2) * step;
    }
    return OptionalDouble.of((from + to) / 2);
  }

  /** The size of the second difference; 0 where there is none. */
  private static double bend(double[] heights, int k) {
    double bend =
        k < 1 || k + 1 >= heights.length ? 0 : heights[k - 1] - 2 * heights[k] + heights[k + 1];
    return Double.isFinite(bend) ? Math.abs(bend) : 0;
  }
}
