package dev.wronski.verify.generality;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.StandIn;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Values of the unknowns and their derivatives that some real solution has at one place.
 *
 * @param place the variable and the parameters
 */
record State(Point place, Map<Symbol, Range> values) {
  private static final int MOST_BITS = 1024;

  /** The values of the variable and the parameters, out of a point that has others too. */
  static Point placeOf(Setting setting, Point point) {
    Map<Symbol, Rational> values = new LinkedHashMap<>(point.values());
    values
        .keySet()
        .removeIf(
            key ->
                !key.equals(setting.x)
                    && !key.equals(StandIn.SHAPE)
                    && !setting.parameters.contains(key));
    return new Point(values, false);
  }

  /**
   * The state of a family's curve at a point, with the highest derivatives. It is empty unless the
   * curve is real there and meets the equations.
   */
  static Optional<State> on(Family family, Point point) {
    Setting setting = family.setting;
    try {
      Evaluation along = family.along(setting.at(point, 1, Setting.PRECISION, Reach.NOWHERE));
      Map<Symbol, Range> values = new LinkedHashMap<>();
      for (Unknown unknown : setting.problem.unknowns()) {
        for (int k = 0; k <= unknown.order(); k++) {
          Symbol function = unknown.symbol().withPrimes(k);
          values.put(function, RangeEvaluation.real(along.of(function).value()));
        }
      }
      return Optional.of(new State(placeOf(setting, point), values))
          .filter(state -> values.values().stream().allMatch(Range::isFinite))
          .filter(
              state ->
                  setting.problem.equations().stream()
                      .allMatch(
                          each ->
                              family
                                  .probe(each.difference(), point, Reach.NOWHERE, MOST_BITS)
                                  .is(Probe.Outcome.VANISHES)));
    } catch (IndeterminateException | NotRealException unusable) {
      return Optional.empty();
    }
  }

  /** At least the absolute value of each of its values. */
  double size() {
    return values.values().stream().mapToDouble(Range::size).max().orElse(0);
  }

  State with(Symbol function, Range value) {
    Map<Symbol, Range> changed = new LinkedHashMap<>(values);
    changed.put(function, value);
    return new State(place, changed);
  }

  /** Such as "y = 1 and y' = 2 at x = 0". */
  Sentence describe(Setting setting) {
    List<Sentence> state =
        setting.problem.state().stream()
            .map(function -> describe(function, requireNonNull(values.get(function)).middle()))
            .toList();
    List<Sentence> where =
        Stream.concat(Stream.of(setting.x), setting.parameters.stream())
            .map(symbol -> describe(symbol, place.get(symbol).doubleValue()))
            .toList();
    return Sentence.of("{} when {}", state, where);
  }

  private static Sentence describe(Symbol symbol, double value) {
    return Sentence.of(
        value == Math.rint(value) ? "{} = {}" : "{} ≈ {}",
        symbol,
        Ball.exactly(value).toDecimal(4));
  }
}
