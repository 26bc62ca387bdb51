package dev.wronski.numeric;

import dev.wronski.algebra.Budget;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Arithmetic on series cut after a number of terms. Each function f(u) follows from a linear
 * differential equation for it, whose coefficient of tᵏ⁻¹ gives fₖ from the earlier ones.
 */
final class SeriesArithmetic {
  private final int terms;
  private final int precision;
  private final Budget budget;

  SeriesArithmetic(int terms, int precision, Budget budget) {
    this.terms = terms;
    this.precision = precision;
    this.budget = budget;
  }

  /** Charges for so many multiplications. */
  void spend(long operations) {
    long words = precision / 256;
    budget.spend(operations * (1 + words + words * words / 8));
  }

  private Complex[] start(Series u, Complex value) {
    Complex[] result = new Complex[u.length() == 1 ? 1 : terms];
    spend(20 + precision / 16 + (long) result.length * u.length());
    result[0] = value;
    return result;
  }

  Series add(Series a, Series b) {
    Complex[] sum = new Complex[Math.min(terms, Math.max(a.length(), b.length()))];
    spend(sum.length);
    Arrays.setAll(sum, k -> a.coefficient(k).add(b.coefficient(k), precision));
    return new Series(sum);
  }

  Series multiply(Series a, Series b) {
    Complex[] product = new Complex[Math.min(terms, a.length() + b.length() - 1)];
    spend((long) a.length() * b.length());
    for (int k = 0; k < product.length; k++) {
      product[k] = Complex.ZERO;
      for (int j = Math.max(0, k - b.length() + 1); j <= Math.min(k, a.length() - 1); j++) {
        product[k] =
            product[k].add(a.coefficient(j).multiply(b.coefficient(k - j), precision), precision);
      }
    }
    return new Series(product);
  }

  /** Σ weight(j)·uⱼ·fₖ₋ⱼ over j from 1 to k. */
  private Complex convolve(Series u, Complex[] f, int k, IntFunction<Complex> weight) {
    Complex sum = Complex.ZERO;
    for (int j = 1; j <= Math.min(k, u.length() - 1); j++) {
      sum =
          sum.add(
              u.coefficient(j).multiply(weight.apply(j), precision).multiply(f[k - j], precision),
              precision);
    }
    return sum;
  }

  private Complex overInteger(Complex value, int divisor) {
    return divisor == 1 ? value : value.divide(Complex.of(divisor), precision);
  }

  /** From f' = u'f. */
  Series exp(Series u) {
    Complex[] f = start(u, Elementary.exp(u.value(), precision));
    for (int k = 1; k < f.length; k++) {
      f[k] = overInteger(convolve(u, f, k, Complex::of), k);
    }
    return new Series(f);
  }

  /** From sin' = u'cos and cos' = -u'sin. */
  Series circular(Series u, boolean sine) {
    var both = Elementary.sineCosine(u.value(), precision);
    Complex[] sin = start(u, both.sin());
    Complex[] cos = start(u, both.cos());
    for (int k = 1; k < sin.length; k++) {
      sin[k] = overInteger(convolve(u, cos, k, Complex::of), k);
      cos[k] = overInteger(convolve(u, sin, k, Complex::of), k).negate();
    }
    return new Series(sine ? sin : cos);
  }

  /** u^p with the given value, from u·f' = p·u'·f. */
  Series power(Series u, Complex p, Complex value) {
    Complex[] f = start(u, value);
    for (int k = 1; k < f.length; k++) {
      int n = k;
      Complex sum =
          convolve(
              u, f, k, j -> p.multiply(Complex.of(j), precision).add(Complex.of(j - n), precision));
      f[k] = overInteger(sum, k).divide(u.value(), precision);
    }
    return new Series(f);
  }

  /** By squaring, which also works where u vanishes. */
  Series wholePower(Series u, BigInteger exponent) {
    if (exponent.signum() < 0) {
      Complex minusOne = Complex.of(-1);
      return wholePower(
          power(u, minusOne, Complex.ONE.divide(u.value(), precision)), exponent.negate());
    }
    Series result = exponent.signum() == 0 ? Series.constant(Complex.ONE) : u;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      result = multiply(result, result);
      result = exponent.testBit(bit) ? multiply(result, u) : result;
    }
    return result;
  }

  /** The series with this value whose derivative is slope·u'. */
  Series chain(Series u, Complex value, Supplier<Series> slope) {
    Complex[] f = start(u, value);
    if (f.length > 1) {
      Series outer = slope.get();
      Complex[] g = new Complex[terms];
      Arrays.setAll(g, outer::coefficient);
      for (int k = 1; k < terms; k++) {
        f[k] = overInteger(convolve(u, g, k, Complex::of), k);
      }
    }
    return new Series(f);
  }
}
