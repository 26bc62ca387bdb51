package dev.wronski.verify.generality;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import dev.wronski.api.Internal;
import dev.wronski.numeric.Ball;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/**
 * An enclosure of all real values that a quantity takes, as a union of intervals. Unlike a ball it
 * may be unbounded, and it passes over the places where the quantity is undefined. Every end is
 * rounded outwards, so no value is ever lost.
 *
 * @param spans ascending and disjoint; none if the quantity is nowhere real
 * @param isSmooth whether the quantity is known to have no pole, jump, corner or edge there
 */
@Internal
public record Range(List<Span> spans, boolean isSmooth) {
  static final Range ZERO = of(0);
  static final Range LINE = of(NEGATIVE_INFINITY, POSITIVE_INFINITY);
  public static final Range UNKNOWN = LINE.smoothIf(false);

  private static final int MOST_SPANS = 4;

  /** No function of {@link StrictMath} that is used here errs by as many last places. */
  private static final int LAST_PLACES = 4;

  public record Span(double low, double high) {}

  public static Range of(double low, double high) {
    return new Range(List.of(new Span(low, high)), true);
  }

  public static Range of(double value) {
    return of(value, value);
  }

  public static Range of(Ball ball) {
    double middle = ball.doubleValue();
    double radius = above(ball.error().doubleValue());
    return ball.isExactZero() ? ZERO : of(below(middle), above(middle)).plus(of(-radius, radius));
  }

  public double low() {
    return spans.isEmpty() ? Double.NaN : spans.get(0).low;
  }

  public double high() {
    return spans.isEmpty() ? Double.NaN : spans.get(spans.size() - 1).high;
  }

  public double middle() {
    return low() / 2 + high() / 2;
  }

  /** At least the absolute value of every point. */
  public double size() {
    return Math.max(-low(), high());
  }

  public boolean isFinite() {
    return isSmooth && Double.isFinite(size());
  }

  public boolean containsZero() {
    for (Span span : spans) {
      if (span.low <= 0 && span.high >= 0) {
        return true;
      }
    }
    return false;
  }

  Range smoothIf(boolean condition) {
    return new Range(spans, isSmooth && condition);
  }

  Range or(Range other) {
    List<Span> both = new ArrayList<>(spans);
    both.addAll(other.spans);
    return merged(both, isSmooth && other.isSmooth);
  }

  Range negate() {
    return each(span -> new Span(-span.high, -span.low));
  }

  public Range minus(Range other) {
    return plus(other.negate());
  }

  public Range plus(Range other) {
    return pairs(other, (a, b) -> new Span(sumBelow(a.low, b.low), -sumBelow(-a.high, -b.high)));
  }

  Range times(Range other) {
    return pairs(
        other,
        (a, b) -> new Span(productBelow(a.low, a.high, b), -productBelow(-a.low, -a.high, b)));
  }

  private static double sumBelow(double a, double b) {
    return a == 0 || b == 0 || a == -b ? a + b : Math.nextDown(a + b);
  }

  private static double productBelow(double a, double b, Span factor) {
    return Math.min(
        Math.min(productBelow(a, factor.low), productBelow(a, factor.high)),
        Math.min(productBelow(b, factor.low), productBelow(b, factor.high)));
  }

  private static double productBelow(double a, double b) {
    return a == 0 || b == 0 ? 0 : Math.nextDown(a * b);
  }

  /** The part that is not negative. */
  Range positive() {
    return low() > 0
        ? this
        : new Range(spans.stream().filter(span -> span.high >= 0).toList(), false)
            .each(span -> new Span(span.low > 0 ? span.low : 0, Math.abs(span.high)));
  }

  /** The values of an even or odd function, given its values for arguments from 0 up. */
  Range mirrored(UnaryOperator<Range> half, boolean isOdd) {
    if (low() > 0) {
      return half.apply(this);
    }
    Range left = half.apply(negate().positive());
    left = isOdd ? left.negate() : left;
    return high() < 0 ? left : left.or(half.apply(positive()));
  }

  Range power(int exponent) {
    DoubleUnaryOperator power = t -> StrictMath.pow(t, exponent);
    Range values =
        mirrored(
            half ->
                (exponent > 0 ? half : half.negate())
                    .rising(t -> power.applyAsDouble(Math.abs(t)))
                    .positive(),
            exponent % 2 != 0);
    return new Range(values.spans, isSmooth && (exponent > 0 || !containsZero()));
  }

  /** The values of a function that never falls. */
  Range rising(DoubleUnaryOperator function) {
    return each(
        span ->
            new Span(
                below(function.applyAsDouble(span.low)), above(function.applyAsDouble(span.high))));
  }

  Range exp() {
    return rising(StrictMath::exp).each(span -> new Span(Math.max(0, span.low), span.high));
  }

  Range log() {
    return positive().rising(StrictMath::log);
  }

  /** The sine or the cosine, from its values at the ends and the crests and troughs between. */
  Range wave(boolean isSine) {
    DoubleUnaryOperator wave = isSine ? StrictMath::sin : StrictMath::cos;
    return each(
        span -> {
          Range halfTurns =
              of(span.low, span.high)
                  .times(of(below(1 / Math.PI), above(1 / Math.PI)))
                  .minus(of(isSine ? 0.5 : 0));
          double first = Math.ceil(halfTurns.low());
          if (halfTurns.size() > 1e12 || first + 1 <= halfTurns.high()) {
            return new Span(-1, 1);
          }
          double a = wave.applyAsDouble(span.low);
          double b = wave.applyAsDouble(span.high);
          boolean turns = first <= halfTurns.high();
          return new Span(
              turns && first % 2 != 0 ? -1 : below(Math.min(a, b)),
              turns && first % 2 == 0 ? 1 : above(Math.max(a, b)));
        });
  }

  private static double below(double value) {
    return -above(-value);
  }

  private static double above(double value) {
    double end = value;
    for (int i = 0; i < LAST_PLACES; i++) {
      end = Math.nextUp(end);
    }
    return end;
  }

  private Range each(UnaryOperator<Span> change) {
    return pairs(ZERO, (span, unused) -> change.apply(span));
  }

  private Range pairs(Range other, BinaryOperator<Span> operation) {
    List<Span> results = new ArrayList<>(1);
    for (Span a : spans) {
      for (Span b : other.spans) {
        results.add(operation.apply(a, b));
      }
    }
    return merged(results, isSmooth && other.isSmooth);
  }

  private static Range merged(List<Span> spans, boolean isSmooth) {
    if (spans.size() < 2) {
      return new Range(spans, isSmooth);
    }
    spans.sort(Comparator.comparingDouble(Span::low));
    List<Span> apart = new ArrayList<>(spans.subList(0, 1));
    for (Span span : spans) {
      Span last = apart.get(apart.size() - 1);
      if (span.low > last.high && apart.size() < MOST_SPANS) {
        apart.add(span);
      } else {
        apart.set(apart.size() - 1, new Span(last.low, Math.max(last.high, span.high)));
      }
    }
    return new Range(apart, isSmooth);
  }
}
