package dev.wronski.verify.amount;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the exact numbers behind rounded ones. Each decimal is an unknown near its typed value, and
 * the demands on the answer are equations for these unknowns, many more than there are unknowns.
 *
 * <p>If a demand's enclosure excludes 0 with every decimal blurred, there are no such numbers.
 * Otherwise the method of Levenberg and Marquardt, damped by the squared residual, goes to the
 * nearest solution. It counts only if every demand vanishes there to some fifty digits, and if each
 * number lies in the interval that rounds to its decimal.
 */
final class DecimalFit {
  static final int BITS = 448;
  static final int SURE_BITS = 160;
  private static final int MOST_DECIMALS = 16;
  private static final int MOST_ROUNDS = 120;
  private static final int DAMPING_BITS = 10;

  /** A formula that must vanish at a point. */
  record Demand(Expr gap, Map<Symbol, Rational> point) {}

  /** What came of it. */
  enum Outcome {
    FITS,
    MISSES,
    OPEN
  }

  private final Evaluator evaluator = new Evaluator(new Budget(300_000_000));
  private final Map<Symbol, Rounded> decimals;
  private final List<Demand> demands = new ArrayList<>();
  private final List<Ball> sizes = new ArrayList<>();
  private final Map<Symbol, Ball> values = new HashMap<>();
  private final List<Demand> all;

  DecimalFit(Map<Symbol, Rounded> decimals, List<Demand> demands) {
    this.decimals = decimals;
    this.all = demands;
    decimals.forEach(
        (letter, decimal) -> values.put(letter, Ball.of(decimal.value(), BITS).midpoint()));
  }

  Outcome outcome() {
    try {
      if (isRefuted()) {
        return Outcome.MISSES;
      } else if (decimals.size() > MOST_DECIMALS || demands.size() < decimals.size() + 2) {
        return Outcome.OPEN;
      }
      // Where the decimals could make up for one another, those that stray are held at their ends.
      for (List<Symbol> free = new ArrayList<>(decimals.keySet()); ; ) {
        Outcome found = solved(free);
        List<Symbol> stray =
            free.stream().filter(letter -> !decimal(letter).admits(exact(letter), BITS)).toList();
        if (found != Outcome.FITS || stray.isEmpty()) {
          return found;
        }
        Symbol worst =
            Collections.max(stray, Comparator.comparingDouble(letter -> Math.abs(shift(letter))));
        values.put(
            worst,
            Ball.of(shift(worst) > 0 ? decimal(worst).highest() : decimal(worst).lowest(), BITS)
                .midpoint());
        free.remove(worst);
      }
    } catch (IndeterminateException | NotRealException | LimitExceededException stuck) {
      return Outcome.OPEN;
    }
  }

  /** The number that was found for a decimal, with room for the error of the search. */
  Ball exact(Symbol letter) {
    return value(letter).widen(reach(letter).scaleByPowerOfTwo(-SURE_BITS / 3));
  }

  private double shift(Symbol letter) {
    return value(letter)
        .subtract(Ball.of(decimal(letter).value(), BITS), BITS)
        .divide(reach(letter), BITS)
        .doubleValue();
  }

  /** Keeps the demands that are defined, each with the size that the rounding can give it. */
  private boolean isRefuted() {
    Map<Symbol, Ball> blurred = new HashMap<>(values);
    blurred.replaceAll(
        (letter, value) -> value.widen(reach(letter).multiply(Ball.exactly(1.001), BITS)));
    for (Demand demand : all) {
      try {
        Complex range = series(demand, blurred, Optional.empty()).value();
        if (!range.containsZero()) {
          return true;
        }
        demands.add(demand);
        sizes.add(
            Ball.ZERO
                .widen(range.re())
                .widen(range.im())
                .size()
                .add(Ball.ONE.scaleByPowerOfTwo(-BITS / 2), BITS)
                .midpoint());
      } catch (IndeterminateException | NotRealException undefined) {
        // The other points must do.
      }
    }
    return false;
  }

  private Outcome solved(List<Symbol> free) {
    double before = Double.POSITIVE_INFINITY;
    int stalls = 0;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Ball> residual = column(Optional.empty());
      Ball square = dot(residual, residual);
      if (square.magnitude() < -2 * SURE_BITS) {
        return Outcome.FITS;
      }
      stalls = Math.abs(square.log2() - before) < 1e-3 ? stalls + 1 : 0;
      if (stalls == 2 || free.isEmpty()) {
        return Outcome.MISSES;
      }
      before = square.log2();
      step(free, residual, square.scaleByPowerOfTwo(-DAMPING_BITS));
    }
    return Outcome.OPEN;
  }

  /** Solves (JᵀJ + damping)·step = −Jᵀ·residual, with each decimal in units of its reach. */
  private void step(List<Symbol> free, List<Ball> residual, Ball damping) {
    int n = free.size();
    List<List<Ball>> jacobian = free.stream().map(letter -> column(Optional.of(letter))).toList();
    BallEchelon normal =
        new BallEchelon(
            Matrix.of(
                new ComplexBalls(BITS),
                n,
                n + 1,
                (i, j) ->
                    Complex.of(
                        dot(jacobian.get(i), j < n ? jacobian.get(j) : residual)
                            .add(i.equals(j) ? damping : Ball.ZERO, BITS)
                            .midpoint())),
            n);
    List<Complex> change = normal.combination(n);
    for (int k = 0; k < change.size(); k++) {
      Symbol letter = free.get(normal.pivotColumns().get(k));
      values.put(
          letter,
          value(letter)
              .subtract(change.get(k).re().multiply(reach(letter), BITS), BITS)
              .midpoint());
    }
  }

  /** The real and imaginary part of each demand, or of its derivative by one decimal. */
  private List<Ball> column(Optional<Symbol> letter) {
    List<Ball> entries = new ArrayList<>();
    for (int i = 0; i < demands.size(); i++) {
      Complex entry =
          series(demands.get(i), values, letter)
              .coefficient(letter.isPresent() ? 1 : 0)
              .multiply(letter.map(this::reach).orElse(Ball.ONE), BITS)
              .divide(sizes.get(i), BITS);
      entries.add(entry.re());
      entries.add(entry.im());
    }
    return entries;
  }

  private Series series(Demand demand, Map<Symbol, Ball> numbers, Optional<Symbol> varied) {
    Map<Expr, Series> at = new HashMap<>();
    demand
        .point()
        .forEach((letter, value) -> at.put(letter, Series.constant(Complex.of(value, BITS))));
    numbers.forEach((letter, value) -> at.put(letter, Series.constant(Complex.of(value))));
    varied.ifPresent(letter -> at.put(letter, Series.variable(Complex.of(value(letter)))));
    return evaluator.at(at, varied.isPresent() ? 2 : 1, BITS, node -> false).of(demand.gap());
  }

  private static Ball dot(List<Ball> one, List<Ball> other) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> one.get(i).multiply(other.get(i), BITS))
        .reduce(Ball.ZERO, (a, b) -> a.add(b, BITS));
  }

  private Rounded decimal(Symbol letter) {
    return requireNonNull(decimals.get(letter));
  }

  private Ball value(Symbol letter) {
    return requireNonNull(values.get(letter));
  }

  private Ball reach(Symbol letter) {
    return Ball.of(decimal(letter).reach(), BITS).midpoint();
  }
}
