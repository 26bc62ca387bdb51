package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.problem.Condition;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the points of one round of testing. The choice is seeded, so a grade is repeatable. */
public final class Sampling {
  private static final double[] OFFSETS = {1e-6, 0.03, 0.7};

  private static final int ROUNDS_FOR_CONDITIONS = 16;

  private Sampling() {}

  /**
   * Values of the letters at which to test a condition or a junction. Parameters without an
   * assumption are positive.
   */
  public static Stream<Point> forConditions(Branch branch) {
    return IntStream.range(0, ROUNDS_FOR_CONDITIONS)
        .filter(round -> round % 4 != 3)
        .mapToObj(branch::draw)
        .distinct();
  }

  /** Points wherever in its domain the answer may be real. */
  public static Stream<Point> everywhere(Family family, int round) {
    return family
        .points(family.domain.draw(round), new SplittableRandom(1000 + round))
        .filter(family.domain::contains);
  }

  /**
   * Points next to the first condition's, short of any breakpoint, and between the conditions'
   * points.
   */
  public static Stream<Point> nearConditions(Family family, int round) {
    Setting setting = family.setting;
    List<Condition.Value> values = setting.problem.conditionValues();
    Point drawn = family.domain.draw(round);
    Expr anchor = values.get(0).point();
    double centre = setting.estimate(anchor, drawn);
    double height =
        setting
            .problem
            .prescribed(values.get(0).function().withPrimes(0), anchor)
            .map(value -> setting.estimate(value, drawn))
            .orElse(0.0);
    if (!Double.isFinite(centre) || !Double.isFinite(height)) {
      return Stream.empty();
    }
    double negligible = 1e-12 * Math.abs(centre) + 1e-14;
    double room =
        family.breakpoints().along(setting.x, drawn, centre).stream()
            .mapToDouble(place -> Math.abs(place - centre))
            .filter(distance -> distance > negligible)
            .reduce(1, Math::min);
    SplittableRandom random = new SplittableRandom(2000 + round);
    List<Supplier<Stream<Point>>> stages = new ArrayList<>();
    for (double offset : OFFSETS) {
      for (int side : new int[] {1, -1}) {
        double x =
            centre
                + side
                    * Math.max(room * offset, Math.min(negligible, room / 2))
                    * random.nextDouble(0.5, 1);
        stages.add(
            () ->
                family.pointsAt(drawn, x, height).stream()
                    .map(point -> offset == OFFSETS[0] ? point.anchored() : point));
      }
    }
    if (family instanceof ExplicitFamily) {
      values.stream()
          .map(value -> setting.estimate(value.point(), drawn))
          .filter(end -> Double.isFinite(end) && end != centre)
          .distinct()
          .forEach(
              end ->
                  stages.add(
                      () ->
                          random
                              .doubles(3)
                              .mapToObj(
                                  share ->
                                      drawn.with(setting.x, centre + share * (end - centre)))));
    }
    return stages.stream().flatMap(Supplier::get).filter(family.domain::contains);
  }
}
