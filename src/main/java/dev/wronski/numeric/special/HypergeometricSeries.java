package dev.wronski.numeric.special;

import dev.wronski.algebra.Budget;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.IndeterminateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The series with t₀ = 1 and tₖ₊₁/tₖ = z ∏(a + step·k) / ∏(b + step·k), over the upper parameters a
 * and the lower ones b. The factorial of pFq is one of the lower parameters. A step above 1 lets
 * fractions such as thirds be written as short exact integers.
 */
record HypergeometricSeries(List<Complex> upper, List<Complex> lower, int step, Complex z) {
  /** The most bits that are added to the precision to cover cancellation. */
  private static final int MAX_CANCELLATION = 10_240;

  private static final int MAX_TERMS = 30_000;
  private static final int GUARD_BITS = 32;
  private static final int BOUND_BITS = 40;

  /**
   * The leading terms, and what is known of the rest: the j-th omitted term, counting from 0, is at
   * most omitted·ratioʲ, where ratio is below 1.
   */
  record Terms(List<Complex> leading, Bound largest, Bound omitted, Bound ratio, boolean real) {
    Complex sum(int prec) {
      Complex sum = Complex.ZERO;
      for (Complex term : leading) {
        sum = sum.add(term, prec);
      }
      return sum.widen(omitted.divide(Bound.ONE.subtractDown(ratio)), real);
    }

    /**
     * Σ (Hₖ + Hₙ₊ₖ) tₖ, with H the harmonic numbers. A weight grows by at most 2 a term, so from
     * the first omitted weight w on they are at most (w + 2)(j + 1), and Σ (j + 1)rʲ = 1/(1 − r)².
     */
    Complex harmonicSum(int n, int prec) {
      Ball weight = Ball.ZERO;
      for (int k = 1; k <= n; k++) {
        Budget.stopIfInterrupted();
        weight = weight.add(Ball.ONE.divide(Ball.of(k), prec), prec);
      }
      Complex sum = Complex.ZERO;
      long k = 0;
      for (Complex term : leading) {
        Budget.stopIfInterrupted();
        sum = sum.add(term.multiply(weight, prec), prec);
        k++;
        weight = weight.add(Ball.of(n + 2 * k).divide(Ball.of(k * (n + k)), prec), prec);
      }
      Bound gap = Bound.ONE.subtractDown(ratio);
      Bound first = omitted.multiply(weight.upperBound().add(Bound.powerOfTwo(1)));
      return sum.widen(first.divide(gap).divide(gap), real);
    }
  }

  /** The series pFq(upper; lower; z). */
  static HypergeometricSeries of(List<Complex> upper, List<Complex> lower, Complex z) {
    List<Complex> withFactorial = new ArrayList<>(lower);
    withFactorial.add(Complex.ONE);
    return new HypergeometricSeries(upper, withFactorial, 1, z);
  }

  /** A series whose parameters, the factorial among them, are whole numbers. */
  static HypergeometricSeries ofIntegers(
      List<Integer> upper, List<Integer> lower, int step, Complex z) {
    return new HypergeometricSeries(
        upper.stream().map(a -> Complex.of(a)).toList(),
        lower.stream().map(b -> Complex.of(b)).toList(),
        step,
        z);
  }

  /**
   * The sum, computed a second time with more bits if its terms were seen to cancel. If nothing was
   * left of it, the sum is taken to be as small as the largest term is large.
   *
   * @param series gives the series with its parameters computed to a given precision
   */
  static Complex accurateSum(IntFunction<HypergeometricSeries> series, int prec) {
    int work = prec + GUARD_BITS;
    Terms terms = series.apply(work).terms(work);
    Complex sum = terms.sum(work);
    if (sum.accurateBits() >= prec) {
      return sum;
    }
    long peak = terms.largest.magnitude();
    long lost = sum.midpoint().isExactZero() ? work : peak - sum.midpoint().magnitude();
    if (lost < GUARD_BITS / 2) {
      return sum;
    }
    if (lost >= prec) {
      lost =
          Math.max(
              Math.min(work, MAX_CANCELLATION),
              Math.max(peak, Math.min(2 * peak, MAX_CANCELLATION)));
    }
    work += affordable((double) lost);
    return series.apply(work).sum(work);
  }

  /** The accurate sum for whole parameters, with the variable computed to a given precision. */
  static Complex accurateSum(
      List<Integer> upper, List<Integer> lower, int step, IntFunction<Complex> z, int prec) {
    return accurateSum(bits -> ofIntegers(upper, lower, step, z.apply(bits)), prec);
  }

  /** The sum with no regard for cancellation, which the caller has covered. */
  Complex sum(int prec) {
    return terms(prec).sum(prec);
  }

  /** The extra precision for so many cancelling bits, unless that is too many. */
  static int affordable(double bits) {
    if (Double.isNaN(bits) || bits > MAX_CANCELLATION) {
      throw new IndeterminateException("too many digits cancel in a series");
    }
    return (int) Math.ceil(Math.max(0, bits));
  }

  /** Whether some upper parameter makes the series a polynomial that is short enough to sum. */
  private boolean terminates() {
    return upper.stream()
        .anyMatch(
            a ->
                a.isExactNonPositiveInteger()
                    && a.re().doubleValue() > -MAX_TERMS
                    && a.re().nearestInteger().intValue() % step == 0);
  }

  /**
   * The terms until the rest is 2^−prec of the largest. The current term is carried as a disc, a
   * centre and an error, because a rectangle would grow by up to √2 at every multiplication.
   */
  Terms terms(int prec) {
    if (!z.isExactZero() && !terminates() && ratioFrom(MAX_TERMS).isEmpty()) {
      throw tooLong();
    }
    boolean real =
        z.isReal()
            && upper.stream().allMatch(Complex::isReal)
            && lower.stream().allMatch(Complex::isReal);
    List<Complex> leading = new ArrayList<>();
    Complex centre = Complex.ONE;
    Bound error = Bound.ZERO;
    Bound largest = Bound.ONE;
    for (int k = 0; k <= MAX_TERMS; k++) {
      Budget.stopIfInterrupted();
      Bound size = centre.upperBound().add(error);
      if (size.exceeds(largest)) {
        largest = size;
      } else if (largest.exceeds(size.scaleByPowerOfTwo(prec))) {
        Optional<Bound> ratio = ratioFrom(k);
        if (ratio.isPresent()) {
          return new Terms(leading, largest, size, ratio.get(), real);
        }
      }
      leading.add(centre.widen(error, real));
      Complex numerator = product(z, upper, k, prec);
      if (numerator.isExactZero()) {
        return new Terms(leading, largest, Bound.ZERO, Bound.ZERO, real);
      }
      Complex denominator = product(Complex.ONE, lower, k, prec);
      Complex next = centre.multiply(numerator, prec).divide(denominator, prec);
      Bound least = real ? denominator.lowerBound() : denominator.abs(BOUND_BITS).lowerBound();
      error = error.multiply(numerator.upperBound()).divide(least).add(next.radius());
      centre = next.midpoint();
    }
    throw tooLong();
  }

  private Complex product(Complex first, List<Complex> parameters, int k, int prec) {
    Complex shift = Complex.of((long) step * k);
    Complex product = first;
    for (Complex parameter : parameters) {
      product = product.multiply(parameter.add(shift, prec), prec);
    }
    return product;
  }

  /**
   * A bound below 1 of every term ratio from index k on, if there is one. Write s = step·k. Once Re
   * b + s is positive, |a + s|/|b + s| ≤ (|a| + s)/(Re b + s), which tends monotonically to 1, and
   * a lower parameter without a partner gives 1/(Re b + s), which falls.
   */
  private Optional<Bound> ratioFrom(int k) {
    if (upper.size() > lower.size()) {
      return Optional.empty();
    }
    Ball shift = Ball.of((long) step * k);
    Bound ratio = z.upperBound();
    for (int i = 0; i < lower.size(); i++) {
      Ball below = lower.get(i).re().add(shift, BOUND_BITS);
      if (below.certainSign() <= 0) {
        return Optional.empty();
      }
      if (i >= upper.size()) {
        ratio = ratio.divide(below.lowerBound());
      } else {
        Bound pair = upper.get(i).upperBound().add(shift.upperBound()).divide(below.lowerBound());
        ratio = pair.exceeds(Bound.ONE) ? ratio.multiply(pair) : ratio;
      }
    }
    return Bound.ONE.exceeds(ratio) ? Optional.of(ratio) : Optional.empty();
  }

  private static IndeterminateException tooLong() {
    return new IndeterminateException("a series diverges or needs too many terms");
  }
}
