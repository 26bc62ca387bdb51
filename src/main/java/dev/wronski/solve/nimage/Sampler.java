package dev.wronski.solve.nimage;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.problem.LinearEquation;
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
    return remembered(
        new Sample(shape, place, precision),
        () ->
            factors
                .computeIfAbsent(shape, first -> frame.written(TermSum.of(first)).factors())
                .stream()
                .map(
                    factor ->
                        remembered(
                            new Sample(factor, place, precision),
                            () -> evaluate(factor, place, precision)))
                .reduce(
                    Optional.of(Ball.ONE),
                    (a, b) -> a.flatMap(left -> b.map(right -> left.multiply(right, precision)))));
  }

  private Optional<Ball> remembered(Sample sample, Supplier<Optional<Ball>> work) {
    if (!known.containsKey(sample)) {
      known.put(sample, work.get());
    }
    return requireNonNull(known.get(sample));
  }

  private Optional<Ball> evaluate(Expr function, Rational place, int precision) {
    try {
      return Optional.of(expansion(function, place, 1, precision).value().re());
    } catch (NotRealException | IndeterminateException undefined) {
      return Optional.empty();
    }
  }

  private Series expansion(Expr function, Rational place, int terms, int precision) {
    Map<Symbol, Series> values = new HashMap<>();
    function.symbols().forEach(symbol -> values.put(symbol, Series.constant(Complex.ONE)));
    values.put(frame.x(), Series.variable(Complex.of(place, precision)));
    return new Evaluator(new Budget(1_000_000_000))
        .at(values, terms, precision, node -> false)
        .of(shared(function, new HashMap<>()));
  }

  /** The tree with one object for equal calls and powers, so that each is evaluated once. */
  private static Expr shared(Expr node, Map<Expr, Expr> seen) {
    return node instanceof Sum || node instanceof Product
        ? node.mapAsGiven(part -> shared(part, seen))
        : seen.computeIfAbsent(node, first -> first);
  }

  /**
   * |top/bottom| at a place: NaN where the divisor vanishes or is not real, and 0 only if the top
   * is exactly 0.
   */
  double ratio(TermSum top, TermSum bottom, Rational place) {
    return top.isZero()
        ? 0
        : value(bottom, place)
            .filter(size -> !size.containsZero())
            .flatMap(
                size ->
                    value(top, place)
                        .map(
                            rest ->
                                rest.isExactZero()
                                    ? 0
                                    : Math.max(
                                        ImageResult.SMALLEST_RESIDUAL,
                                        rest.containsZero()
                                            ? 0
                                            : Math.abs(
                                                rest.divide(size, PRECISION).doubleValue()))))
            .orElse(Double.NaN);
  }

  /**
   * Substitutes the printed function into the equation as it was typed. Its derivatives come from
   * Taylor arithmetic, which shares nothing with the exact sums.
   *
   * @param expected what should be left of the monic equation
   */
  boolean confirms(LinearEquation monic, Expr function, Expr expected, Rational place) {
    for (int precision = PRECISION; precision <= 8 * PRECISION; precision *= 2) {
      Series jet = expansion(function, place, monic.order() + 1, precision);
      Complex sum =
          expansion(new Sum(List.of(expected, monic.forcing())), place, 1, precision)
              .value()
              .negate();
      for (int k = 0; k <= monic.order(); k++) {
        sum =
            sum.add(
                jet.coefficient(k)
                    .multiply(Complex.of(Rational.factorial(k), precision), precision)
                    .multiply(
                        expansion(monic.coefficient(k), place, 1, precision).value(), precision),
                precision);
      }
      if (!sum.containsZero()
          || sum.magnitude() < (jet.value().containsZero() ? 0 : jet.value().magnitude()) - 60) {
        return sum.containsZero();
      }
    }
    return false;
  }
}
