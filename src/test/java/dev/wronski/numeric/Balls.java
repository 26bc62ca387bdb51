package dev.wronski.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.BiFunction;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApcomplexHelper;

/** Random balls, and their comparison with exact fractions and with apfloat. */
public final class Balls {
  /** A function as apfloat computes it. */
  public interface Oracle extends BiFunction<FixedPrecisionApcomplexHelper, Apcomplex, Apcomplex> {}

  private Balls() {}

  /** An exact number of either sign, between 2^(magnitude − 1) and 2^magnitude in size. */
  public static Ball exact(Random random, int magnitude) {
    int bits = 12 + random.nextInt(random.nextBoolean() ? 40 : 200);
    BigInteger mantissa = new BigInteger(bits, random).setBit(bits - 1).setBit(0);
    Ball size = Ball.of(mantissa).scaleByPowerOfTwo((long) magnitude - bits);
    return random.nextBoolean() ? size : size.negate();
  }

  /** An exact number on the real axis, on the imaginary axis or off both. */
  public static Complex point(Random random, int magnitude) {
    Ball part = exact(random, magnitude);
    return switch (random.nextInt(5)) {
      case 0, 1 -> Complex.of(part);
      case 2 -> Complex.of(part).timesI();
      default -> new Complex(part, exact(random, magnitude + 1 - random.nextInt(4)));
    };
  }

  /** A ball with about so many accurate bits that has the exact number on its edge. */
  public static Ball touching(Ball x, int bits, Random random) {
    if (x.isExactZero()) {
      return x;
    }
    Ball radius = Ball.ONE.scaleByPowerOfTwo(x.magnitude() - bits);
    return x.add(random.nextBoolean() ? radius : radius.negate(), 2000).widen(radius);
  }

  public static Complex touching(Complex z, int bits, Random random) {
    return new Complex(touching(z.re(), bits, random), touching(z.im(), bits, random));
  }

  public static Complex real(double x) {
    return Complex.of(Ball.exactly(x));
  }

  /** The midpoint as a fraction. */
  public static Rational fraction(Ball x) {
    return Rational.of(x.mantissa()).multiply(Rational.TWO.raise(Math.toIntExact(x.exponent())));
  }

  public static Apcomplex apcomplex(Complex z, long digits) {
    return new Apcomplex(apfloat(z.re(), digits), apfloat(z.im(), digits));
  }

  private static Apfloat apfloat(Ball x, long digits) {
    Rational value = fraction(x);
    return new Apfloat(
        new BigDecimal(value.numerator()).divide(new BigDecimal(value.denominator())), digits);
  }

  /** The oracle's value at an exact point, with an allowance far below prec bits for its error. */
  public static Complex expected(Oracle oracle, Complex z, int prec) {
    int digits = prec / 3 + 25;
    Apcomplex value = oracle.apply(new FixedPrecisionApcomplexHelper(digits), apcomplex(z, digits));
    Complex ball = new Complex(ball(value.real(), prec), ball(value.imag(), prec));
    return ball.widen(ball.upperBound().scaleByPowerOfTwo(-prec - 30L));
  }

  private static Ball ball(Apfloat x, int prec) {
    return Ball.of(Rational.of(new BigDecimal(x.toString())), prec + 40);
  }

  /** The two enclosures can be of one number, and the first has so many accurate bits. */
  public static void assertAgree(Complex actual, Complex expected, int bits) {
    assertThat(actual.re().overlaps(expected.re()) && actual.im().overlaps(expected.im()))
        .as("%s meets %s", actual, expected)
        .isTrue();
    assertThat(actual.accurateBits())
        .as("accurate bits of %s", actual)
        .isGreaterThanOrEqualTo(bits);
  }
}
