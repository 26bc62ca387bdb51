package dev.wronski.picture;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.numeric.Decimals;
import dev.wronski.problem.Interval;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An interval of the horizontal axis that is neither too short nor too long to draw. */
public record Extent(double from, double to) {
  /** The usual number of steps across it. */
  static final int INTERVALS = 240;

  public Extent {
    if (!(to - from > 1e-9 * Math.max(1e-90, Math.abs(from)) && to - from < 1e100)) {
      throw new IllegalArgumentException(
          "the interval must run from a lower number to a higher one");
    }
  }

  /** The part that lies in a problem's range, if any does. An end that is a letter cuts nothing. */
  public Optional<Extent> within(Interval range) {
    double lower = Math.max(from, place(range.from(), from));
    double upper = Math.min(to, place(range.to(), to));
    return lower < upper ? Optional.of(new Extent(lower, upper)) : Optional.empty();
  }

  /** The part in a range; if that is little or nothing, this is first slid into the range. */
  Extent keptTo(Interval range) {
    double length = to - from;
    double start =
        Math.max(
            place(range.from(), Double.NEGATIVE_INFINITY),
            Math.min(from, place(range.to(), Double.POSITIVE_INFINITY) - length));
    return within(range)
        .filter(part -> part.to - part.from >= length / 4)
        .or(() -> new Extent(start, start + length).within(range))
        .orElse(this);
  }

  private static double place(Optional<Expr> end, double otherwise) {
    return end.map(Signs::roughly).filter(Double::isFinite).orElse(otherwise);
  }

  /** The same between short fractions. */
  public Interval interval() {
    return Interval.between(Decimals.fraction(from, 15), Decimals.fraction(to, 15));
  }

  /** This interval, grown so that it holds some places and a part of what follows the last. */
  Extent showing(List<Double> places, double anchor) {
    double first = places.stream().reduce(anchor, Math::min);
    double last = places.stream().reduce(anchor, Math::max);
    return new Extent(
        first < anchor ? Math.min(from, first - (anchor - first) / 3) : from,
        last > anchor ? Math.max(to, last + (last - anchor) / 3) : to);
  }

  /** Evenly spaced places, each a short fraction. */
  List<Rational> places() {
    return IntStream.rangeClosed(0, INTERVALS)
        .mapToObj(k -> Decimals.fraction(from + (to - from) * k / INTERVALS, 15))
        .toList();
  }
}
