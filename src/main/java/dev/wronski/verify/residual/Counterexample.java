package dev.wronski.verify.residual;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.StandIn;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.ImplicitFamily;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A point at which an answer fails, as a student can check it: with round numbers, and with a
 * residual that does not look like a rounding error.
 */
final class Counterexample {
  /** A residual below 2 to this power looks like rounding. */
  private static final int VISIBLE = -9;

  /** How far from the point that was found a plainer one is looked for. */
  private static final List<Double> DISTANCES = List.of(1.0, 0.5, -1.0, -0.5, 2.0, 0.1, -0.1);

  private final Residual residual;
  private final Family family;
  private final Setting setting;
  private final Survey.Sample found;
  private final boolean heldElsewhere;

  Counterexample(Residual residual, Survey.Sample found, boolean heldElsewhere) {
    this.residual = residual;
    this.family = residual.family;
    this.setting = family.setting;
    this.found = found;
    this.heldElsewhere = heldElsewhere;
  }

  /** The sentence, with the values of those symbols that matter. */
  Sentence inWords(Set<Symbol> relevant) {
    Point point = plainest();
    List<Symbol> symbols =
        Stream.concat(
                Stream.of(setting.x),
                point.values().keySet().stream().filter(symbol -> !setting.problem.varies(symbol)))
            .filter(symbol -> relevant.contains(symbol) || family instanceof ImplicitFamily)
            .filter(symbol -> !symbol.equals(StandIn.SHAPE))
            .toList();
    List<Sentence> place = new ArrayList<>(Numbers.describe(point, symbols));
    if (family instanceof ImplicitFamily curves) {
      var at = setting.at(point, 1, 4 * Setting.PRECISION, found.reach());
      place.add(
          Sentence.of("{} ≈ {}", curves.y, Numbers.about(family.series(at, curves.y, 1).value())));
    }
    String value = Numbers.about(probe(point).value());
    List<Equation> standIns =
        setting.givenFunctions().stream().map(given -> standIn(given, point)).toList();
    return standIns.isEmpty()
        ? Sentence.of("At {} it is about {}.", place, value)
        : Sentence.of("For example, with {} it is about {} at {}.", standIns, value, place);
  }

  private static Equation standIn(Call given, Point point) {
    Rational shape = Decimals.shortened(point.get(StandIn.SHAPE), 7);
    return new Equation(given, StandIn.of(given).substitute(StandIn.SHAPE, shape));
  }

  private Point plainest() {
    Point point = found.point();
    Point round =
        rounded(point)
            .filter(this::fails)
            .filter(candidate -> !heldElsewhere || residual.lifespan.contains(candidate))
            .findFirst()
            .orElse(point);
    return isVisible(round) && isPlain(round) ? round : furtherOut(round).orElse(round);
  }

  /** Places such as 9e-7 and 1.000001 puzzle a student, even where the residual is large. */
  private boolean isPlain(Point point) {
    return point.get(setting.x).multiply(Rational.of(1000)).isInteger();
  }

  private Stream<Point> rounded(Point point) {
    return family instanceof ImplicitFamily
        ? Stream.of(point.rounded(2), point.rounded(4))
        : Stream.of(wholeNumbers(point), point.rounded(1), point.rounded(3), point.rounded(7));
  }

  /** A point further out counts only on the same solution, and with no other branch to blame. */
  private Optional<Point> furtherOut(Point point) {
    double centre = Math.round(10 * point.get(setting.x).doubleValue()) / 10.0;
    double height = family instanceof ImplicitFamily curves ? point.get(curves.y).doubleValue() : 0;
    return DISTANCES.stream()
        .flatMap(distance -> family.pointsAt(point, centre + distance, height).stream())
        .map(candidate -> candidate.rounded(7))
        .filter(candidate -> fails(candidate) && isVisible(candidate))
        .filter(candidate -> !family.isLocal() || residual.lifespan.contains(candidate))
        .filter(
            candidate ->
                !residual.branches.explain(
                    variant -> family.probe(variant, candidate, found.reach(), 0)))
        .findFirst();
  }

  private Point wholeNumbers(Point point) {
    Point whole = point;
    for (Symbol symbol : point.values().keySet()) {
      boolean local = symbol.equals(setting.x) && !setting.problem.conditions().isEmpty();
      double value = point.get(symbol).doubleValue();
      whole =
          whole.with(
              symbol,
              Rational.of(
                  local || Math.abs(value) > 2 ? Math.round(value) : point.get(symbol).signum()));
    }
    return whole;
  }

  private boolean fails(Point point) {
    return family.isAskedAt(point) && probe(point).is(Probe.Outcome.DIFFERS);
  }

  private boolean isVisible(Point point) {
    return probe(point).value().magnitude() > VISIBLE;
  }

  private Probe probe(Point point) {
    return family.probe(found.residual(), point, found.reach(), Survey.MOST_BITS);
  }
}
