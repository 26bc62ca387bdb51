package dev.wronski.plot;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * A range of values laid along a stretch of pixels, with round ticks.
 *
 * @param inPi whether the ticks are multiples of π/2, as far as that gives enough of them
 */
record Axis(double low, double high, double from, double to, boolean inPi) {
  private static final int TICKS = 8;

  /** An axis of fewer pixels gets fewer ticks. */
  private static final int SHORT = 150;

  Axis(double low, double high, double from, double to) {
    this(low, high, from, to, false);
  }

  /** From the least value to the greatest. */
  static Axis spanning(double[] values) {
    return padded(finite(values), 0);
  }

  /** With a margin. */
  static Axis fitting(double[] values) {
    return padded(finite(values), 0.05);
  }

  private static double[] finite(double[] values) {
    double[] sorted =
        Arrays.stream(values).filter(value -> Math.abs(value) < 1e300).sorted().toArray();
    return sorted.length == 0 ? new double[] {0} : sorted;
  }

  private static Axis padded(double[] sorted, double share) {
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    boolean flat = high - low <= 1e-9 * Math.abs(high) + 1e-300;
    double margin = flat ? Math.max(Math.abs(high), 1) / 2 : share * (high - low);
    return new Axis(low - margin, high + margin, 0, 1);
  }

  /** Pixels for each unit. */
  double scale() {
    return (to - from) / (high - low);
  }

  double position(double value) {
    return from + (value - low) / (high - low) * (to - from);
  }

  /** 1, 2 or 5 times a power of ten. */
  private BigDecimal step() {
    double least = (high - low) / (Math.abs(to - from) < SHORT ? TICKS * 5.0 / 8 : TICKS);
    int power = (int) Math.floor(Math.log10(least));
    return Stream.of(1, 2, 5, 10)
        .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
        .filter(step -> step.doubleValue() >= least * (1 - 1e-9))
        .findFirst()
        .orElseThrow();
  }

  private boolean hasTicksInPi() {
    return inPi && high - low > 1.4 * Math.PI && high - low < 1000;
  }

  double[] ticks() {
    if (hasTicksInPi()) {
      double step = Math.PI / 2;
      while ((high - low) / step > TICKS + 1) {
        step *= 2;
      }
      double unit = step;
      return LongStream.rangeClosed(
              (long) Math.ceil(low / unit - 1e-9), (long) Math.floor(high / unit + 1e-9))
          .mapToDouble(k -> k * unit)
          .toArray();
    }
    BigDecimal step = step();
    return LongStream.rangeClosed(
            (long) Math.ceil(low / step.doubleValue() - 1e-9),
            (long) Math.floor(high / step.doubleValue() + 1e-9))
        .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
        .toArray();
  }

  String label(double tick) {
    if (hasTicksInPi() && tick != 0) {
      long halves = Math.round(2 * Math.abs(tick) / Math.PI);
      long multiple = halves % 2 == 0 ? halves / 2 : halves;
      return (tick < 0 ? "−" : "")
          + (multiple == 1 ? "" : multiple)
          + (halves % 2 == 0 ? "π" : "π/2");
    }
    BigDecimal value = BigDecimal.valueOf(tick).stripTrailingZeros();
    int power = value.precision() - value.scale() - 1;
    String plain = value.toPlainString();
    String scientific =
        value.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power;
    return (plain.length() <= 7 || Math.abs(power) < 3 ? plain : scientific).replace('-', '−');
  }
}
