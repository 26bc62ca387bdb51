package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.Path;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/**
 * Taylor steps for y⁽ʳ⁾ = F(x, y, …, y⁽ʳ⁻¹⁾).
 *
 * <p>The error of one step is bounded: if the Taylor polynomial plus Lagrange's remainder, taken
 * over a box, stays in that box, then so does the solution. How these errors grow is measured, not
 * bounded. A shadow solution is pushed after every step by 2²⁴ times its error, and its distance
 * from the solution is taken as the error of the result.
 */
final class TaylorSteps {
  private static final int ROUGH = 48;
  private static final int PUSH_BITS = 24;
  private static final int CLOSE_BITS = 12;
  private static final int PATIENCE = 32;
  private static final int MOST_HALVINGS = 400;

  private final Problem problem;
  private final Expr slope;
  private final int order;
  private final int precision;
  private final int terms;
  private final Evaluator evaluator;
  private final Random pushes = new Random(1715);
  private Ball position;
  private List<Ball> jet;
  private List<Ball> shadow;
  private double lastReach = Double.POSITIVE_INFINITY;

  /** A step's reach, and for each derivative its remainder's coefficient. */
  private record Step(double reach, List<Ball> remainders) {}

  TaylorSteps(
      Problem problem, Expr slope, Ball start, List<Ball> jet, int precision, Budget budget) {
    this.problem = problem;
    this.slope = slope;
    this.order = jet.size();
    this.precision = precision;
    this.terms = precision / 3 + order;
    this.evaluator = new Evaluator(budget);
    this.position = start;
    this.jet = jet.stream().map(Ball::midpoint).toList();
    this.shadow = jet.stream().map(this::pushed).toList();
  }

  /** Moves on to a point, and gives the solution's value there. */
  Ball advanceTo(Ball target) {
    Path path = new Path(position, target);
    while (!path.isFinished()) {
      try {
        step(path);
      } catch (NotRealException outside) {
        throw new DeadEndException("the equation is not real at " + where(path));
      } catch (IndeterminateException unclear) {
        throw new UndecidedException("the equation is not analytic at " + where(path));
      }
    }
    position = target;
    return jet.get(0).widen(shadow.get(0).subtract(jet.get(0), precision));
  }

  private String where(Path path) {
    return problem.variable() + " = " + path.place(lastReach);
  }

  private void step(Path path) {
    List<TaylorSeries> series = expand(path.position(), jet, precision);
    Step step = choose(path, series);
    Ball next = path.ahead(step.reach);
    Ball h = next.subtract(path.position(), precision);
    List<TaylorSeries> shadowSeries = expand(path.position(), shadow, precision);
    double overall = size(series, step.reach);
    jet = new ArrayList<>();
    shadow = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      Ball value = sum(series.get(i), step.remainders.get(i), h);
      Ball other = sum(shadowSeries.get(i), step.remainders.get(i), h);
      jet.add(value.midpoint());
      shadow.add(pushed(other.widen(value.error())));
      double distance = shadow.get(i).subtract(jet.get(i), ROUGH).log2();
      if (distance > overall - i * step.reach - CLOSE_BITS) {
        throw new UndecidedException(
            "errors grow too fast near " + where(path) + " for the limit on precision");
      }
    }
    path.moveTo(next);
  }

  /** The series of y, y', … through a point, each the integral of the next. */
  private List<TaylorSeries> expand(Ball x, List<Ball> start, int bits) {
    List<TaylorSeries> series = new ArrayList<>();
    Map<Symbol, TaylorSeries> symbols = new HashMap<>();
    symbols.put(problem.variable(), TaylorSeries.variable(x));
    for (int i = 0; i < order; i++) {
      int next = i + 1;
      Ball value = start.get(i);
      series.add(
          TaylorSeries.of(
              k -> k == 0 ? value : series.get(next).coefficient(k - 1).divide(Ball.of(k), bits)));
      symbols.put(problem.unknown().withPrimes(i), series.get(i));
    }
    series.add(new TaylorExpansion(symbols, evaluator, bits).of(slope));
    return series;
  }

  private Step choose(Path path, List<TaylorSeries> series) {
    double reach = Math.min(Math.min(path.remaining(), lastReach + 1), estimate(series));
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++, reach--) {
      if (reach < path.remaining() && path.stalls(reach, PATIENCE)) {
        break;
      }
      Optional<Step> step = verified(path, series, reach);
      if (step.isPresent()) {
        lastReach = step.get().reach < path.remaining() ? step.get().reach : lastReach;
        return step.get();
      }
    }
    throw new DeadEndException(
        (jet.get(0).magnitude() > PATIENCE / 4
                ? "the solution blows up at or very near "
                : "the solution or a derivative of it is singular at or very near ")
            + where(path));
  }

  /** The reach at which the last terms are negligible beside some early one. */
  private double estimate(List<TaylorSeries> series) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = terms - 1; k <= terms; k++) {
      Ball last = series.get(0).coefficient(k);
      double longest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < terms / 2 && !last.isExactZero(); j++) {
        double early = series.get(0).coefficient(j).log2();
        longest = Math.max(longest, (early - precision - last.log2()) / (k - j));
      }
      reach = Double.isFinite(longest) ? Math.min(reach, longest) : reach;
    }
    return reach;
  }

  /** The binary logarithm of the largest term, in the units of y; tiny if all terms vanish. */
  private double size(List<TaylorSeries> series, double reach) {
    double size = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < order; i++) {
      for (int k = 0; k < terms; k++) {
        size = Math.max(size, series.get(i).coefficient(k).log2() + (k + i) * reach);
      }
    }
    return Double.isFinite(size) ? size : -precision;
  }

  /** A step of nearly this reach whose remainders are negligible, if there is one. */
  private Optional<Step> verified(Path path, List<TaylorSeries> series, double reach) {
    if (series.get(order).coefficient(terms).isExactZero()) {
      // An equilibrium or a polynomial needs no room for error, and then stays exact.
      Optional<List<Ball>> exact = remainders(path, series, reach, Double.NEGATIVE_INFINITY);
      if (exact.isPresent() && exact.get().stream().allMatch(Ball::isExactZero)) {
        return Optional.of(new Step(reach, exact.get()));
      }
    }
    double room = size(series, reach) - precision;
    Optional<List<Ball>> remainders = remainders(path, series, reach, room + 1);
    if (remainders.isEmpty()) {
      return Optional.empty();
    }
    double excess = 0;
    for (int i = 0; i < order; i++) {
      excess = Math.max(excess, remainders.get().get(i).log2() + (terms + i) * reach - room);
    }
    return excess > 2 * terms
        ? Optional.empty()
        : Optional.of(new Step(reach - excess / terms, remainders.get()));
  }

  /** The first coefficients left out, over the range of the polynomials widened by 2^room. */
  private Optional<List<Ball>> remainders(
      Path path, List<TaylorSeries> series, double reach, double room) {
    Ball stretch = path.stretch(reach);
    Ball steps = stretch.subtract(path.position(), ROUGH);
    int bits = ROUGH + 2 * (int) Math.max(0, stretch.log2() - reach);
    List<Ball> box = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      Ball range = sum(series.get(i), Ball.ZERO, steps);
      long slack = (long) Math.ceil(room - i * reach);
      box.add(Double.isFinite(room) ? range.widen(Ball.ONE.scaleByPowerOfTwo(slack)) : range);
    }
    try {
      List<TaylorSeries> overBox = expand(stretch, box, Math.max(bits, precision / 8));
      return Optional.of(overBox.stream().limit(order).map(y -> y.coefficient(terms)).toList());
    } catch (IndeterminateException | NotRealException tooWide) {
      return Optional.empty();
    }
  }

  private Ball sum(TaylorSeries series, Ball remainder, Ball h) {
    Ball sum = remainder;
    for (int k = terms - 1; k >= 0; k--) {
      sum = sum.multiply(h, precision).add(series.coefficient(k), precision);
    }
    return sum;
  }

  private Ball pushed(Ball value) {
    if (value.isExact()) {
      return value;
    }
    Ball error = value.widen(value.scaleByPowerOfTwo(-precision)).error();
    double factor = (1 + pushes.nextDouble()) * (pushes.nextBoolean() ? 1 : -1);
    Ball push = error.multiply(Ball.exactly(factor), ROUGH).scaleByPowerOfTwo(PUSH_BITS);
    return value.midpoint().add(push, precision).midpoint();
  }
}
