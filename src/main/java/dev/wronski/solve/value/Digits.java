package dev.wronski.solve.value;

import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Decimals;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.value.continuation.UndecidedException;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Raises the precision of a computation until its enclosure fixes the digits asked for. */
final class Digits {
  /** The work allowed for one request, in products of short numbers. */
  static final long WORK = 1_000_000_000;

  private static final int GUARD_BITS = 24;

  private static final int MOST_EXTRA_BITS = 1 << 16;
  private static final int MOST_EXTRA_BITS_FOR_A_DOUBT = 1 << 11;

  /** A number with what it rests on. */
  record Enclosure(Ball ball, Evidence evidence) {}

  private Digits() {}

  /**
   * The number that the computation encloses at any precision.
   *
   * @param depth how many bits beyond those asked for a number is followed towards zero
   * @param isZero an exact test, tried if the enclosures keep holding zero
   */
  static Approximation of(
      int digits, int depth, IntFunction<Enclosure> computation, BooleanSupplier isZero) {
    int wanted = Decimals.bits(digits);
    int extra = Math.max(GUARD_BITS, 48 - wanted);
    while (true) {
      UndecidedException doubt;
      try {
        Enclosure result = computation.apply(wanted + extra);
        Ball ball = result.ball();
        long bits = ball.accurateBits();
        Optional<String> decimal =
            bits < wanted ? Optional.empty() : Decimals.fixedBy(ball, digits);
        if (decimal.isPresent()) {
          return new Approximation.Found(decimal.get(), result.evidence());
        } else if (bits > 0 && extra < MOST_EXTRA_BITS) {
          extra += (int) Math.max(0, wanted - bits) + Decimals.TIE_BITS;
          continue;
        } else if (bits == 0
            && ball.magnitude() < -(long) wanted - depth
            && isZero.getAsBoolean()) {
          return new Approximation.Found("0", Evidence.PROVED);
        }
        doubt = nearZero(ball);
      } catch (UndecidedException undecided) {
        doubt = undecided;
      } catch (IndeterminateException unclear) {
        doubt = new UndecidedException(String.valueOf(unclear.getMessage()));
      }
      int most =
          doubt.magnitude() == Long.MAX_VALUE ? MOST_EXTRA_BITS_FOR_A_DOUBT : MOST_EXTRA_BITS;
      if (doubt.magnitude() < -(long) wanted - depth || extra >= most) {
        throw doubt;
      }
      extra = 2 * extra + 64;
    }
  }

  /** The value at a point where the solution may jump, or else both of its one-sided values. */
  static Approximation ofBothSides(String jump, Approximation before, Approximation after) {
    if (before instanceof Approximation.Found left
        && after instanceof Approximation.Found right
        && !(left.decimal().equals("0") && right.decimal().equals("0"))) {
      throw new UnsuitableException(
          "The solution %s, from %s just before to %s just after, so it has no one value there."
              .formatted(jump, left.decimal(), right.decimal()));
    }
    return before;
  }

  private static UndecidedException nearZero(Ball ball) {
    return new UndecidedException(
        ball.magnitude() > 0
            ? "cancellation destroys more digits than the limit on precision makes up for"
            : "the number is smaller than "
                + powerOfTen(ball.magnitude())
                + " in size, and could not be told from zero",
        ball.magnitude());
  }

  /** A power of ten that is at least 2^magnitude. */
  static String powerOfTen(long magnitude) {
    return "1e" + (long) Math.ceil((double) magnitude * Math.log10(2));
  }

  /** The depth that is affordable: polynomial coefficients make high precision cheap. */
  static int depth(Evidence evidence) {
    return evidence == Evidence.PROVED ? 4000 : 200;
  }

  /** The request's result, with each failure put into a sentence. */
  static Approximation reported(int digits, String noun, Supplier<Approximation> request) {
    if (digits < 1 || digits > Approximation.MOST_DIGITS) {
      return new Approximation.NotApplicable(
          "The number of digits must be from 1 to " + Approximation.MOST_DIGITS + ".");
    }
    try {
      return request.get();
    } catch (UnsuitableException unsuitable) {
      return new Approximation.NotApplicable(String.valueOf(unsuitable.getMessage()));
    } catch (NotRealException complex) {
      return new Approximation.NotApplicable("The equation, conditions and point must be real.");
    } catch (UndefinedException undefined) {
      return new Approximation.NotApplicable(
          "The problem or the point is not defined: " + undefined.getMessage() + ".");
    } catch (DeadEndException
        | UndecidedException
        | IndeterminateException
        | LimitExceededException stopped) {
      return new Approximation.GaveUp(
          "No " + noun + " can be given: " + stopped.getMessage() + ".");
    }
  }
}
