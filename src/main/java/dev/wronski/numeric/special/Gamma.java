package dev.wronski.numeric.special;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.CachedConstant;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.Elementary.SineCosine;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.RealFunctions;
import java.math.BigInteger;
import java.util.List;

/** The gamma and digamma functions, by Stirling's series, and Euler's constant. */
final class Gamma {
  /** Beyond 2 to this power, the value overflows the exponent of a ball. */
  private static final int MAX_MAGNITUDE = 53;

  private static final int GUARD_BITS = 24;
  private static final Complex HALF = Complex.ONE.scaleByPowerOfTwo(-1);
  private static final CachedConstant EULER = new CachedConstant(Gamma::brentMcMillan);

  /** The latest table. Its entries are exact, so they do not depend on its length. */
  private static volatile List<BigInteger> knownTangentNumbers = List.of();

  private Gamma() {}

  static Complex value(Complex z, int prec) {
    return isOnTheLeft(z) ? Complex.ONE.divide(reciprocal(z, prec), prec) : onTheRight(z, prec);
  }

  /** 1/Γ(z) = Γ(1 − z) sin(πz)/π, which is finite at the poles. */
  static Complex reciprocal(Complex z, int prec) {
    if (!isOnTheLeft(z)) {
      return Complex.ONE.divide(onTheRight(z, prec), prec);
    }
    return onTheRight(Complex.ONE.subtract(z, prec + 2 * MAX_MAGNITUDE), prec)
        .multiply(ofPiTimes(z, prec).sin(), prec)
        .divide(Elementary.pi(prec), prec);
  }

  /** ψ = Γ′/Γ, by ψ(z) = ψ(1 − z) − π cot πz on the left and ψ(z) = ψ(z + 1) − 1/z on the right. */
  static Complex digamma(Complex z, int prec) {
    requireModerate(z);
    int work = prec + GUARD_BITS;
    if (z.re().doubleValue() < 0) {
      SineCosine turn = ofPiTimes(z, work);
      Complex pole = turn.cos().divide(turn.sin(), work).multiply(Elementary.pi(work), work);
      return digamma(Complex.ONE.subtract(z, work), prec).subtract(pole, work);
    }
    int shift = (int) Math.max(0, work / 2.0 - z.re().doubleValue());
    Complex sum = stirlingDerivative(z.add(Complex.of(shift), work), work);
    for (int k = 0; k < shift; k++) {
      Budget.stopIfInterrupted();
      sum = sum.subtract(Complex.ONE.divide(z.add(Complex.of(k), work), work), work);
    }
    return sum;
  }

  /** The sine and cosine of πz. The nearest integer is taken off first, which is exact. */
  static SineCosine ofPiTimes(Complex z, int prec) {
    requireModerate(z);
    int work = prec + MAX_MAGNITUDE;
    BigInteger n = z.re().nearestInteger();
    Complex rest = z.subtract(Complex.of(Ball.of(n)), work);
    SineCosine near =
        rest.equals(HALF.negate())
            ? new SineCosine(Complex.of(-1), Complex.ZERO)
            : Elementary.sineCosine(rest.multiply(Elementary.pi(work), work), prec);
    return n.testBit(0) ? new SineCosine(near.sin().negate(), near.cos().negate()) : near;
  }

  static Ball eulersConstant(int prec) {
    return EULER.at(prec);
  }

  private static boolean isOnTheLeft(Complex z) {
    return z.re().certainSign() <= 0;
  }

  /** Γ(z) = Γ(z + n) / z(z + 1)⋯(z + n − 1), with n enough to bring Re z to prec/2. */
  private static Complex onTheRight(Complex z, int prec) {
    requireModerate(z);
    int work = prec + GUARD_BITS + (int) Math.max(0, z.magnitude());
    double x = z.re().doubleValue();
    if (z.isExactInteger() && x <= work) {
      return rising(Complex.ONE, 0, (int) x - 1, work);
    }
    int shift = (int) Math.max(0, work / 2.0 - Math.max(0, x));
    return Elementary.exp(stirling(z.add(Complex.of(shift), work), work), work)
        .divide(rising(z, 0, shift, work), work);
  }

  /** ∏ (z + k) for from ≤ k < to, by halves, so that a rectangle is turned only log n times. */
  static Complex rising(Complex z, int from, int to, int prec) {
    if (to - from <= 1) {
      return to == from ? Complex.ONE : z.add(Complex.of(from), prec);
    }
    Budget.stopIfInterrupted();
    int middle = (from + to) / 2;
    return rising(z, from, middle, prec).multiply(rising(z, middle, to, prec), prec);
  }

  /**
   * log Γ(z) = (z − ½) log z − z + ½ log 2π + Σ B₂ₖ / (2k(2k − 1) z²ᵏ⁻¹). Stopping before term n
   * leaves at most sec²ⁿ(½ arg z) times that term (DLMF 5.11(ii)), so at most 2ⁿ times it in the
   * right half-plane. For Re z ≥ prec/2, prec/8 terms are enough.
   */
  private static Complex stirling(Complex z, int prec) {
    requireOnTheRight(z);
    Ball logOfTwoPi = RealFunctions.log(Elementary.pi(prec).scaleByPowerOfTwo(1), prec);
    Complex sum =
        z.subtract(HALF, prec)
            .multiply(Elementary.log(z, prec), prec)
            .subtract(z, prec)
            .add(Complex.of(logOfTwoPi.scaleByPowerOfTwo(-1)), prec);
    return sum.add(bernoulliSum(z, /* derivative= */ false, prec), prec);
  }

  /**
   * ψ(z) = log z − 1/2z − Σ B₂ₖ / (2k z²ᵏ). The remainder has one more factor sec(½ arg z) than
   * that of log Γ.
   */
  private static Complex stirlingDerivative(Complex z, int prec) {
    requireOnTheRight(z);
    return Elementary.log(z, prec)
        .subtract(HALF.divide(z, prec), prec)
        .add(bernoulliSum(z, /* derivative= */ true, prec), prec);
  }

  /** The sum in Stirling's series or in its derivative, widened by the remainder. */
  private static Complex bernoulliSum(Complex z, boolean derivative, int prec) {
    int last = prec / 8 + 4;
    List<BigInteger> tangentNumbers = tangentNumbers(last);
    Complex inverse = Complex.ONE.divide(z, prec);
    Complex square = inverse.multiply(inverse, prec);
    Complex ratio = square.scaleByPowerOfTwo(-2).negate();
    Complex power = derivative ? square.negate() : inverse;
    Complex sum = Complex.ZERO;
    for (int k = 1; ; k++) {
      Budget.stopIfInterrupted();
      // B₂ₖ/2k = (−1)ᵏ⁻¹ Tₖ / (4ᵏ(4ᵏ − 1)); the sign and 4ᵏ⁻¹ are carried by the power.
      BigInteger divisor =
          BigInteger.ONE
              .shiftLeft(2 * k)
              .subtract(BigInteger.ONE)
              .multiply(BigInteger.valueOf(derivative ? 4 : 8L * k - 4));
      Complex term =
          power.multiply(Ball.of(tangentNumbers.get(k - 1)).divide(Ball.of(divisor), prec), prec);
      Bound remainder = term.upperBound().scaleByPowerOfTwo(derivative ? k + 1 : k);
      if (k == last || remainder.magnitude() < -prec) {
        return sum.widen(remainder, z.isReal());
      }
      sum = sum.add(term, prec);
      power = power.multiply(ratio, prec);
    }
  }

  /**
   * At least so many of 1, 2, 16, 272, …, the odd derivatives of tan at 0 (Knuth and Buckholtz).
   */
  private static List<BigInteger> tangentNumbers(int count) {
    List<BigInteger> known = knownTangentNumbers;
    if (known.size() >= count) {
      return known;
    }
    BigInteger[] table = new BigInteger[count + 16];
    table[0] = BigInteger.ONE;
    for (int k = 1; k < table.length; k++) {
      table[k] = table[k - 1].multiply(BigInteger.valueOf(k));
    }
    for (int k = 1; k < table.length; k++) {
      Budget.stopIfInterrupted();
      for (int j = k; j < table.length; j++) {
        long distance = (long) j - k;
        table[j] =
            table[j - 1]
                .multiply(BigInteger.valueOf(distance))
                .add(table[j].multiply(BigInteger.valueOf(distance + 2)));
      }
    }
    List<BigInteger> longer = List.of(table);
    knownTangentNumbers = longer;
    return longer;
  }

  /**
   * With tₖ = (nᵏ/k!)², γ = Σ Hₖtₖ / Σ tₖ − log n − K₀(2n)/I₀(2n), and the last quotient is less
   * than πe⁻⁴ⁿ < 2^(2 − 5.77n).
   */
  private static Ball brentMcMillan(int prec) {
    long n = (long) (prec / 5.77) + 2;
    HypergeometricSeries.Terms terms =
        HypergeometricSeries.ofIntegers(List.of(), List.of(1, 1), 1, Complex.of(n * n)).terms(prec);
    return terms
        .harmonicSum(0, prec)
        .re()
        .scaleByPowerOfTwo(-1)
        .divide(terms.sum(prec).re(), prec)
        .subtract(RealFunctions.log(Ball.of(n), prec), prec)
        .widen(Bound.powerOfTwo(-prec));
  }

  private static void requireOnTheRight(Complex z) {
    if (isOnTheLeft(z)) {
      throw new IndeterminateException("the argument of gamma is not known accurately enough");
    }
  }

  private static void requireModerate(Complex z) {
    if (z.magnitude() > MAX_MAGNITUDE) {
      throw new IndeterminateException("the argument of gamma is too large");
    }
  }
}
