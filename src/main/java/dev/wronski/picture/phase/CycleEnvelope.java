package dev.wronski.picture.phase;

import dev.wronski.numeric.Decimals;
import dev.wronski.picture.flow.LimitCycles;
import dev.wronski.picture.flow.LimitCycles.Cycle;
import dev.wronski.picture.flow.Rates;
import dev.wronski.plot.Ink;
import dev.wronski.plot.Layer;
import dev.wronski.plot.Plot.Point;
import dev.wronski.solve.equilibria.result.AutonomousSystem;
import dev.wronski.verify.equilibria.EquilibriumKind;
import dev.wronski.verify.equilibria.Stability;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The least and the greatest value of a coordinate on the limit cycle that is born at a Hopf
 * bifurcation of a plane system, against the parameter.
 */
record CycleEnvelope(boolean attracts, List<Point> lower, List<Point> upper) {
  private static final int STRIDE = 8;

  /** Those that grow out of a spiral at a critical value, for as long as they last. */
  static Stream<CycleEnvelope> bornAt(
      double critical, List<EquilibriumBranch> branches, AutonomousSystem system, int coordinate) {
    return branches.stream()
        .filter(branch -> branch.sample().is(EquilibriumKind.SPIRAL))
        .flatMap(branch -> Stream.of(branch, branch.reversed()))
        .filter(branch -> isNear(branch.points().get(0)[2], critical))
        .flatMap(
            branch ->
                along(
                    onwards(branch, branches),
                    branch.stability() == Stability.UNSTABLE,
                    system,
                    coordinate)
                    .stream());
  }

  /** A branch, and the node that it turns into, if it does. */
  private static List<double[]> onwards(
      EquilibriumBranch branch, List<EquilibriumBranch> branches) {
    double[] end = branch.points().get(branch.points().size() - 1);
    return Stream.concat(
            branch.points().stream(),
            branches.stream()
                .filter(
                    next ->
                        next.sample().is(EquilibriumKind.NODE)
                            && next.stability() == branch.stability())
                .flatMap(next -> Stream.of(next, next.reversed()))
                .filter(
                    next ->
                        IntStream.range(0, end.length)
                            .allMatch(i -> isNear(next.points().get(0)[i], end[i])))
                .limit(1)
                .flatMap(next -> next.points().stream().skip(2)))
        .toList();
  }

  private static boolean isNear(double one, double other) {
    return Math.abs(one - other) <= 1e-3 * Math.abs(other) + 1e-9;
  }

  private static Optional<CycleEnvelope> along(
      List<double[]> points, boolean attracts, AutonomousSystem system, int coordinate) {
    double[] birth = points.get(0);
    List<Point> lower = new ArrayList<>(List.of(new Point(birth[2], birth[coordinate])));
    List<Point> upper = new ArrayList<>(lower);
    double radius = size(birth[0]) / 50;
    for (int k = STRIDE + 1; k < points.size(); k += STRIDE) {
      double[] point = points.get(k);
      AutonomousSystem fixed =
          system.where(Map.of(system.parameters().get(0), Decimals.fraction(point[2], 12)));
      Optional<Cycle> cycle =
          LimitCycles.beyond(
                  radius,
                  new Point(point[0], point[1]),
                  new Rates(fixed.rates(), fixed.state()),
                  size(point[1]) / size(point[0]))
              .filter(found -> found.attracts() == attracts);
      if (cycle.isPresent()) {
        DoubleSummaryStatistics swing =
            cycle.get().places().stream()
                .mapToDouble(coordinate == 0 ? Point::x : Point::y)
                .summaryStatistics();
        lower.add(new Point(point[2], swing.getMin()));
        upper.add(new Point(point[2], swing.getMax()));
        radius = 0.6 * (cycle.get().places().get(0).x() - point[0]);
      } else if (lower.size() > 1 || k > 3 * STRIDE) {
        break;
      }
    }
    // A cycle that does not shrink towards the critical value is not born there.
    return Optional.of(new CycleEnvelope(attracts, lower, upper))
        .filter(found -> lower.size() > 2 && found.width(1) < 0.9 * found.width(2));
  }

  private static double size(double coordinate) {
    return Math.abs(coordinate) < 1e-6 ? 1 : Math.abs(coordinate);
  }

  private double width(int index) {
    return upper.get(index).y() - lower.get(index).y();
  }

  Layer layer() {
    return new Layer(
        attracts ? Ink.ATTRACTING_CYCLE : Ink.REPELLING_CYCLE,
        "extremes of " + (attracts ? "a stable" : "an unstable") + " cycle",
        List.of(lower, upper));
  }
}
