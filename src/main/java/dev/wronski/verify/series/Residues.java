package dev.wronski.verify.series;

import static dev.wronski.algebra.Rational.MINUS_ONE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.Scalars;
import java.math.BigInteger;

/** Fractions modulo a prime below 2³¹. A denominator that it divides has no inverse. */
public final class Residues implements Scalars<Long> {
  private final long prime;
  private final BigInteger modulus;

  public Residues(long prime) {
    this.prime = prime;
    this.modulus = BigInteger.valueOf(prime);
  }

  @Override
  public Long of(Expr constant) {
    if (constant instanceof Rational number) {
      long top = number.numerator().mod(modulus).longValue();
      return number.isInteger()
          ? top
          : multiply(top, inverse(number.denominator().mod(modulus).longValue()));
    } else if (constant instanceof Product) {
      return constant.parts().stream().map(this::of).reduce(1L, this::multiply);
    } else if (constant.exponent().equals(MINUS_ONE)) {
      return inverse(of(constant.base()));
    }
    throw new OutsideException();
  }

  @Override
  public Long of(long whole) {
    return Math.floorMod(whole, prime);
  }

  @Override
  public Long add(Long a, Long b) {
    return (a + b) % prime;
  }

  @Override
  public Long multiply(Long a, Long b) {
    return a * b % prime;
  }

  /** By Fermat's little theorem. */
  @Override
  public Long inverse(Long a) {
    if (a == 0) {
      throw new UndefinedException("the prime divides a denominator");
    }
    long result = 1;
    long square = a;
    for (long bits = prime - 2; bits > 0; bits >>= 1) {
      result = (bits & 1) == 1 ? result * square % prime : result;
      square = square * square % prime;
    }
    return result;
  }

  @Override
  public boolean isZero(Long a) {
    return a == 0;
  }

  @Override
  public Expr expression(Long a) {
    throw new OutsideException();
  }
}
