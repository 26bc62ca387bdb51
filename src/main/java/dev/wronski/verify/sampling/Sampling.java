package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the points of one round of testing. The choice is seeded, so a grade is repeatable. */
public final class Sampling {
  private static final double[] OFFSETS = {1e-6, 0.03, 0.7};

  private static final int ROUNDS_FOR_CONDITIONS = 16;
  private static final int MOST_GAPS = 6;

  private Sampling() {}

  /**
   * Values of the letters at which to test a condition or a junction. Parameters without an
   * assumption are positive, unless they are initial values.
   */
  public static Stream<Point> forConditions(Branch branch) {
    return IntStream.range(0, ROUNDS_FOR_CONDITIONS)
        .filter(round -> round % 4 != 3)
        .mapToObj(branch::draw)
        .distinct();
  }

  /**
   * Values of the letters on each side of every breakpoint that the answer has in one of them at
   * the first condition's point, such as a &lt; 5 and a &gt; 5 for 5 + |a − 5|eˣ.
   */
  public static Stream<Point> acrossLetters(Family family) {
    Setting setting = family.setting;
    if (setting.parameters.isEmpty() || setting.problem.conditions().isEmpty()) {
      return Stream.empty();
    }
    Map<Symbol, Expr> state = setting.problem.initialState();
    List<Expr> parts = new ArrayList<>(List.of(family.typed()));
    setting.problem.equations().forEach(equation -> parts.add(equation.difference()));
    Breakpoints breakpoints =
        new Breakpoints(setting, new Tuple(parts).substituteAsGiven(state), Interval.WHOLE_LINE);
    Point drawn = family.domain.draw(0);
    SplittableRandom random = new SplittableRandom(4000);
    List<Point> points = new ArrayList<>();
    for (Symbol letter : setting.parameters) {
      DoublePredicate counts = value -> value > 0 || !setting.tacitlyPositive().contains(letter);
      List<Double> places = breakpoints.along(letter, drawn, 0);
      if (places.stream().anyMatch(counts::test)) {
        Breakpoints.gaps(places, random).stream()
            .filter(counts::test)
            .limit(MOST_GAPS)
            .forEach(value -> points.add(drawn.with(letter, value)));
      }
    }
    return points.stream().filter(family.domain::admits);
  }

  /** Points wherever in its domain the answer may be real. */
  public static Stream<Point> everywhere(Family family, int round) {
    return family
        .points(family.domain.draw(round), new SplittableRandom(1000 + round))
        .filter(family.domain::contains);
  }

  /**
   * Points for an answer to a problem with conditions: next to the first condition's, between the
   * conditions' points, and then in each gap between the breakpoints. The solution need not reach
   * as far as the last of these.
   */
  public static Stream<Point> nearConditions(Family family, int round) {
    Stream<Supplier<Stream<Point>>> draws =
        Stream.of(
            () -> Stream.of(family.domain.draw(round)),
            () -> round == 0 ? acrossLetters(family) : Stream.empty());
    return draws
        .flatMap(Supplier::get)
        .flatMap(drawn -> nearConditions(family, drawn, round))
        .filter(family::isAskedAt);
  }

  private static Stream<Point> nearConditions(Family family, Point drawn, int round) {
    Setting setting = family.setting;
    List<Condition.Value> values = setting.problem.conditionValues();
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
    SplittableRandom random = new SplittableRandom(2000 + round);
    if (family instanceof ImplicitFamily curves && curves.walk(drawn).isPresent()) {
      return family.pointsFurtherOut(drawn, centre, random).map(Point::anchored);
    }
    double negligible = 1e-12 * Math.abs(centre) + 1e-14;
    double room =
        family.breakpoints().along(setting.x, drawn, centre).stream()
            .mapToDouble(place -> Math.abs(place - centre))
            .filter(distance -> distance > negligible)
            .reduce(1, Math::min);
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
    stages.add(() -> family.pointsFurtherOut(drawn, centre, random));
    return stages.stream().flatMap(Supplier::get);
  }
}
