package dev.wronski.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A real power series whose coefficients are computed when first asked for, and kept. A coefficient
 * may depend on the earlier ones of any series, itself included, as the solution of a differential
 * equation does.
 */
public final class TaylorSeries {
  /** The degree of a series that is not known to end. */
  static final int ENDLESS = 1 << 28;

  private final List<Ball> known = new ArrayList<>();
  private final int degree;
  private final IntFunction<Ball> rule;

  TaylorSeries(int degree, IntFunction<Ball> rule) {
    this.degree = Math.min(degree, ENDLESS);
    this.rule = rule;
  }

  /** The series with this coefficient at each power. The powers are asked for in order. */
  public static TaylorSeries of(IntFunction<Ball> rule) {
    return new TaylorSeries(ENDLESS, rule);
  }

  public static TaylorSeries constant(Ball value) {
    return new TaylorSeries(0, k -> value);
  }

  /** The independent variable at this value. */
  public static TaylorSeries variable(Ball value) {
    return new TaylorSeries(1, k -> k == 0 ? value : Ball.ONE);
  }

  public Ball coefficient(int power) {
    return power > degree ? Ball.ZERO : through(power).get(power);
  }

  /** A power beyond which all coefficients are zero. */
  public int degree() {
    return degree;
  }

  Series cutAfter(int terms) {
    Complex[] first = new Complex[Math.min(terms, degree + 1)];
    Arrays.setAll(first, k -> Complex.of(coefficient(k)));
    return new Series(first);
  }

  /** The coefficients through a power that is at most the degree, and perhaps more. */
  List<Ball> through(int power) {
    while (known.size() <= power) {
      Ball next = rule.apply(known.size());
      known.add(next);
    }
    return known;
  }
}
