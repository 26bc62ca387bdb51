package dev.wronski.solve.value;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.solve.value.continuation.Chain;
import dev.wronski.solve.value.continuation.Leg;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the factor w/a₂ of the eigenvalue tells about a Sturm-Liouville problem between its ends.
 */
record Weight(Chain along, Symbol lambda, Ball left, Ball right) {
  private static final int PRECISION = 128;
  private static final int MOST_INTERVALS = 2000;
  private static final int DEEPEST_HALVING = 22;
  private static final Ball UNROUND = Ball.of(Rational.of(40, 97), PRECISION);

  /**
   * The one sign of the weight, point masses included. Zeros can be counted across an impulse if it
   * keeps y, and takes y' to αy' + βy with α &gt; 0.
   */
  int orientation(List<List<List<Expr>>> jumps) {
    Set<Integer> signs = new HashSet<>();
    along.legs(left, right).forEach(leg -> signs.addAll(signs(leg)));
    for (List<List<Expr>> jump : jumps) {
      Expr alpha = jump.get(1).get(1);
      if (!jump.get(0).get(0).equals(Rational.ONE)
          || !jump.get(0).get(1).isZero()
          || alpha.has(lambda)
          || along.number(alpha).certainSign() <= 0) {
        throw new UnsuitableException(
            "At each junction the eigenfunctions must be continuous, and p in (p y')' must keep its"
                + " sign.");
      }
      signs.add(-along.number(jump.get(1).get(0).derivative(lambda)).certainSign());
    }
    signs.remove(0);
    if (signs.size() != 1) {
      throw new UnsuitableException(
          "The factor of the eigenvalue and that of the second derivative must each keep one sign"
              + " between the ends.");
    }
    return signs.iterator().next();
  }

  /** Halves the stretch wherever an enclosure of the weight leaves its sign open. */
  private Set<Integer> signs(Leg leg) {
    List<Expr> a = along.on(leg).operator().functions();
    Expr weight = a.get(0).derivative(lambda).times(a.get(2));
    Ball half = leg.to().subtract(leg.from(), PRECISION).scaleByPowerOfTwo(-1);
    Deque<Ball> undecided = new ArrayDeque<>();
    undecided.add(leg.from().add(half, PRECISION).widen(half));
    Set<Integer> signs = new HashSet<>();
    for (int k = 0; k < MOST_INTERVALS && !undecided.isEmpty() && !weight.isZero(); k++) {
      Ball interval = undecided.remove();
      Ball quarter = interval.error().scaleByPowerOfTwo(-1);
      Ball middle = interval.midpoint();
      int sign = signAt(leg, weight, interval);
      signs.add(sign == 0 ? signAt(leg, weight, middle) : sign);
      if (sign == 0 && quarter.magnitude() > half.magnitude() - DEEPEST_HALVING) {
        undecided.add(middle.subtract(quarter, PRECISION).widen(quarter));
        undecided.add(middle.add(quarter, PRECISION).widen(quarter));
      }
    }
    return signs;
  }

  private int signAt(Leg leg, Expr function, Ball point) {
    try {
      return along.on(leg).valueAt(function, point, PRECISION).certainSign();
    } catch (IndeterminateException | NotRealException singular) {
      return 0;
    }
  }

  /** The binary logarithm of a λ that makes about one oscillation, but at most 0. */
  long scale() {
    return along.legs(left, right).stream().mapToLong(this::scale).min().orElseThrow();
  }

  private long scale(Leg leg) {
    List<Expr> a = along.on(leg).operator().functions();
    Ball length = leg.to().subtract(leg.from(), PRECISION);
    Ball point = leg.from().add(length.multiply(UNROUND, PRECISION), PRECISION);
    try {
      Ball turn =
          along
              .on(leg)
              .valueAt(a.get(0).derivative(lambda).over(a.get(2)), point, PRECISION)
              .multiply(length.multiply(length, PRECISION), PRECISION);
      return turn.containsZero() ? 0 : Math.min(0, -turn.magnitude());
    } catch (IndeterminateException singular) {
      return 0;
    }
  }
}
