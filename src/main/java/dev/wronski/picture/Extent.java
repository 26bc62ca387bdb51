package dev.wronski.picture;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Decimals;
import java.util.List;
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

  /** Evenly spaced places, each a short fraction. */
  List<Rational> places() {
    return IntStream.rangeClosed(0, INTERVALS)
        .mapToObj(k -> Decimals.fraction(from + (to - from) * k / INTERVALS, 15))
        .toList();
  }
}
