package dev.wronski.algebra.normal;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Rational;
import java.util.Arrays;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A product of kernels, each known by its number and raised to a rational power. */
final class Monomial implements Comparable<Monomial> {
  static final Monomial UNIT = new Monomial(new int[0], new Rational[0]);

  private final int[] kernels;
  private final Rational[] exponents;
  private final int hash;

  private Monomial(int[] kernels, Rational[] exponents) {
    this.kernels = kernels;
    this.exponents = exponents;
    this.hash = 31 * Arrays.hashCode(kernels) + Arrays.hashCode(exponents);
  }

  static Monomial of(int kernel, Rational exponent) {
    return exponent.isZero() ? UNIT : new Monomial(new int[] {kernel}, new Rational[] {exponent});
  }

  int length() {
    return kernels.length;
  }

  int kernel(int index) {
    return kernels[index];
  }

  Rational exponent(int index) {
    return exponents[index];
  }

  Rational degreeIn(int kernel) {
    int index = Arrays.binarySearch(kernels, kernel);
    return index < 0 ? ZERO : exponents[index];
  }

  Monomial times(Monomial other) {
    return length() == 0 ? other : other.length() == 0 ? this : merge(other, Rational::add);
  }

  /** The lower power of each kernel. */
  Monomial common(Monomial other) {
    return merge(other, Rational::min);
  }

  Monomial inverse() {
    Rational[] negated = new Rational[length()];
    Arrays.setAll(negated, index -> exponents[index].negate());
    return new Monomial(kernels, negated);
  }

  private Monomial merge(Monomial other, BinaryOperator<Rational> combine) {
    int[] merged = new int[length() + other.length()];
    Rational[] powers = new Rational[merged.length];
    int count = 0;
    for (int i = 0, j = 0; i < length() || j < other.length(); ) {
      int mine = i < length() ? kernels[i] : Integer.MAX_VALUE;
      int theirs = j < other.length() ? other.kernels[j] : Integer.MAX_VALUE;
      Rational power =
          combine.apply(
              mine <= theirs ? exponents[i++] : ZERO, theirs <= mine ? other.exponents[j++] : ZERO);
      if (!power.isZero()) {
        merged[count] = Math.min(mine, theirs);
        powers[count++] = power;
      }
    }
    return new Monomial(Arrays.copyOf(merged, count), Arrays.copyOf(powers, count));
  }

  /** The lexicographic order, which multiplication respects. */
  @Override
  public int compareTo(Monomial other) {
    Monomial quotient = merge(other, Rational::subtract);
    return quotient.length() == 0 ? 0 : quotient.exponents[0].signum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that
        && hash == that.hash
        && Arrays.equals(kernels, that.kernels)
        && Arrays.equals(exponents, that.exponents);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
