package dev.wronski.picture;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rates at which a formula grows, dies away and swings. Those of 3 e^(-t/50) + sin(2t) are
 * -1/50 and 2, and a picture of it should last for some 200 units of time.
 *
 * @param rates of its exponentials, which are negative for a decay
 * @param frequencies of its sines and cosines, ascending
 */
record TimeScales(Expr formula, Symbol time, List<Double> rates, List<Double> frequencies) {
  /** After so many time constants, less than 1% of a decay is left. */
  private static final double DECAY = 5;

  private static final double GROWTH = 3;

  /** By so many time constants even a logistic curve from a tiny start has come to rest. */
  private static final double REST = 20;

  private static final int PERIODS = 4;

  private static final int MOST_PERIODS = 80;

  /** What takes less than this share of a picture needs a close-up. */
  private static final double SLIVER = 0.05;

  /** The scales, if the formula has some and each is the same at all times. */
  static Optional<TimeScales> of(Expr formula, Symbol time) {
    List<Double> rates = new ArrayList<>();
    List<Double> frequencies = new ArrayList<>();
    for (Expr node : formula.find(node -> node.has(time))) {
      if (isWave(node)) {
        frequencies.add(Math.abs(slope(node.parts().get(0), time)));
      } else if (node instanceof Call call && call.function().isHyperbolic()) {
        rates.add(Math.abs(slope(call.argument(), time)));
      } else if (node.is(Function.EXP)) {
        rates.add(slope(node.parts().get(0), time));
      } else if (node.exponent().has(time)) {
        rates.add(slope(node.exponent(), time) * StrictMath.log(Trace.number(node.base())));
      }
    }
    List<Double> all = Stream.concat(rates.stream(), frequencies.stream()).toList();
    return !all.isEmpty()
            && all.stream().allMatch(rate -> Math.abs(rate) > 1e-30 && Math.abs(rate) < 1e30)
        ? Optional.of(
            new TimeScales(formula, time, rates, frequencies.stream().distinct().sorted().toList()))
        : Optional.empty();
  }

  private static boolean isWave(Expr node) {
    return node.is(Function.SIN) || node.is(Function.COS);
  }

  private static double slope(Expr argument, Symbol time) {
    return Trace.number(argument.canonical().derivative(time));
  }

  /** How long the formula takes to settle, to grow twentyfold or to swing a few times. */
  double length() {
    double growth = rates.stream().reduce(0.0, Math::max);
    if (frequencies.isEmpty()) {
      return growth > 0 ? GROWTH / growth : DECAY / slowest();
    }
    double period = 2 * Math.PI / frequencies.get(0);
    double wanted;
    if (growth > 0) {
      wanted = Math.min(PERIODS * period, GROWTH / growth);
    } else if (rates.isEmpty()) {
      wanted = Math.max(PERIODS * period, 2 * beat());
    } else if (swingsOn(formula)) {
      wanted = Math.max(PERIODS * period, DECAY / slowest() + period);
    } else {
      wanted = DECAY / slowest();
    }
    return Math.min(wanted, MOST_PERIODS * shortestPeriod());
  }

  /**
   * The same from a start. A curve that comes to rest, as a logistic one, is followed until it has.
   */
  double lengthFrom(double start) {
    if (!frequencies.isEmpty()) {
      return length();
    }
    double step = REST / slowest() / Extent.INTERVALS;
    DoubleUnaryOperator height = Trace.estimate(formula, time);
    double end = height.applyAsDouble(start + Extent.INTERVALS * step);
    double[] left =
        IntStream.range(0, Extent.INTERVALS)
            .mapToDouble(k -> Math.abs(height.applyAsDouble(start + k * step) - end))
            .toArray();
    double swing = Arrays.stream(left).max().orElseThrow();
    int moving =
        IntStream.range(0, left.length)
            .filter(k -> left[k] > swing / 100)
            .max()
            .orElse(left.length);
    return moving < 0.8 * left.length
        ? Math.max(GROWTH / slowest(), 1.2 * moving * step)
        : length();
  }

  /** The length of a close-up of the fastest motion, if a picture of this length hides that. */
  OptionalDouble hiddenIn(double length) {
    DoubleStream decays =
        rates.stream().filter(rate -> rate < 0).mapToDouble(rate -> -DECAY / rate);
    return DoubleStream.concat(
            decays.filter(decay -> decay < SLIVER * length).map(decay -> 2 * decay),
            DoubleStream.of(shortestPeriod())
                .filter(period -> period < SLIVER * length)
                .map(period -> PERIODS * period))
        .min();
  }

  private double slowest() {
    return rates.stream().mapToDouble(Math::abs).min().orElseThrow();
  }

  private double shortestPeriod() {
    return 2 * Math.PI / frequencies.stream().reduce(0.0, Math::max);
  }

  /** The period of the beats between the two lowest frequencies; 0 if there is only one. */
  private double beat() {
    return frequencies.size() < 2 ? 0 : 2 * Math.PI / (frequencies.get(1) - frequencies.get(0));
  }

  /** Whether a wave is left when the exponentials have died away. */
  private boolean swingsOn(Expr node) {
    return (isWave(node) && node.has(time))
        || (node.factors().stream().noneMatch(factor -> factor.is(Function.EXP) && factor.has(time))
            && node.parts().stream().anyMatch(this::swingsOn));
  }
}
