package dev.wronski.picture;

import dev.wronski.plot.Plot.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** A junction at which a curve has a finite limit on each side. If they differ, the curve jumps. */
record Corner(double place, double before, double after, boolean jumps) {
  /**
   * Shares of the interval at which the curve is probed on each side: two tiny ones, and a step.
   */
  private static final double[] PROBES = {1e-10, 1e-7, 1.0 / Extent.INTERVALS};

  /** Points this near to a corner, as a share of the interval, give way to its own. */
  private static final double NEAR = 1e-6;

  /** The junctions that are no poles, and no ends of the curve. */
  static List<Corner> at(List<Double> junctions, UnaryOperator<double[]> heights, Extent span) {
    if (junctions.isEmpty()) {
      return List.of();
    }
    double width = span.to() - span.from();
    double[] values =
        heights.apply(
            junctions.stream()
                .flatMapToDouble(
                    c ->
                        DoubleStream.of(-width, width)
                            .flatMap(way -> Arrays.stream(PROBES).map(share -> c + share * way)))
                .toArray());
    List<Corner> corners = new ArrayList<>();
    for (int k = 0; k < junctions.size(); k++) {
      double[] left = Arrays.copyOfRange(values, 6 * k, 6 * k + 3);
      double[] right = Arrays.copyOfRange(values, 6 * k + 3, 6 * k + 6);
      double size =
          DoubleStream.concat(Arrays.stream(left), Arrays.stream(right))
              .filter(Double::isFinite)
              .map(Math::abs)
              .max()
              .orElse(0);
      double drift = Math.abs(left[0] - left[1]) + Math.abs(right[0] - right[1]);
      if (drift <= size / 50) {
        corners.add(
            new Corner(
                junctions.get(k),
                left[0],
                right[0],
                Math.abs(right[0] - left[0]) > drift + 1e-6 * size));
      }
    }
    return corners;
  }

  /**
   * The points of a curve with those of its corners. A jump is a gap between two points at one
   * place.
   */
  static List<Point> inserted(List<Point> points, List<Corner> corners, Extent span) {
    double near = NEAR * (span.to() - span.from());
    List<Point> all = new ArrayList<>(points);
    all.removeIf(at -> corners.stream().anyMatch(corner -> Math.abs(at.x() - corner.place) < near));
    for (Corner corner : corners) {
      all.add(new Point(corner.place, corner.before));
      if (corner.jumps) {
        all.addAll(
            List.of(new Point(corner.place, Double.NaN), new Point(corner.place, corner.after)));
      }
    }
    all.sort(Comparator.comparingDouble(Point::x));
    return all;
  }
}
