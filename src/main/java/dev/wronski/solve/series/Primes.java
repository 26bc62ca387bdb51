package dev.wronski.solve.series;

import dev.wronski.algebra.series.Scalars;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The primes met in denominators so far, numbered from 0 in the order of meeting. */
final class Primes {
  private static final int LARGEST_TRIAL = 1 << 16;
  private static final int MOST = 5_000;
  private static final int WORD_BITS = 62;

  private final Map<Long, Integer> numbers = new HashMap<>();
  private long[] primes = {2};

  Primes() {
    numbers.put(2L, 0);
  }

  BigInteger power(int number, int exponent) {
    BigInteger prime = BigInteger.valueOf(primes[number]);
    return exponent == 1 ? prime : prime.pow(exponent);
  }

  /**
   * The power of each prime in a positive number.
   *
   * @throws Scalars.OutsideException if trial division does not find them all
   */
  int[] factor(BigInteger number) {
    int[] powers = {number.getLowestSetBit()};
    BigInteger rest = number.shiftRight(powers[0]);
    long trial = 3;
    for (; rest.bitLength() > WORD_BITS; trial = next(trial)) {
      BigInteger divisor = BigInteger.valueOf(trial);
      for (BigInteger[] division = rest.divideAndRemainder(divisor);
          division[1].signum() == 0;
          division = rest.divideAndRemainder(divisor)) {
        rest = division[0];
        powers = counted(powers, trial);
      }
    }
    long small = rest.longValue();
    for (; trial * trial <= small; trial = next(trial)) {
      for (; small % trial == 0; small /= trial) {
        powers = counted(powers, trial);
      }
    }
    return small > 1 ? counted(powers, small) : powers;
  }

  private long next(long trial) {
    if (trial > LARGEST_TRIAL || primes.length > MOST) {
      throw new Scalars.OutsideException();
    }
    return trial + 2;
  }

  private int[] counted(int[] powers, long prime) {
    int number = numbers.computeIfAbsent(prime, unmet -> primes.length);
    if (number == primes.length) {
      primes = Arrays.copyOf(primes, number + 1);
      primes[number] = prime;
    }
    int[] more = number < powers.length ? powers : Arrays.copyOf(powers, number + 1);
    more[number]++;
    return more;
  }

  /**
   * How often each prime divides a number that is not zero, up to a limit for each. One pass over
   * the number's words tests as many primes as have a product that fits in a word.
   */
  int[] multiplicities(BigInteger number, int[] limits) {
    int[] found = new int[limits.length];
    found[0] = Math.min(limits[0], number.getLowestSetBit());
    long[] words = words(number.abs());
    for (int from = 1, to = 1; from < limits.length; from = to) {
      long product = 1;
      for (; to < limits.length && bits(product) + bits(primes[to]) <= WORD_BITS; to++) {
        product *= limits[to] > 0 ? primes[to] : 1;
      }
      long witness = product == 1 ? 0 : witness(words, product);
      for (int i = from; i < to; i++) {
        if (limits[i] > 0 && witness % primes[i] == 0) {
          found[i] = multiplicity(words.clone(), primes[i], limits[i]);
        }
      }
    }
    return found;
  }

  private static int multiplicity(long[] words, long prime, int limit) {
    int count = 0;
    while (count < limit && divide(words, prime, words) == 0) {
      count++;
    }
    return count;
  }

  private static long witness(long[] words, long odd) {
    return divide(words, odd, new long[words.length]);
  }

  /**
   * Hensel's division from the lowest word up, which needs only products. It returns the remainder
   * times a unit modulo the odd divisor; if that is 0, the quotient is exact.
   */
  private static long divide(long[] words, long odd, long[] quotient) {
    long inverse = odd;
    for (int step = 0; step < 5; step++) {
      inverse *= 2 - odd * inverse;
    }
    long carry = 0;
    for (int i = 0; i < words.length; i++) {
      long word = words[i];
      long difference = word - carry;
      long borrow = (~word & difference) >>> 63;
      long digit = difference * inverse;
      quotient[i] = digit;
      carry = Math.multiplyHigh(digit, odd) + ((digit >> 63) & odd) + borrow;
    }
    return carry;
  }

  private static int bits(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** The 64-bit words of a positive number, lowest first. */
  private static long[] words(BigInteger number) {
    byte[] bytes = number.toByteArray();
    long[] words = new long[(bytes.length + 7) / 8];
    ByteBuffer padded = ByteBuffer.allocate(8 * words.length);
    padded.put(padded.capacity() - bytes.length, bytes);
    Arrays.setAll(words, i -> padded.getLong(8 * (words.length - 1 - i)));
    return words;
  }
}
