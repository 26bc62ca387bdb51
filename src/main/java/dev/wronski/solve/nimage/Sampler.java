package dev.wronski.solve.nimage;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.verify.identity.SpotCheck;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Values of sums of shapes at the places of an interval, in ball arithmetic. Parameters are taken
 * as 1.
 */
final class Sampler {
  private static final int PRECISION = 320;

  private final WorkingVariable frame;
  private final Map<TermForm, List<Expr>> factors = new HashMap<>();
  private final Map<Sample, Optional<Ball>> known = new HashMap<>();

  /** A shape, or one of its factors, at a place. */
  private record Sample(Object of, Rational place, int precision) {}

  Sampler(WorkingVariable frame) {
    this.frame = frame;
  }

  /** The value to at least 40 bits, or else a tiny ball about zero; empty where it is not real. */
  Optional<Ball> value(TermSum sum, Rational place) {
    return value(sum, place, PRECISION)
        .flatMap(
            rough ->
                rough.accurateBits() < 40 ? value(sum, place, 6 * PRECISION) : Optional.of(rough));
  }

  private Optional<Ball> value(TermSum sum, Rational place, int precision) {
    Budget.stopIfInterrupted();
    Ball total = Ball.ZERO;
    for (Map.Entry<TermForm, BigInteger> term : sum.numerators().entrySet()) {
      Optional<Ball> value = value(term.getKey(), place, precision);
      if (value.isEmpty()) {
        return value;
      }
      total = total.add(value.get().multiply(Ball.of(term.getValue()), precision), precision);
    }
    return Optional.of(total.divide(Ball.of(sum.denominator()), precision));
  }

  private Optional<Ball> value(TermForm shape, Rational place, int precision) {
    return remembered(new Sample(shape, place, precision), () -> product(shape, place, precision));
  }

  private Optional<Ball> product(TermForm shape, Rational place, int precision) {
    Optional<Ball> product = Optional.of(Ball.ONE);
    for (Expr factor :
        factors.computeIfAbsent(shape, form -> frame.written(TermSum.of(form)).factors())) {
      Optional<Ball> value =
          remembered(
              new Sample(factor, place, precision), () -> evaluate(factor, place, precision));
      product = product.flatMap(left -> value.map(right -> left.multiply(right, precision)));
    }
    return product;
  }

  private Optional<Ball> remembered(Sample sample, Supplier<Optional<Ball>> work) {
    if (!known.containsKey(sample)) {
      known.put(sample, work.get());
    }
    return requireNonNull(known.get(sample));
  }

  private Optional<Ball> evaluate(Expr function, Rational place, int precision) {
    try {
      return Optional.of(
          new SpotCheck(frame.x(), place).expansion(function, 1, precision).value().re());
    } catch (NotRealException | IndeterminateException undefined) {
      return Optional.empty();
    }
  }

  /**
   * |top/bottom| at a place: NaN where the divisor vanishes or is not real, and 0 only if the top
   * is exactly 0.
   */
  double ratio(TermSum top, TermSum bottom, Rational place) {
    if (top.isZero()) {
      return 0;
    }
    Optional<Ball> size = value(bottom, place).filter(divisor -> !divisor.containsZero());
    return size.flatMap(divisor -> value(top, place))
        .map(rest -> ratio(rest, size.orElseThrow()))
        .orElse(Double.NaN);
  }

  private static double ratio(Ball top, Ball bottom) {
    double size = top.containsZero() ? 0 : Math.abs(top.divide(bottom, PRECISION).doubleValue());
    return top.isExactZero() ? 0 : Math.max(ImageResult.SMALLEST_RESIDUAL, size);
  }
}
