package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.StepControl.Local;
import dev.wronski.solve.value.StepControl.Step;
import dev.wronski.solve.value.continuation.Path;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;

/**
 * Taylor steps for y⁽ʳ⁾ = F(x, y, …, y⁽ʳ⁻¹⁾).
 *
 * <p>{@link StepControl} bounds the error of one step. How these errors grow is measured, not
 * bounded. A shadow solution is pushed after every step by 2²⁴ times its error, and its distance
 * from the solution is taken as the error of the result.
 *
 * <p>Where F switches with the unknown, as |y'| or sign y does, a step ends at the switch.
 */
final class TaylorSteps {
  private static final int ROUGH = 48;
  private static final int PUSH_BITS = 24;
  private static final int CLOSE_BITS = 12;

  private final StepControl control;
  private final int order;
  private final int precision;

  private final Random pushes = new Random(1715);

  /** The right side F, with the values that its switches have on the present step. */
  private Expr slope = Rational.ZERO;

  /** The same with its switches. */
  private Expr followed = Rational.ZERO;

  private List<Ball> jet;
  private List<Ball> shadow;

  TaylorSteps(Problem problem, List<Ball> jet, int precision, Budget budget) {
    this.control = new StepControl(problem, precision, budget);
    this.order = jet.size();
    this.precision = precision;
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
        throw new DeadEndException("the equation is not real at " + control.where(path));
      } catch (IndeterminateException unclear) {
        throw new UndecidedException("the equation is not analytic at " + control.where(path));
      }
    }
  }

  /** Replaces y, y', … by formulas in them, as an impulse does. */
  void jump(List<Expr> state) {
    TaylorExpansion atJet = control.expand(slope, Ball.ZERO, jet, precision).expansion();
    TaylorExpansion atShadow = control.expand(slope, Ball.ZERO, shadow, precision).expansion();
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

  private void step(Expr rightSide, List<Call> switches, Path path) {
    SwitchSetting setting =
        SwitchSetting.ahead(
            rightSide,
            switches,
            path.direction(),
            (f, g) -> course(f, g, path),
            () -> control.exactly(path));
    if (!setting.slope().equals(slope) && rightSide.equals(followed)) {
      delayShadow(setting, path);
    }
    followed = rightSide;
    slope = setting.slope();
    Local local = control.expand(slope, path.position(), jet, precision);
    List<TaylorSeries> series = local.series();
    List<TaylorSeries> borders =
        setting.borders().stream().map(border -> course(slope, border, path)).toList();
    Step step = control.choose(path, setting, local);
    Ball whole = path.ahead(step.reach());
    Ball length = whole.subtract(path.position(), precision);
    Optional<Ball> crossing = FirstZero.of(borders, control.terms(), length, precision);
    Ball h = crossing.orElse(length);
    List<TaylorSeries> shadowSeries =
        control.expand(slope, path.position(), shadow, precision).series();
    moveTo(
        i -> control.sum(series.get(i), step.remainders().get(i), h),
        i -> control.sum(shadowSeries.get(i), step.remainders().get(i), h));
    double overall = control.size(local, step.reach());
    for (int i = 0; i < order; i++) {
      if (shadow.get(i).subtract(jet.get(i), ROUGH).log2()
          > overall - i * step.reach() - CLOSE_BITS) {
        throw new UndecidedException(
            "errors grow too fast near " + control.where(path) + " for the limit on precision");
      }
    }
    path.moveTo(crossing.isEmpty() ? whole : path.position().add(h, 2 * precision).midpoint());
  }

  /** The series of a quantity along the solution for one right side, with its measured errors. */
  private TaylorSeries course(Expr rightSide, Expr quantity, Path path) {
    TaylorSeries own =
        control.expand(rightSide, path.position(), jet, precision).expansion().of(quantity);
    TaylorSeries other =
        control.expand(rightSide, path.position(), shadow, precision).expansion().of(quantity);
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
