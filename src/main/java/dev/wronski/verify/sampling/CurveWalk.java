package dev.wronski.verify.sampling;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Follows one branch of a curve F(x, y) = 0 from a point on it. Each step is proved by the interval
 * Newton test on a box that holds the whole arc, so the walk cannot stray to another branch. It
 * comes to a halt before a vertical tangent, a crossing or a pole.
 */
public final class CurveWalk {
  private static final int PRECISION = Setting.PRECISION;
  private static final int MOST_STEPS = 400;
  private static final int MOST_HALVINGS = 12;
  private static final int MOST_FIRST_HALVINGS = 120;

  /** It is no round number, so that the steps land on none. */
  private static final Ball FIRST_STEP = Ball.exactly(0.0137);

  private final ImplicitFamily family;
  private final Evaluation letters;
  private final Point drawn;
  private final Position start;
  private final boolean bends;
  private final Map<Ball, Position> arrivals = new HashMap<>();

  /**
   * A point of the branch, with the length and the rise of the step that led there; zero at the
   * start.
   */
  private record Position(Ball x, Ball y, Ball step, Ball rise) {}

  private CurveWalk(ImplicitFamily family, Point drawn, Expr x, Function<Evaluation, Series> y) {
    this.family = family;
    this.drawn = drawn;
    this.letters = family.setting.at(drawn, 1, PRECISION, Reach.NOWHERE);
    this.start =
        new Position(
            letters.of(x).value().re(), y.apply(letters).value().re(), Ball.ZERO, Ball.ZERO);
    this.bends = family.typed().anyMatch(Family::mayBend);
  }

  /** Empty unless the point lies on the curve, and ∂F/∂y is not zero there. */
  public static Optional<CurveWalk> from(ImplicitFamily family, Point drawn, Expr x, Expr y) {
    return from(family, drawn, x, at -> at.of(y));
  }

  /** The same from a sampled point, whose height is approximate. */
  public static Optional<CurveWalk> from(ImplicitFamily family, Point point) {
    return from(family, point, family.setting.x, at -> family.series(at, family.y, 1));
  }

  private static Optional<CurveWalk> from(
      ImplicitFamily family, Point drawn, Expr x, Function<Evaluation, Series> y) {
    try {
      CurveWalk branch = new CurveWalk(family, drawn, x, y);
      Series f = branch.vertically(branch.start.x, branch.start.y);
      return f.value().containsZero() && !f.coefficient(1).containsZero()
          ? Optional.of(branch)
          : Optional.empty();
    } catch (NotRealException | IndeterminateException noValue) {
      return Optional.empty();
    }
  }

  /** The points of a walk to one side, which also halts before a singular point of the equation. */
  Stream<Point> towards(int side) {
    Setting setting = family.setting;
    List<Expr> guards =
        Stream.concat(
                Breakpoints.denominators(setting.problem.equations().get(0).difference()),
                Stream.of(family.leadingCoefficient()))
            .filter(guard -> guard.symbols().stream().allMatch(symbol -> symbol.primes() == 0))
            .filter(guard -> isNonzero(guard, start.x, start.y))
            .toList();
    return walk(Ball.of(side).scaleByPowerOfTwo(64), guards).skip(1).map(this::point);
  }

  /** The point at which a walk to this value of the variable arrives, or comes to a halt. */
  public Point nearest(Rational x) {
    return point(last(Ball.of(x, PRECISION)));
  }

  /** The height of the branch at this value of the variable, if the walk gets there. */
  public Optional<Ball> heightAt(Expr x) {
    Ball target = letters.of(x).value().re();
    return Optional.of(last(target)).filter(end -> end.x.equals(target)).map(Position::y);
  }

  /**
   * Whether the walk closes in on a point that it cannot reach, such as one with a vertical
   * tangent.
   */
  public boolean closesIn(Expr x, Expr y) {
    Position end = last(letters.of(x).value().re());
    return hasShrunk(x, start.x, end.x, 20) && hasShrunk(y, start.y, end.y, 4);
  }

  /**
   * Whether the walk halts well short of this value of the variable, with a slope without bound.
   */
  public boolean turnsVertical(Expr x) {
    Position end = last(letters.of(x).value().re());
    Ball run = end.x.subtract(start.x, PRECISION);
    return !end.step.isExactZero()
        && !hasShrunk(x, start.x, end.x, 20)
        && end.step.magnitude() + 28 < run.magnitude()
        && end.y.subtract(start.y, PRECISION).divide(run, PRECISION).magnitude() + 10
            < end.rise.divide(end.step, PRECISION).magnitude();
  }

  private boolean hasShrunk(Expr target, Ball first, Ball last, int bits) {
    Ball value = letters.of(target).value().re();
    return value.subtract(last, PRECISION).magnitude() + bits
        < value.subtract(first, PRECISION).magnitude();
  }

  private Position last(Ball target) {
    return arrivals.computeIfAbsent(
        target, key -> walk(key, List.of()).reduce((earlier, later) -> later).orElseThrow());
  }

  private Point point(Position position) {
    return drawn.with(family.setting.x, rational(position.x)).with(family.y, rational(position.y));
  }

  private static Rational rational(Ball value) {
    return value.containsZero()
        ? Rational.ZERO
        : Point.nearest(value, (int) Math.max(0, Math.min(1 << 16, PRECISION - value.magnitude())));
  }

  private Stream<Position> walk(Ball target, List<Expr> guards) {
    return Stream.iterate(
            Optional.of(start),
            Optional::isPresent,
            last -> next(last.orElseThrow(), target, guards))
        .limit(MOST_STEPS)
        .map(Optional::orElseThrow);
  }

  /** Tries twice the last step, and then ever shorter ones. */
  private Optional<Position> next(Position from, Ball target, List<Expr> guards) {
    Ball left = target.subtract(from.x, PRECISION);
    boolean first = from.step.isExactZero();
    if (from.x.equals(target)
        || (!first
            && from.step.magnitude() < from.x.subtract(start.x, PRECISION).magnitude() - 32)) {
      return Optional.empty();
    }
    if (bends
        && !first
        && from.step.magnitude() < from.x.subtract(start.x, PRECISION).magnitude() - 8) {
      Optional<Position> beyond = hop(from, left, guards);
      if (beyond.isPresent()) {
        return beyond;
      }
    }
    Ball step = first ? FIRST_STEP : from.step.scaleByPowerOfTwo(1);
    for (int i = 0; i < (first ? MOST_FIRST_HALVINGS : MOST_HALVINGS); i++) {
      Ball x =
          left.abs().subtract(step, PRECISION).certainSign() <= 0
              ? target
              : from.x.add(left.certainSign() < 0 ? step.negate() : step, PRECISION).midpoint();
      Optional<Ball> y = height(from, x, guards);
      if (y.isPresent()) {
        return Optional.of(new Position(x, y.get(), step, y.get().subtract(from.y, PRECISION)));
      }
      step = step.scaleByPowerOfTwo(first ? -2 : -1);
    }
    return Optional.empty();
  }

  /**
   * Hops over a corner of F, such as that of arcsin(sin x), around which there are no enclosures.
   * The curve must go on nearly level with where it was, and neither ∂F/∂y nor a guard may change
   * much.
   */
  private Optional<Position> hop(Position from, Ball left, List<Expr> guards) {
    Ball length = from.x.subtract(start.x, PRECISION).size().scaleByPowerOfTwo(-5);
    if (left.abs().subtract(length, PRECISION).certainSign() <= 0) {
      return Optional.empty();
    }
    Ball ahead = left.certainSign() < 0 ? length.negate() : length;
    Ball x = from.x.add(ahead, PRECISION).midpoint();
    Ball rise = from.rise.multiply(length.divide(from.step, PRECISION), PRECISION);
    try {
      Ball y = family.series(at(x, from.y.midpoint()), family.y, 1).value().re();
      // Where the last step's tangent leads, which shows a singular point in between.
      Ball straight = from.y.add(rise, PRECISION);
      Predicate<BiFunction<Ball, Ball, Complex>> isSteady =
          f ->
              areAlike(f.apply(from.x, from.y), f.apply(x, y))
                  && areAlike(f.apply(from.x, from.y), f.apply(x, straight));
      boolean isSmooth =
          y.subtract(from.y, PRECISION).magnitude()
                  < Math.max(rise.magnitude(), length.magnitude() - 32) + 4
              && isSteady.test((u, v) -> vertically(u, v).coefficient(1))
              && guards.stream()
                  .allMatch(guard -> isSteady.test((u, v) -> at(u, v).of(guard).value()));
      return isSmooth
          ? Optional.of(new Position(x, y, length, y.subtract(from.y, PRECISION)))
          : Optional.empty();
    } catch (NotRealException | IndeterminateException noCurve) {
      return Optional.empty();
    }
  }

  private static boolean areAlike(Complex a, Complex b) {
    return a.subtract(b, PRECISION).magnitude() + 2 < a.magnitude();
  }

  /**
   * The height at x, if a box is found in which each vertical line meets the curve exactly once.
   */
  private Optional<Ball> height(Position from, Ball x, List<Expr> guards) {
    Ball half = x.subtract(from.x, PRECISION).scaleByPowerOfTwo(-1);
    Ball across = from.x.add(half, PRECISION).widen(half);
    Ball middle = from.y.midpoint();
    try {
      Series f = vertically(across, middle);
      Ball radius =
          f.value()
              .divide(f.coefficient(1), PRECISION)
              .re()
              .size()
              .add(from.y.error(), PRECISION)
              .scaleByPowerOfTwo(1)
              .size();
      Ball up = middle.widen(radius);
      Ball shift = f.value().divide(vertically(across, up).coefficient(1), PRECISION).re();
      if (!isWithin(shift, radius)
          || !guards.stream().allMatch(guard -> isNonzero(guard, across, up))) {
        return Optional.empty();
      }
      return Optional.of(family.series(at(x, middle), family.y, 1).value().re())
          .filter(
              y ->
                  isWithin(
                      y.subtract(middle, PRECISION),
                      radius.add(y.error().scaleByPowerOfTwo(1), PRECISION)));
    } catch (NotRealException | IndeterminateException tooWide) {
      return Optional.empty();
    }
  }

  private static boolean isWithin(Ball value, Ball radius) {
    return !value.upperBound().exceeds(radius.lowerBound());
  }

  private boolean isNonzero(Expr guard, Ball x, Ball y) {
    try {
      return !at(x, y).of(guard).value().containsZero();
    } catch (NotRealException | IndeterminateException noValue) {
      return false;
    }
  }

  private Series vertically(Ball x, Ball y) {
    return family.vertically(at(x, y), Complex.of(y));
  }

  private Evaluation at(Ball x, Ball y) {
    return letters.with(
        Map.of(
            family.setting.x,
            Series.constant(Complex.of(x)),
            family.y,
            Series.constant(Complex.of(y))),
        1);
  }
}
