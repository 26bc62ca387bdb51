package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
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
import java.util.function.IntFunction;

/**
 * Taylor steps for y⁽ʳ⁾ = F(x, y, …, y⁽ʳ⁻¹⁾).
 *
 * <p>The error of one step is bounded: if the Taylor polynomial plus Lagrange's remainder, taken
 * over a box, stays in that box, then so does the solution. How these errors grow is measured, not
 * bounded. A shadow solution is pushed after every step by 2²⁴ times its error, and its distance
 * from the solution is taken as the error of the result.
 *
 * <p>Where F switches with the unknown, as |y'| or sign y does, a step ends at the switch.
 */
final class TaylorSteps {
  private static final int ROUGH = 48;
  private static final int PUSH_BITS = 24;
  private static final int CLOSE_BITS = 12;
  private static final int PATIENCE = 32;
  private static final int MOST_HALVINGS = 400;

  private final Problem problem;

  private final int order;
  private final int precision;
  private final int terms;
  private final Evaluator evaluator;
  private final Random pushes = new Random(1715);

  /** The right side F, with the values that its switches have on the present step. */
  private Expr slope = Rational.ZERO;

  private Expr followed = Rational.ZERO;
  private List<Ball> jet;
  private List<Ball> shadow;
  private double lastReach = Double.POSITIVE_INFINITY;

  /** A step's reach, and for each derivative its remainder's coefficient. */
  private record Step(double reach, List<Ball> remainders) {}

  /** The series of y, y', … and F through a point, and the expansion of any formula in them. */
  private record Local(List<TaylorSeries> series, TaylorExpansion expansion) {}

  TaylorSteps(Problem problem, List<Ball> jet, int precision, Budget budget) {
    this.problem = problem;

    this.order = jet.size();
    this.precision = precision;
    this.terms = precision / 3 + order;
    this.evaluator = new Evaluator(budget);

    this.jet = jet.stream().map(Ball::midpoint).toList();
    this.shadow = jet.stream().map(this::pushed).toList();
  }

  /** The solution's value where the steps have got to. */
  Ball value() {
    return measured(jet.get(0), shadow.get(0));
  }

  private Ball measured(Ball value, Ball onShadow) {
    return value.widen(onShadow.subtract(value, precision));
  }

  /** Goes along a path on which the equation has this right side. */
  void follow(Expr rightSide, Path path) {
    List<Call> switches = SwitchSetting.switches(rightSide);
    while (!path.isFinished()) {
      try {
        step(rightSide, switches, path);
      } catch (NotRealException outside) {
        throw new DeadEndException("the equation is not real at " + where(path));
      } catch (IndeterminateException unclear) {
        throw new UndecidedException("the equation is not analytic at " + where(path));
      }
    }
  }

  /** Replaces y, y', … by formulas in them, as an impulse does. */
  void jump(List<Expr> state) {
    TaylorExpansion atJet = expand(Ball.ZERO, jet, precision).expansion;
    TaylorExpansion atShadow = expand(Ball.ZERO, shadow, precision).expansion;
    moveTo(
        i -> atJet.of(state.get(i)).coefficient(0), i -> atShadow.of(state.get(i)).coefficient(0));
  }

  private void moveTo(IntFunction<Ball> values, IntFunction<Ball> onShadow) {
    jet = new ArrayList<>();
    shadow = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      Ball value = values.apply(i);
      jet.add(value.midpoint());
      shadow.add(pushed(onShadow.apply(i).widen(value.error())));
    }
  }

  private String where(Path path) {
    return problem.variable() + " = " + path.place(lastReach);
  }

  private void step(Expr rightSide, List<Call> switches, Path path) {
    SwitchSetting setting =
        SwitchSetting.ahead(
            rightSide,
            switches,
            path.direction(),
            (f, g) -> course(f, g, path),
            () -> problem.variable() + " = " + path.position().toDecimal(6));
    if (!setting.slope().equals(slope) && rightSide.equals(followed)) {
      delayShadow(setting, path);
    }
    followed = rightSide;
    slope = setting.slope();
    Local local = expand(path.position(), jet, precision);
    List<TaylorSeries> series = local.series;
    List<TaylorSeries> borders =
        setting.borders().stream().map(border -> course(slope, border, path)).toList();
    Step step = choose(path, series, borders);
    Ball whole = path.ahead(step.reach);
    Ball length = whole.subtract(path.position(), precision);
    Optional<Ball> crossing = FirstZero.of(borders, terms, length, precision);
    Ball h = crossing.orElse(length);
    List<TaylorSeries> shadowSeries = expand(path.position(), shadow, precision).series;
    moveTo(
        i -> sum(series.get(i), step.remainders.get(i), h),
        i -> sum(shadowSeries.get(i), step.remainders.get(i), h));
    double overall = size(series, step.reach);
    for (int i = 0; i < order; i++) {
      if (shadow.get(i).subtract(jet.get(i), ROUGH).log2()
          > overall - i * step.reach - CLOSE_BITS) {
        throw new UndecidedException(
            "errors grow too fast near " + where(path) + " for the limit on precision");
      }
    }
    path.moveTo(crossing.isEmpty() ? whole : path.position().add(h, 2 * precision).midpoint());
  }

  /** The series of a quantity along the solution for one right side, with its measured errors. */
  private TaylorSeries course(Expr rightSide, Expr quantity, Path path) {
    TaylorSeries own = expand(rightSide, path.position(), jet, precision).expansion.of(quantity);
    TaylorSeries other =
        expand(rightSide, path.position(), shadow, precision).expansion.of(quantity);
    return TaylorSeries.of(k -> measured(own.coefficient(k), other.coefficient(k)));
  }

  /**
   * The shadow would cross a border a little sooner or later, and keep the other slope meanwhile.
   */
  private void delayShadow(SwitchSetting setting, Path path) {
    Ball change = course(slope, slope.minus(setting.slope()), path).coefficient(0).size();
    for (Expr border : setting.borders()) {
      TaylorSeries g = course(slope, border, path);
      if (g.coefficient(0).containsZero() && !g.coefficient(1).containsZero()) {
        Ball delay = g.coefficient(0).size().divide(g.coefficient(1).midpoint(), ROUGH);
        shadow.set(
            order - 1,
            shadow.get(order - 1).add(delay.multiply(change, ROUGH), precision).midpoint());
      }
    }
  }

  private Local expand(Ball x, List<Ball> start, int bits) {
    return expand(slope, x, start, bits);
  }

  /** The series of y, y', … through a point, each the integral of the next. */
  private Local expand(Expr rightSide, Ball x, List<Ball> start, int bits) {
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
    TaylorExpansion expansion = new TaylorExpansion(symbols, evaluator, bits);
    series.add(expansion.of(rightSide));
    return new Local(series, expansion);
  }

  private Step choose(Path path, List<TaylorSeries> series, List<TaylorSeries> borders) {
    double reach = Math.min(Math.min(path.remaining(), lastReach + 1), estimate(series.get(0)));
    reach = borders.stream().mapToDouble(this::estimate).reduce(reach, Math::min);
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
  private double estimate(TaylorSeries series) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = terms - 1; k <= terms; k++) {
      Ball last = series.coefficient(k);
      double longest = Double.NEGATIVE_INFINITY;
      for (int j = 0; j < terms / 2 && !last.isExactZero(); j++) {
        double early = series.coefficient(j).log2();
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
      List<TaylorSeries> overBox = expand(stretch, box, Math.max(bits, precision / 8)).series;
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
