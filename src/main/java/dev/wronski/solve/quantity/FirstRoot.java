package dev.wronski.solve.quantity;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Evaluator;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.numeric.TaylorExpansion;
import dev.wronski.numeric.TaylorSeries;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The first zero of a smooth function after a point, with a proof that there is none before it.
 *
 * <p>The way is cut into cells, from left to right. A cell is free of zeros if the function's
 * Taylor form on it excludes 0. It has one at most if the derivative excludes 0. If it holds a
 * known zero of multiplicity m, and the m-th derivative excludes 0, it has no other, by Rolle's
 * theorem. Any other cell is halved.
 */
final class FirstRoot {
  private static final int BITS = 192;
  private static final int ORDER = 4;
  private static final int MOST_CELLS = 3000;
  private static final int DOUBLINGS = 48;

  /**
   * Where a function ends at a known zero, as (1 - t)^(2/5) does, the proof stops so near to it.
   */
  private static final int DEEPEST = 80;

  /** An awkward length, so that no cell ends at a round number, where a zero may be. */
  private static final Ball FIRST_CELL = Ball.exactly(0.7310585786300049);

  /**
   * A zero.
   *
   * @param exact its formula, if one is known
   * @param enclosure at a precision in bits
   */
  record Zero(Optional<Expr> exact, IntFunction<Ball> enclosure) {
    static Zero of(Expr exact) {
      return new Zero(Optional.of(exact), bits -> Enclosed.number(exact, bits));
    }
  }

  private record Known(Expr exact, Ball place, Once<Integer> multiplicity) {}

  private final Evaluator evaluator = new Evaluator(new Budget(200_000_000));
  private final Expr function;
  private final Symbol x;
  private final Expr start;
  private final List<Known> known;
  private int cells;

  /** The guesses are numbers, of which those that prove to be zeros are given exactly. */
  FirstRoot(Expr function, Symbol x, Expr start, List<Expr> guesses) {
    this.function = function;
    this.x = x;
    this.start = start;
    known =
        Stream.concat(Stream.of(start), guesses.stream())
            .distinct()
            .filter(
                guess ->
                    Double.isFinite(Signs.roughly(guess))
                        && (guess.equals(start) || Signs.roughly(guess.minus(start)) > 0))
            .filter(guess -> vanishes(function, guess))
            .map(
                zero ->
                    new Known(
                        zero, Enclosed.number(zero, BITS), new Once<>(() -> multiplicity(zero))))
            .toList();
  }

  /** A number that the algebra cannot reduce is taken as 0 if it is so to hundreds of digits. */
  private boolean vanishes(Expr formula, Expr place) {
    return Tried.passes(
        () ->
            Identity.holds(
                new Identity(List.of(), Rational.ONE)
                    .of(formula.substitute(x, place), Rational.ZERO)));
  }

  private int multiplicity(Expr zero) {
    int count = 1;
    for (Expr slope = function.derivative(x);
        count < ORDER && vanishes(slope, zero);
        slope = slope.derivative(x)) {
      count++;
    }
    return count;
  }

  /**
   * The first zero up to an end, which counts too.
   *
   * @throws DeadEndException if that cannot be decided
   */
  Optional<Zero> upTo(Optional<Expr> end) {
    Ball from = Enclosed.number(start, BITS).midpoint();
    Optional<Ball> last = end.map(place -> Enclosed.number(place, BITS).midpoint());
    for (int k = 0; k < DOUBLINGS; k++) {
      Ball to = from.add(FIRST_CELL.scaleByPowerOfTwo(k), BITS).midpoint();
      boolean ends = last.filter(place -> place.subtract(to, BITS).certainSign() <= 0).isPresent();
      Optional<Zero> zero = between(from, ends ? last.orElseThrow() : to, 0);
      if (zero.isPresent() || ends) {
        return zero;
      }
      from = to;
    }
    return Optional.empty();
  }

  private Optional<Zero> between(Ball from, Ball to, int depth) {
    if (++cells > MOST_CELLS) {
      throw new DeadEndException(
          "there is none up to " + x + " = " + from.toDecimal(4) + ", where the search ends");
    }
    Ball half = to.subtract(from, BITS).scaleByPowerOfTwo(-1);
    Ball middle = from.add(half, BITS).midpoint();
    Ball cell =
        middle.widen(half).widen(Ball.ONE.add(middle.abs(), BITS).scaleByPowerOfTwo(16 - BITS));
    Optional<Known> inside = known.stream().filter(zero -> zero.place().overlaps(cell)).findFirst();
    try {
      TaylorSeries over = series(cell, BITS);
      if (inside.isPresent()) {
        if (!over.coefficient(inside.get().multiplicity().get()).containsZero()) {
          return after(inside.get());
        }
      } else if (!over.coefficient(0).containsZero()
          || !taylorForm(middle, half, over).containsZero()) {
        return Optional.empty();
      } else if (!over.coefficient(1).containsZero()) {
        int signs = value(from, BITS).certainSign() * value(to, BITS).certainSign();
        if (signs != 0) {
          return Optional.of(new Zero(Optional.empty(), bits -> refined(from, to, bits)))
              .filter(zero -> signs < 0);
        }
      }
    } catch (IndeterminateException | NotRealException tooWide) {
      // Its halves may be narrow enough.
    }
    if (depth == DEEPEST) {
      return after(
          known.stream()
              .filter(zero -> zero.place().overlaps(middle.widen(half.scaleByPowerOfTwo(8))))
              .findFirst()
              .orElseThrow(
                  () ->
                      new DeadEndException(
                          "near "
                              + x
                              + " = "
                              + middle.toDecimal(6)
                              + " the solution ends, or only just meets or misses it")));
    }
    return between(from, middle, depth + 1).or(() -> between(middle, to, depth + 1));
  }

  private Optional<Zero> after(Known zero) {
    return Optional.of(zero.exact()).filter(exact -> !exact.equals(start)).map(Zero::of);
  }

  /** The Taylor polynomial about the middle with Lagrange's remainder, on the whole cell. */
  private Ball taylorForm(Ball middle, Ball half, TaylorSeries over) {
    TaylorSeries at = series(middle, BITS);
    Ball offset = Ball.ZERO.widen(half);
    Ball sum = over.coefficient(ORDER);
    for (int k = ORDER - 1; k >= 0; k--) {
      sum = sum.multiply(offset, BITS).add(at.coefficient(k), BITS);
    }
    return sum;
  }

  /** Bisection of a cell on which the function is monotone and changes its sign. */
  private Ball refined(Ball from, Ball to, int bits) {
    int precision = 2 * bits + BITS;
    int rising = value(to, BITS).certainSign();
    Ball half = to.subtract(from, precision).scaleByPowerOfTwo(-1);
    Ball middle = from.add(half, precision).midpoint();
    for (int k = 0; k < bits + DEEPEST && middle.widen(half).accurateBits() < bits; k++) {
      int sign = value(middle, precision).certainSign() * rising;
      if (sign == 0) {
        break;
      }
      half = half.scaleByPowerOfTwo(-1);
      middle = middle.subtract(half.multiply(Ball.of(sign), precision), precision).midpoint();
    }
    return middle.widen(half);
  }

  private Ball value(Ball place, int bits) {
    return series(place, bits).coefficient(0);
  }

  private TaylorSeries series(Ball place, int bits) {
    return new TaylorExpansion(Map.of(x, TaylorSeries.variable(place)), evaluator, bits)
        .of(function);
  }
}
