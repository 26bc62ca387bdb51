package dev.wronski.numeric;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.List;

/** Guesses at all roots of a polynomial at once. Nothing here needs to be rigorous. */
final class AberthIteration {
  /** A polynomial and its derivative at a point. */
  record Tangent(Complex value, Complex slope) {
    /** By Horner's rule, with the coefficients from the highest power down. */
    static Tangent of(List<Complex> coefficients, Complex z, int prec) {
      Budget.stopIfInterrupted();
      Complex value = Complex.ZERO;
      Complex slope = Complex.ZERO;
      for (Complex coefficient : coefficients) {
        slope = slope.multiply(z, prec).add(value, prec);
        value = value.multiply(z, prec).add(coefficient, prec);
      }
      return new Tangent(value, slope);
    }
  }

  private static final int MAX_SWEEPS = 100;

  /** Enough to go from a good guess to any precision, since the right digits triple each time. */
  private static final int SURE_SWEEPS = 8;

  /** Steps × degree × precision: this ends the slow crawl towards a repeated root. */
  private static final int MAX_WORK = 1 << 24;

  private AberthIteration() {}

  /**
   * Points on the circles that the Newton polygon predicts: an edge of the upper hull of the points
   * (k, log|aₖ|) stands for as many roots as it is wide, of the size that its slope gives.
   */
  static List<Complex> firstGuesses(List<Rational> coefficients) {
    List<Complex> guesses = new ArrayList<>();
    int degree = coefficients.size() - 1;
    int from = 0;
    while (from < degree) {
      int to = degree;
      double steepest = Double.NEGATIVE_INFINITY;
      for (int k = from + 1; k <= degree; k++) {
        double slope = (size(coefficients.get(k)) - size(coefficients.get(from))) / (k - from);
        if (slope >= steepest) {
          steepest = slope;
          to = k;
        }
      }
      for (int k = from; k < to; k++) {
        guesses.add(
            Double.isInfinite(steepest)
                ? Complex.ZERO
                : polar(steepest, 0.7 + from + 2 * Math.PI * k / (to - from)));
      }
      from = to;
    }
    return guesses;
  }

  /** Newton's step for each guess z, applied to p divided by the factors of the other guesses. */
  static List<Complex> improve(List<Complex> coefficients, List<Complex> start, int prec) {
    List<Complex> guesses = new ArrayList<>(start);
    boolean[] settled = new boolean[guesses.size()];
    int steps = Math.max(SURE_SWEEPS * guesses.size(), MAX_WORK / guesses.size() / prec);
    for (int sweep = 0; sweep < MAX_SWEEPS && steps > 0; sweep++) {
      for (int i = 0; i < guesses.size(); i++) {
        if (!settled[i]) {
          steps--;
          Complex z = guesses.get(i);
          Complex step = step(Tangent.of(coefficients, z, prec), z, guesses, prec);
          guesses.set(i, z.subtract(step, prec).midpoint());
          settled[i] = step.isExactZero() || step.magnitude() + prec - 4 < z.magnitude();
        }
      }
    }
    return guesses;
  }

  private static Complex step(Tangent tangent, Complex z, List<Complex> guesses, int prec) {
    if (tangent.value.containsZero()) {
      return Complex.ZERO;
    }
    Complex repulsion = Complex.ZERO;
    for (Complex other : guesses) {
      if (!other.equals(z)) {
        repulsion =
            repulsion.add(Complex.ONE.divide(z.subtract(other, prec).midpoint(), prec), prec);
      }
    }
    Complex slope =
        tangent.slope.subtract(tangent.value.multiply(repulsion, prec), prec).midpoint();
    return slope.isExactZero() ? Complex.ZERO : tangent.value.divide(slope, prec).midpoint();
  }

  /**
   * Moves each guess by 2^−bits of its size, each in its own direction. Guesses at two close roots
   * can otherwise stay trapped on the line that bisects them.
   */
  static List<Complex> shake(List<Complex> guesses, int bits) {
    List<Complex> shaken = new ArrayList<>();
    for (Complex z : guesses) {
      Complex move = z.multiply(polar(-bits, 1.0 + shaken.size()), bits);
      shaken.add(z.add(move, 2 * bits).midpoint());
    }
    return shaken;
  }

  /** Roughly log₂ of the size. */
  private static double size(Rational value) {
    return value.isZero()
        ? Double.NEGATIVE_INFINITY
        : (double) value.numerator().abs().bitLength() - value.denominator().bitLength();
  }

  /** StrictMath gives the same bits on every machine. */
  private static Complex polar(double binaryLogarithm, double angle) {
    long whole = (long) binaryLogarithm;
    double length = StrictMath.pow(2, binaryLogarithm - (double) whole);
    return new Complex(
            Ball.exactly(length * StrictMath.cos(angle)),
            Ball.exactly(length * StrictMath.sin(angle)))
        .scaleByPowerOfTwo(whole);
  }
}
