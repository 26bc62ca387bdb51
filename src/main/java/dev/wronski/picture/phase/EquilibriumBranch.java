package dev.wronski.picture.phase;

import dev.wronski.picture.Extent;
import dev.wronski.picture.Trace;
import dev.wronski.picture.flow.BranchFollower;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Plot.Point;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One equilibrium across an interval of the parameter in which nothing changes.
 *
 * @param sample the equilibrium at the value for which its behaviour was proved
 * @param points the coordinates and then the parameter
 */
record EquilibriumBranch(RestPoint sample, List<double[]> points) {
  /** Those of an interval, which is cut off at the ends of an extent if it has none of its own. */
  static Stream<EquilibriumBranch> across(
      Bifurcations.ParameterRange range, Extent values, Rates rates) {
    double value = range.sample().doubleValue();
    double from = range.interval().from().map(Trace::number).orElse(Math.min(value, values.from()));
    double to = range.interval().to().map(Trace::number).orElse(Math.max(value, values.to()));
    BranchFollower follower = new BranchFollower(rates);
    return RestPoint.of(range.equilibria()).stream()
        .map(
            sample -> {
              double[] known =
                  DoubleStream.concat(
                          sample.at().stream().mapToDouble(Double::doubleValue),
                          DoubleStream.of(value))
                      .toArray();
              List<double[]> points = new ArrayList<>(follower.from(known, from));
              Collections.reverse(points);
              points.addAll(follower.from(known, to));
              return new EquilibriumBranch(sample, points);
            });
  }

  Stability stability() {
    return sample.behaviour().stability();
  }

  /** One coordinate against the parameter. */
  List<Point> curve(int coordinate) {
    return points.stream()
        .map(point -> new Point(point[point.length - 1], point[coordinate]))
        .toList();
  }

  EquilibriumBranch reversed() {
    List<double[]> backwards = new ArrayList<>(points);
    Collections.reverse(backwards);
    return new EquilibriumBranch(sample, backwards);
  }
}
