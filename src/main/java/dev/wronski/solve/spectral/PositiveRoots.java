package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COSH;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.SINH;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.Series;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * The positive zeros of a function of one letter, enclosed in ascending order with none passed
 * over. The line is covered by intervals on each of which Taylor's theorem shows that the function
 * has no zero or is monotone, so a double zero is a dead end.
 */
final class PositiveRoots {
  private static final long STEPS = 40_000_000;
  private static final int PRECISION = 128;
  private static final int MOST_HALVINGS = 60;
  private static final int HIGHEST_ORDER_AT_ZERO = 14;
  private static final int BISECTIONS = 12;

  /** Ends of intervals avoid round numbers, which are often zeros. */
  private static final Ball UNROUND = Ball.exactly(0.7357588823428847);

  private final Expr function;
  private final Symbol letter;
  private final int bits;
  private final Evaluator evaluator = new Evaluator(new Budget(STEPS));

  /** The roots will have so many correct bits. */
  PositiveRoots(Expr function, Symbol letter, int bits) {
    this.function = function;
    this.letter = letter;
    this.bits = bits;
  }

  /**
   * Whether the search is rigorous next to 0 and towards ∞ as well. Otherwise, as for Bessel
   * functions, it starts at a small number, and something else must show that no root was lost.
   */
  static boolean isElementary(Expr function, Symbol letter) {
    return !function.anyMatch(
        node ->
            node.has(letter)
                && (Forms.isRoot(node)
                    || (Forms.isDivisor(node) && node.base().has(letter))
                    || (node instanceof Call
                        && Stream.of(SIN, COS, SINH, COSH, EXP).noneMatch(node::is))));
  }

  /** The first so many roots, as far as they lie below a bound. */
  List<Ball> first(int count, Optional<Ball> bound) {
    List<Ball> roots = new ArrayList<>();
    Ball from = start();
    Ball width = from;
    int halvings = 0;
    while (roots.size() < count && !isBeyond(from, bound)) {
      Ball to = from.add(width, PRECISION).midpoint();
      OptionalInt zeros = zerosBetween(from, to);
      if (zeros.isPresent()) {
        if (zeros.getAsInt() > 0) {
          roots.add(refined(from, to));
        }
        from = to;
        halvings = 0;
      } else if (++halvings > MOST_HALVINGS
          || width.magnitude() < from.magnitude() - MOST_HALVINGS) {
        throw new DeadEndException(
            "two roots of the eigenvalues' equation could not be told apart");
      }
      width = width.scaleByPowerOfTwo(zeros.isPresent() ? 1 : -1);
    }
    return roots;
  }

  private static boolean isBeyond(Ball place, Optional<Ball> bound) {
    return bound.filter(end -> place.subtract(end, PRECISION).certainSign() > 0).isPresent();
  }

  /**
   * A number up to which there is no positive root. If the first m derivatives vanish at 0 and the
   * next has no zero up to that number, neither has the function.
   */
  private Ball start() {
    if (!isElementary(function, letter)) {
      return UNROUND.scaleByPowerOfTwo(-8);
    }
    int order = 0;
    for (Expr derivative = function;
        order < HIGHEST_ORDER_AT_ZERO && NormalForm.provesZero(derivative.substitute(letter, ZERO));
        derivative = Expansion.of(derivative.derivative(letter))) {
      order++;
    }
    for (int k = 0; k < MOST_HALVINGS; k++) {
      Ball half = UNROUND.scaleByPowerOfTwo(-k);
      if (!taylor(half.widen(half), order + 1, PRECISION).coefficient(order).containsZero()) {
        return half.scaleByPowerOfTwo(1);
      }
    }
    throw new DeadEndException(
        "the roots of the eigenvalues' equation next to 0 could not be counted");
  }

  /** 0 or 1; empty if the interval is too wide to tell. */
  private OptionalInt zerosBetween(Ball from, Ball to) {
    Ball radius = to.subtract(from, PRECISION).scaleByPowerOfTwo(-1);
    Ball middle = from.add(radius, PRECISION);
    try {
      Series centre = taylor(middle, 2, PRECISION);
      Ball bend =
          taylor(middle.widen(radius), 3, PRECISION)
              .coefficient(2)
              .re()
              .multiply(radius, PRECISION);
      Ball slope = centre.coefficient(1).re();
      if (!centre
          .value()
          .re()
          .widen(slope.widen(bend).multiply(radius, PRECISION))
          .containsZero()) {
        return OptionalInt.of(0);
      }
      int product =
          slope.widen(bend.scaleByPowerOfTwo(1)).containsZero() ? 0 : sign(from) * sign(to);
      return product == 0 ? OptionalInt.empty() : OptionalInt.of(product < 0 ? 1 : 0);
    } catch (IndeterminateException | NotRealException tooWide) {
      return OptionalInt.empty();
    }
  }

  /** The one root between two numbers, by bisection and then by Newton's method on intervals. */
  Ball refined(Ball from, Ball to) {
    // Where the function is huge, the eigenfunction's terms cancel as many bits.
    int wanted = bits + 2 * (int) Math.max(0, taylor(to, 2, PRECISION).coefficient(1).magnitude());
    int precision = wanted + PRECISION;
    int first = sign(from);
    Ball low = from;
    Ball half = to.subtract(from, precision).scaleByPowerOfTwo(-1);
    if (first * sign(to) >= 0) {
      throw new DeadEndException(
          "the eigenvalues' equation does not change its sign at one of them");
    }
    for (int k = 0; k < BISECTIONS && sign(low.add(half, precision)) != 0; k++) {
      Ball middle = low.add(half, precision);
      low = sign(middle) == first ? middle : low;
      half = half.scaleByPowerOfTwo(-1);
    }
    Ball root = low.add(half, precision).widen(half);
    for (int k = 0; k < MOST_HALVINGS && root.accurateBits() < wanted; k++) {
      // A step doubles the correct bits, so it needs no more precision than that.
      int known = (int) root.accurateBits() + PRECISION;
      Ball value = taylor(root.midpoint(), 1, Math.min(precision, 2 * known)).value().re();
      Ball slope = taylor(root, 2, known).coefficient(1).re();
      root = root.midpoint().subtract(value.divide(slope, precision), precision);
    }
    return root;
  }

  private int sign(Ball place) {
    return taylor(place, 1, PRECISION).value().re().certainSign();
  }

  private Series taylor(Ball place, int terms, int precision) {
    return evaluator
        .at(Map.of(letter, Series.variable(Complex.of(place))), terms, precision, node -> false)
        .of(function);
  }
}
