package dev.wronski.solve.algebraic;

import cc.redberry.rings.IntegersZp64;
import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Numbers and vectors modulo a prime of 61 bits. */
record Prime(IntegersZp64 ring) {
  private static final Prime FIRST = after(1L << 60);

  /** Always the same primes, in the same order. */
  static Stream<Prime> all() {
    return Stream.iterate(FIRST, prime -> after(prime.value()));
  }

  private static Prime after(long number) {
    return new Prime(
        new IntegersZp64(BigInteger.valueOf(number).nextProbablePrime().longValueExact()));
  }

  long value() {
    return ring.modulus;
  }

  long residue(Rational number) {
    long top = residue(number.numerator());
    return number.isInteger() ? top : ring.divide(top, residue(number.denominator()));
  }

  private long residue(BigInteger number) {
    return number.mod(BigInteger.valueOf(value())).longValue();
  }

  /** Takes a multiple of one vector from another, in place. */
  void subtract(long[] target, long multiple, long[] vector) {
    for (int k = 0; multiple != 0 && k < vector.length; k++) {
      if (vector[k] != 0) {
        target[k] = ring.subtract(target[k], ring.multiply(multiple, vector[k]));
      }
    }
  }

  long[] divided(long[] vector, long divisor) {
    long factor = ring.reciprocal(divisor);
    long[] quotient = new long[vector.length];
    Arrays.setAll(quotient, k -> ring.multiply(vector[k], factor));
    return quotient;
  }

  /**
   * The weights of a vanishing combination of as few of the first vectors as there can be. The last
   * weight is 1. Empty if the vectors are independent.
   */
  Optional<long[]> firstRelation(List<long[]> vectors) {
    List<long[]> basis = new ArrayList<>();
    List<long[]> weightsOfBasis = new ArrayList<>();
    for (long[] given : vectors) {
      Budget.stopIfInterrupted();
      long[] vector = given.clone();
      long[] weights = new long[basis.size() + 1];
      weights[basis.size()] = 1;
      for (int k = 0; k < basis.size(); k++) {
        long multiple = vector[basis.get(k).length - 1];
        subtract(vector, multiple, basis.get(k));
        subtract(weights, multiple, weightsOfBasis.get(k));
      }
      int pivot = lastNonZero(vector);
      if (pivot < 0) {
        return Optional.of(weights);
      }
      basis.add(divided(Arrays.copyOf(vector, pivot + 1), vector[pivot]));
      weightsOfBasis.add(divided(weights, vector[pivot]));
    }
    return Optional.empty();
  }

  /** For each row, the determinant of the first n − 1 rows and that one. */
  long[] lastMinors(List<long[]> columns) {
    int n = columns.size();
    long[][] reduced = columns.stream().map(long[]::clone).toArray(long[][]::new);
    long product = 1;
    for (int k = 0; k < n - 1; k++) {
      long[] unit = divided(reduced[k], reduced[k][k]);
      product = ring.multiply(product, reduced[k][k]);
      for (int later = k + 1; later < n; later++) {
        subtract(reduced[later], reduced[later][k], unit);
      }
    }
    return divided(reduced[n - 1], ring.reciprocal(product));
  }

  /** The position of the last entry other than zero, or -1. */
  static int lastNonZero(long[] vector) {
    int position = vector.length - 1;
    while (position >= 0 && vector[position] == 0) {
      position--;
    }
    return position;
  }
}
