package dev.wronski.algebra.canonical;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Roots of positive fractions, written as a fraction times roots of whole numbers: √(8/3) = 2√6/3.
 */
public final class Surds {
  private static final int LARGEST_TRIAL_DIVISOR = 2000;

  private Surds() {}

  static boolean isSurd(Power power) {
    return power.base() instanceof Rational base
        && base.signum() > 0
        && power.exponent() instanceof Rational exponent
        && Powers.isAffordable(base, exponent);
  }

  static Expr product(List<Power> surds) {
    Map<BigInteger, Rational> exponents = new TreeMap<>();
    for (Power surd : surds) {
      primes((Rational) surd.base())
          .forEach(
              (prime, count) ->
                  exponents.merge(
                      prime, count.multiply((Rational) surd.exponent()), Rational::add));
    }
    Rational coefficient = ONE;
    Map<Rational, Rational> radicands = new TreeMap<>();
    for (Map.Entry<BigInteger, Rational> entry : exponents.entrySet()) {
      Rational prime = Rational.of(entry.getKey());
      Rational whole = entry.getValue().floor();
      coefficient = coefficient.multiply(prime.raise(whole.intValue()));
      if (!entry.getValue().isInteger()) {
        radicands.merge(entry.getValue().subtract(whole), prime, Rational::multiply);
      }
    }
    List<Expr> roots = new ArrayList<>();
    radicands.forEach((exponent, radicand) -> roots.add(new Power(radicand, exponent)));
    roots.sort(CanonicalOrder::ofFactors);
    return Products.scaled(coefficient, Product.asGiven(roots));
  }

  /** The factors of a positive fraction with their exponents. A large one may be composite. */
  public static Map<BigInteger, Rational> primes(Rational number) {
    Map<BigInteger, Rational> found = new TreeMap<>();
    divideOut(number.numerator(), ONE, found);
    divideOut(number.denominator(), MINUS_ONE, found);
    return found;
  }

  private static void divideOut(
      BigInteger number, Rational weight, Map<BigInteger, Rational> found) {
    BigInteger rest = number;
    for (int trial = 2; trial <= LARGEST_TRIAL_DIVISOR; trial += trial == 2 ? 1 : 2) {
      BigInteger divisor = BigInteger.valueOf(trial);
      if (rest.compareTo(divisor.multiply(divisor)) < 0) {
        break;
      }
      while (rest.mod(divisor).signum() == 0) {
        found.merge(divisor, weight, Rational::add);
        rest = rest.divide(divisor);
      }
    }
    if (rest.equals(BigInteger.ONE)) {
      return;
    }
    BigInteger root = rest.bitLength() < 4096 ? rest.sqrt() : BigInteger.ONE;
    if (root.multiply(root).equals(rest)) {
      divideOut(root, weight.multiply(TWO), found);
    } else {
      found.merge(rest, weight, Rational::add);
    }
  }
}
