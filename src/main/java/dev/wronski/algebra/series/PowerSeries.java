package dev.wronski.algebra.series;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.LimitExceededException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * A series in whole powers of t, finitely many of them negative. Each coefficient is computed when
 * it is first asked for, so a series may be defined by its own earlier coefficients. An instance
 * belongs to one thread.
 */
public final class PowerSeries<T> {
  private static final int ENDLESS = 1 << 28;
  private static final int HIGHEST_POWER = 10_000;
  private static final int MOST_LEADING_ZEROS = 100;

  private final Scalars<T> scalars;
  private final int start;
  private final int end;
  private final Rule<T> rule;
  private final T zero;
  private final List<T> known = new ArrayList<>();
  private boolean busy;

  private interface Rule<T> {
    T coefficient(PowerSeries<T> self, int power);
  }

  private PowerSeries(Scalars<T> scalars, int start, int end, Rule<T> rule) {
    if (Math.abs(start) > HIGHEST_POWER) {
      throw new LimitExceededException("a series starts beyond the power " + HIGHEST_POWER);
    }
    this.scalars = scalars;
    this.start = start;
    this.end = end > ENDLESS / 2 ? ENDLESS : end;
    this.rule = rule;
    this.zero = scalars.of(0);
  }

  /** The finite sum whose first coefficient belongs to the given power. */
  public static <T> PowerSeries<T> of(Scalars<T> scalars, int start, List<T> coefficients) {
    return new PowerSeries<>(
        scalars, start, start + coefficients.size() - 1, (self, k) -> coefficients.get(k - start));
  }

  /** The series with this constant term whose derivative is supplied when it is first needed. */
  public static <T> PowerSeries<T> integral(
      Scalars<T> scalars, T constant, Supplier<PowerSeries<T>> derivative) {
    List<PowerSeries<T>> supplied = new ArrayList<>();
    return new PowerSeries<>(
        scalars,
        0,
        ENDLESS,
        (self, k) -> {
          if (k == 0) {
            return constant;
          } else if (supplied.isEmpty()) {
            supplied.add(derivative.get());
          }
          if (k == 1 && !supplied.get(0).vanishesBelow(0)) {
            throw new NoSeriesException("a derivative is infinite there");
          }
          return scalars.multiply(
              supplied.get(0).coefficient(k - 1), scalars.inverse(scalars.of(k)));
        });
  }

  /** No lower power occurs; this one's coefficient may still be zero. */
  public int start() {
    return start;
  }

  /** No higher power occurs. It means something only if the series {@link #isFinite}. */
  public int end() {
    return end;
  }

  /** Whether the series is known to have finitely many terms. */
  public boolean isFinite() {
    return end < ENDLESS;
  }

  public T coefficient(int power) {
    if (power < start || power > end) {
      return zero;
    }
    while (known.size() <= power - start) {
      Budget.stopIfInterrupted();
      if (busy) {
        throw new NoSeriesException("a coefficient of the series would depend on itself");
      }
      busy = true;
      try {
        known.add(scalars.reduced(rule.coefficient(this, start + known.size())));
      } finally {
        busy = false;
      }
    }
    return known.get(power - start);
  }

  /** The lowest power that occurs, or the bound if none below it does. */
  public int lowestPower(int bound) {
    for (int k = start; k < bound && k <= end; k++) {
      if (!scalars.isZero(coefficient(k))) {
        return k;
      }
    }
    return bound;
  }

  public boolean vanishesBelow(int power) {
    return lowestPower(power) == power;
  }

  /**
   * The lowest power that occurs.
   *
   * @throws NoSeriesException if the series seems to be zero
   */
  public int valuation() {
    int bound = isFinite() ? end + 1 : start + MOST_LEADING_ZEROS;
    int lowest = lowestPower(bound);
    if (lowest == bound) {
      throw new NoSeriesException(
          "a divisor is zero there, or vanishes to an order above " + MOST_LEADING_ZEROS);
    }
    return lowest;
  }

  /** The same series, noted to have no power below this one, as the caller has made sure. */
  PowerSeries<T> from(int power) {
    return power <= start ? this : mapped(power, end, this::coefficient);
  }

  /** The same series in another field. */
  public <U> PowerSeries<U> in(Scalars<U> field) {
    return new PowerSeries<>(
        field, start, end, (self, k) -> field.of(scalars.expression(coefficient(k))));
  }

  public PowerSeries<T> plus(PowerSeries<T> other) {
    return mapped(
        Math.min(start, other.start),
        Math.max(end, other.end),
        k -> scalars.add(coefficient(k), other.coefficient(k)));
  }

  public PowerSeries<T> times(PowerSeries<T> other) {
    return mapped(
        start + other.start,
        end + other.end,
        k -> convolution(other, k, Math.max(start, k - other.end), Math.min(end, k - other.start)));
  }

  /** The product with a power of t. */
  public PowerSeries<T> raised(int by) {
    return mapped(start + by, end + by, k -> coefficient(k - by));
  }

  /** Each coefficient multiplied by a weight that depends on its power. */
  public PowerSeries<T> weighted(IntFunction<T> weight) {
    return mapped(start, end, k -> scalars.multiply(coefficient(k), weight.apply(k)));
  }

  /** The derivative with respect to t. */
  public PowerSeries<T> derivative() {
    return weighted(scalars::of).from(start == 0 ? 1 : start).raised(-1);
  }

  /** The series r with r·this = 1: each power of that product gives the next coefficient of r. */
  public PowerSeries<T> reciprocal() {
    int v = valuation();
    T first = scalars.inverse(coefficient(v));
    T minusFirst = scalars.negate(first);
    return new PowerSeries<>(
        scalars,
        -v,
        end == v ? -v : ENDLESS,
        (self, k) ->
            k == -v
                ? first
                : scalars.multiply(
                    convolution(self, k + v, v + 1, Math.min(end, k + 2 * v)), minusFirst));
  }

  public PowerSeries<T> pow(int exponent) {
    if (exponent < 0) {
      return reciprocal().pow(-exponent);
    } else if (exponent <= 1) {
      return exponent == 1 ? this : of(scalars, 0, List.of(scalars.of(1)));
    }
    PowerSeries<T> half = pow(exponent / 2);
    return exponent % 2 == 0 ? half.times(half) : half.times(half).times(this);
  }

  private T convolution(PowerSeries<T> other, int power, int from, int to) {
    List<T> left = new ArrayList<>();
    List<T> right = new ArrayList<>();
    for (int i = from; i <= to; i++) {
      T factor = coefficient(i);
      if (!scalars.isZero(factor)) {
        left.add(factor);
        right.add(other.coefficient(power - i));
      }
    }
    return scalars.dot(left, right);
  }

  private PowerSeries<T> mapped(int first, int last, IntFunction<T> coefficient) {
    return new PowerSeries<>(scalars, first, last, (self, k) -> coefficient.apply(k));
  }
}
