package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.StepControl.Local;
import dev.wronski.solve.value.StepControl.Step;
import dev.wronski.solve.value.continuation.Path;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Taylor steps for a system state' = rates. The state of a scalar equation is y, y', ….
 *
 * <p>{@link StepControl} bounds the error of one step. How these errors grow is measured, not
 * bounded. A shadow solution is pushed after every step by 2²⁴ times its error, and its distance
 * from the solution is taken as the error of the result.
 *
 * <p>Where a rate switches with an unknown, as |y'| or sign y does, a step ends at the switch.
 */
final class TaylorSteps {
  private static final int ROUGH = 48;
  private static final int PUSH_BITS = 24;
  private static final int CLOSE_BITS = 12;

  private final GeneralProblem problem;
  private final StepControl control;

  private final int precision;

  private final Random pushes = new Random(1715);

  /** The rates, with the values that their switches have on the present step. */
  private List<Expr> rates = List.of();

  /** The same with their switches. */
  private List<Expr> followed = List.of();

  /** Whether the rates are linear, so that the shadow shows errors however far off it is. */
  private boolean isLinear;

  private List<Ball> jet;
  private List<Ball> shadow;

  TaylorSteps(GeneralProblem problem, List<Ball> jet, int precision, Budget budget) {
    this.problem = problem;
    this.control = new StepControl(problem, precision, budget);

    this.precision = precision;
    this.jet = jet.stream().map(Ball::midpoint).toList();
    this.shadow = jet.stream().map(this::pushed).toList();
  }

  /** The value of a formula in the variable and the state, where the steps have got to. */
  Ball value(Expr formula, Ball x) {
    return course(List.of(), formula, x).coefficient(0);
  }

  private Ball measured(Ball value, Ball onShadow) {
    return value.widen(onShadow.subtract(value, precision));
  }

  /** Goes along a path on which the state has these rates. */
  void follow(List<Expr> rightSides, Path path) {
    follow(rightSides, path, Optional.empty());
  }

  /** Likewise, and tells whether it stopped early, where a watched quantity changes its sign. */
  boolean follow(List<Expr> rightSides, Path path, Optional<Expr> watched) {
    List<Call> switches = SwitchSetting.switches(rightSides);
    isLinear = rightSides.stream().allMatch(rate -> StretchForms.isLinear(rate, problem));
    while (!path.isFinished()) {
      try {
        if (step(rightSides, switches, path, watched)) {
          return true;
        }
      } catch (NotRealException outside) {
        throw new DeadEndException("the equation is not real at " + control.where(path));
      } catch (IndeterminateException unclear) {
        throw new UndecidedException("the equation is not analytic at " + control.where(path));
      }
    }
    return false;
  }

  /** Replaces the state by formulas in it, as an impulse does. */
  void jump(List<Expr> state) {
    TaylorExpansion atJet = control.expand(List.of(), Ball.ZERO, jet, precision).expansion();
    TaylorExpansion atShadow = control.expand(List.of(), Ball.ZERO, shadow, precision).expansion();
    moveTo(
        i -> atJet.of(state.get(i)).coefficient(0), i -> atShadow.of(state.get(i)).coefficient(0));
  }

  private void moveTo(IntFunction<Ball> values, IntFunction<Ball> onShadow) {
    int size = jet.size();
    jet = new ArrayList<>();
    shadow = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Ball value = values.apply(i);
      jet.add(value.midpoint());
      shadow.add(pushed(onShadow.apply(i).widen(value.error())));
    }
  }

  private boolean step(
      List<Expr> rightSides, List<Call> switches, Path path, Optional<Expr> watched) {
    SwitchSetting setting =
        SwitchSetting.ahead(
            rightSides,
            switches,
            path.direction(),
            (f, g) -> course(f, g, path.position()),
            () -> control.exactly(path));
    if (!setting.rates().equals(rates) && rightSides.equals(followed)) {
      delayShadow(setting, path.position());
    }
    followed = rightSides;
    rates = setting.rates();
    Local local = control.expand(rates, path.position(), jet, precision);
    List<TaylorSeries> series = local.series();
    List<TaylorSeries> borders =
        setting.borders().stream().map(border -> course(rates, border, path.position())).toList();
    Step step = control.choose(path, setting, local);
    Ball whole = path.ahead(step.reach());
    Ball length = whole.subtract(path.position(), precision);
    Optional<Ball> border = FirstZero.of(borders, control.terms(), length, precision);
    Optional<Ball> event =
        watched.flatMap(
            quantity ->
                FirstZero.of(
                    List.of(course(rates, quantity, path.position())),
                    control.terms(),
                    border.orElse(length),
                    precision));
    Optional<Ball> crossing = event.or(() -> border);
    Ball h = crossing.orElse(length);
    List<TaylorSeries> shadowSeries =
        control.expand(rates, path.position(), shadow, precision).series();
    moveTo(
        i -> control.sum(series.get(i), step.remainders().get(i), h),
        i -> control.sum(shadowSeries.get(i), step.remainders().get(i), h));
    if (isLinear) {
      control.chargeLinearStep();
    } else if (hasStrayed(control.sizes(local, step.reach()))) {
      throw new UndecidedException(
          "errors grow too fast near " + control.where(path) + " for the limit on precision");
    }
    path.moveTo(crossing.isEmpty() ? whole : path.position().add(h, 2 * precision).midpoint());
    // A zero at the very end of a step is not inside it, and the next step would start past it.
    return event.isPresent()
        || watched
            .filter(
                quantity ->
                    value(quantity, path.position()).containsZero()
                        && !course(rates, quantity, path.position()).coefficient(1).containsZero())
            .isPresent();
  }

  /**
   * Whether the shadow is too far off to measure errors. A member that is nothing but rounding
   * beside the largest, as y - z is where y = z, has no scale of its own.
   */
  private boolean hasStrayed(double[] sizes) {
    double least = Arrays.stream(sizes).max().orElse(0) - precision / 2.0;
    return IntStream.range(0, sizes.length)
        .anyMatch(
            i ->
                shadow.get(i).subtract(jet.get(i), ROUGH).log2()
                    > Math.max(sizes[i], least) - CLOSE_BITS);
  }

  /** The series of a quantity along the solution for some rates, with its measured errors. */
  private TaylorSeries course(List<Expr> rightSides, Expr quantity, Ball x) {
    TaylorSeries own = control.expand(rightSides, x, jet, precision).expansion().of(quantity);
    TaylorSeries other = control.expand(rightSides, x, shadow, precision).expansion().of(quantity);
    return TaylorSeries.of(k -> measured(own.coefficient(k), other.coefficient(k)));
  }

  /**
   * The shadow would cross a border a little sooner or later, and keep the other rates meanwhile.
   */
  private void delayShadow(SwitchSetting setting, Ball x) {
    for (Expr border : setting.borders()) {
      TaylorSeries g = course(rates, border, x);
      if (g.coefficient(0).containsZero() && !g.coefficient(1).containsZero()) {
        Ball delay = g.coefficient(0).size().divide(g.coefficient(1).midpoint(), ROUGH);
        for (int i = 0; i < rates.size(); i++) {
          Ball change = value(rates.get(i).minus(setting.rates().get(i)), x).size();
          shadow.set(i, shadow.get(i).add(delay.multiply(change, ROUGH), precision).midpoint());
        }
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
