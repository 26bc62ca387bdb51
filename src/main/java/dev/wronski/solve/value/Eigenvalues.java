package dev.wronski.solve.value;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.Digits.Enclosure;
import dev.wronski.solve.value.Shooting.Shot;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Sturm-Liouville eigenvalues by index. The k-th is kept between a number with at most k
 * eigenvalues below it and one with more, so its index is never in doubt, however close its
 * neighbours are. Bisection isolates it, and the secant method then closes in.
 */
public final class Eigenvalues {
  private static final int GUARD_BITS = 24;
  private static final int ROUGH = 64;
  private static final int MOST_EXTRA_BITS = 4096;
  private static final int MOST_WIDENINGS = 400;

  /** Trials avoid round numbers, which are often eigenvalues and then have no certain count. */
  private static final Ball UNROUND = Ball.exactly(0.7357588823428847);

  private final SturmLiouville problem;
  private final int index;
  private final Budget budget;
  private Trial low;
  private Trial high;
  private Trial latest;
  private Trial previous;
  private int extraBits;

  /** A shot at λ times the problem's orientation. */
  private record Trial(Ball at, Shot shot) {
    Ball value() {
      return shot.mismatch().midpoint();
    }
  }

  /** The eigenvalue with this index, counted from 0 and with multiplicity. */
  public static Approximation of(Problem problem, int index, int digits) {
    Approximation result = of(problem, index, digits, new Budget(Digits.WORK));
    if (problem.assumptions().isEmpty() || !(result instanceof Approximation.Found)) {
      return result;
    }
    Approximation first = index == 0 ? result : of(problem, 0, digits, new Budget(Digits.WORK));
    return isAllowed(problem, first) && isAllowed(problem, result)
        ? result
        : new Approximation.NotApplicable(
            "The index counts all the eigenvalues, but the assumption may rule out some of them."
                + " Leave the assumption out, and choose the eigenvalue by its index.");
  }

  /**
   * How many eigenvalues come before a number that is none, in the order of their indices and with
   * multiplicity. Empty unless this is a Sturm-Liouville problem whose zeros can be counted.
   */
  @Internal
  public static OptionalInt countBefore(Problem problem, Rational bound) {
    Budget budget = new Budget(Digits.WORK);
    for (int precision = ROUGH; precision <= MOST_EXTRA_BITS; precision *= 4) {
      try {
        SturmLiouville form = SturmLiouville.of(problem, budget);
        return OptionalInt.of(form.shot(Ball.of(bound, precision), precision, budget).below());
      } catch (UndecidedException | IndeterminateException needsMore) {
        // A higher precision may settle the signs.
      } catch (UnsuitableException | DeadEndException | NotRealException | UndefinedException no) {
        break;
      }
    }
    return OptionalInt.empty();
  }

  /** Whether the assumptions hold for an eigenvalue, to either side of its last digit. */
  private static boolean isAllowed(Problem problem, Approximation eigenvalue) {
    if (!(eigenvalue instanceof Approximation.Found found)) {
      return false;
    }
    Symbol lambda = problem.parameters().iterator().next();
    BigDecimal value = new BigDecimal(found.decimal());
    BigDecimal doubt = value.signum() == 0 ? value : value.ulp();
    return Stream.of(value.subtract(doubt), value, value.add(doubt))
        .map(Rational::of)
        .flatMap(
            number ->
                problem.assumptions().stream()
                    .map(
                        each ->
                            new Sentence.Formula(
                                each.sides().stream()
                                    .map(side -> side.canonical().substitute(lambda, number))
                                    .toList(),
                                each.relation())))
        .noneMatch(Inequalities::isFalse);
  }

  static Approximation of(Problem problem, int index, int digits, Budget budget) {
    if (index < 0 || index > Approximation.HIGHEST_INDEX) {
      return new Approximation.NotApplicable(
          "The index must be from 0 to " + Approximation.HIGHEST_INDEX + ".");
    }
    return Digits.reported(
        digits,
        "eigenvalue",
        () -> {
          Eigenvalues search = new Eigenvalues(SturmLiouville.of(problem, budget), index, budget);
          // Halving a bracket costs a shot for each bit, so zero is never followed far.
          return Digits.of(digits, 200, search::enclosure, () -> false);
        });
  }

  /** Walks outwards in growing steps until the eigenvalue is bracketed. */
  private Eigenvalues(SturmLiouville problem, int index, Budget budget) {
    this.problem = problem;
    this.index = index;
    this.budget = budget;
    latest = trial(UNROUND.scaleByPowerOfTwo(problem.scale()), 0);
    previous = latest;
    boolean upwards = isBelow(latest);
    Ball step = Ball.of(upwards ? 4 : -4).scaleByPowerOfTwo(problem.scale());
    for (int k = 0; isBelow(latest) == upwards; k++) {
      if (k == MOST_WIDENINGS) {
        throw new UndecidedException("the eigenvalue is too large to be bracketed");
      }
      previous = latest;
      latest = trial(latest.at.add(step, ROUGH).midpoint(), 0);
      step = step.multiply(Ball.of(4), ROUGH);
    }
    low = upwards ? previous : latest;
    high = upwards ? latest : previous;
  }

  private boolean isBelow(Trial trial) {
    return trial.shot.below() <= index;
  }

  private boolean isIsolated() {
    return high.shot.below() - low.shot.below() == 1;
  }

  private Enclosure enclosure(int bits) {
    boolean zero = index == 0 && problem.admitsConstants();
    Ball bracket = zero ? Ball.ZERO : narrowed(bits - GUARD_BITS / 2);
    if (!zero && bracket.containsZero() && isIsolated() && vanishesAtZero()) {
      bracket = Ball.ZERO;
    }
    return new Enclosure(
        problem.orientation() > 0 ? bracket : bracket.negate(), problem.operators().evidence());
  }

  private boolean vanishesAtZero() {
    try {
      return shot(Ball.ZERO, ROUGH).mismatch().isExactZero();
    } catch (UndecidedException | IndeterminateException inexact) {
      return false;
    }
  }

  /**
   * Secant steps, with Brent's safeguard that each is less than half of the one before the last.
   * Otherwise the bracket is halved, and Ridders's step follows.
   */
  private Ball narrowed(int bits) {
    int precision = bits + ROUGH;
    double lastStep = Double.POSITIVE_INFINITY;
    double stepBefore = lastStep;
    Optional<Ball> ridders = Optional.empty();
    while (true) {
      Ball half = high.at.subtract(low.at, precision).scaleByPowerOfTwo(-1);
      Ball middle = low.at.add(half, precision);
      long scale = Math.max(problem.scale(), middle.magnitude());
      if (half.magnitude() <= scale - bits) {
        return middle.widen(half);
      }
      // Each guess is passed by a margin, so that the bracket closes from both sides.
      Ball margin =
          (isBelow(latest) ? UNROUND : UNROUND.negate()).scaleByPowerOfTwo(scale - bits - 2);
      double longest = stepBefore - 1;
      Optional<Ball> guess =
          ridders
              .or(() -> secant(precision).filter(zero -> distance(zero) < longest))
              .map(zero -> zero.add(margin, precision).midpoint())
              .filter(zero -> isIsolated() && isInside(zero));
      Ball offset = half.multiply(UNROUND, precision).scaleByPowerOfTwo(-12);
      Ball next = guess.orElse(middle.add(offset, precision).midpoint());
      stepBefore = lastStep;
      lastStep = distance(next);
      // The step after this one may have nearly three times as many correct bits.
      int known = (int) Math.max(0, (double) scale - lastStep);
      previous = latest;
      latest = trial(next, isIsolated() ? Math.min(bits, 3 * known) : known);
      ridders = guess.isEmpty() && isIsolated() ? ridders(half, precision) : Optional.empty();
      low = isBelow(latest) ? latest : low;
      high = isBelow(latest) ? high : latest;
    }
  }

  private double distance(Ball next) {
    return next.subtract(latest.at, ROUGH).log2();
  }

  private boolean isInside(Ball next) {
    return next.subtract(low.at, ROUGH).certainSign() > 0
        && high.at.subtract(next, ROUGH).certainSign() > 0;
  }

  /** The secant's zero, unless the mismatch grew, as it does where it is far from linear. */
  private Optional<Ball> secant(int precision) {
    Ball value = latest.value();
    Ball rise = value.subtract(previous.value(), precision);
    if (rise.containsZero() || value.log2() > previous.value().log2()) {
      return Optional.empty();
    }
    Ball run = latest.at.subtract(previous.at, precision);
    return Optional.of(
        latest.at.subtract(value.multiply(run, precision).divide(rise, precision), precision));
  }

  /**
   * The zero of a line times an exponential through the bracket's ends and its middle, the latest
   * trial. Past a potential barrier the mismatch has just that shape.
   */
  private Optional<Ball> ridders(Ball half, int precision) {
    Ball value = latest.value().abs();
    Ball square =
        value
            .multiply(value, precision)
            .subtract(low.value().multiply(high.value(), precision), precision);
    if (square.certainSign() <= 0) {
      return Optional.empty();
    }
    Ball step = half.multiply(value, precision).divide(square.sqrt(precision), precision);
    return Optional.of(latest.at.add(isBelow(latest) ? step : step.negate(), precision));
  }

  /** Raises the precision until the signs that the count rests on are certain. */
  private Trial trial(Ball at, int bits) {
    while (true) {
      try {
        return new Trial(at, shot(at, bits + GUARD_BITS + extraBits));
      } catch (UndecidedException | IndeterminateException unclear) {
        if (extraBits > MOST_EXTRA_BITS) {
          throw unclear;
        }
        extraBits += extraBits / 2 + GUARD_BITS;
      }
    }
  }

  private Shot shot(Ball at, int precision) {
    return problem.shot(problem.orientation() > 0 ? at : at.negate(), precision, budget);
  }
}
