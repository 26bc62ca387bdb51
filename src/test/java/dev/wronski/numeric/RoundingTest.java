package dev.wronski.numeric;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.numeric.Balls.exact;
import static dev.wronski.numeric.Balls.fraction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

@Label("Radii and error bounds are safe and no wider than they must be")
class RoundingTest {
  private static final Rational LAST_PLACES = ONE.add(TWO.raise(-27));

  private static Rational value(Bound bound) {
    return fraction(bound.toBall());
  }

  private static void assertJustAbove(Rational bound, Rational exact) {
    assertThat(bound).isBetween(exact, exact.multiply(LAST_PLACES));
  }

  private static Ball ball(double midpoint, double radius) {
    return Ball.exactly(midpoint).widen(Ball.exactly(radius));
  }

  @Property(seed = "51", tries = 300)
  @Label("A number lies between its two bounds, which are equal or neighbours among 30-bit numbers")
  void boundsAreTheNearestOnEachSide(@ForAll Random random) {
    int bits = 1 + random.nextInt(62);
    BigInteger n =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(bits, random).setBit(bits - 1);
    int exponent = random.nextInt(40) - 20;
    Rational unit = TWO.raise(Math.max(0, n.bitLength() - 30));
    Rational units = Rational.of(n).divide(unit);
    Rational scale = unit.multiply(TWO.raise(exponent));
    Rational floor = units.floor().multiply(scale);
    Rational ceiling = units.negate().floor().negate().multiply(scale);
    assertThat(List.of(Bound.below(n.longValue(), exponent), Bound.below(n.negate(), exponent)))
        .allMatch(bound -> value(bound).equals(floor) && bound.mantissa() >> 29 == 1);
    assertThat(List.of(Bound.above(n.longValue(), exponent), Bound.above(n.negate(), exponent)))
        .allMatch(bound -> value(bound).equals(ceiling) && bound.mantissa() >> 29 == 1);
  }

  @Property(seed = "52", tries = 300)
  @Label("Arithmetic on bounds errs only in the last places, and only on the safe side")
  void boundsAreTight(@ForAll Random random) {
    Bound a = exact(random, random.nextInt(80)).upperBound();
    Bound b = exact(random, random.nextInt(80)).upperBound();
    Rational x = value(a);
    Rational y = value(b);
    assertJustAbove(value(a.add(b)), x.add(y));
    assertJustAbove(value(a.multiply(b)), x.multiply(y));
    assertJustAbove(value(a.divide(b)), x.divide(y));
    assertJustAbove(value(a.divide(a)), ONE);
    assertThat(value(a.hypotenuse(b)).raise(2).divide(x.raise(2).add(y.raise(2))))
        .isBetween(ONE, LAST_PLACES.raise(3));
    assertThat(a.exceeds(b)).isEqualTo(x.compareTo(y) > 0);
    assertThat(a.exceeds(a)).isFalse();
    assertJustAbove(a.exceeds(b) ? x.subtract(y) : ZERO, value(a.subtractDown(b)));
    assertThat(value(a.scaleByPowerOfTwo(-3))).isEqualTo(x.divide(Rational.of(8)));
  }

  @Property(seed = "53", tries = 300)
  @Label("Arithmetic on wide balls holds every corner, and is at most twice as wide as they span")
  void wideBallsAreHeldByTheirCorners(@ForAll Random random) {
    Ball x = exact(random, random.nextInt(6));
    Ball y = exact(random, random.nextInt(6));
    Ball a = x.widen(x.scaleByPowerOfTwo(-2L - random.nextInt(3)));
    Ball b = y.widen(y.scaleByPowerOfTwo(-2L - random.nextInt(3)));
    assertSpans(a.add(b, 90), a, b, Rational::add);
    assertSpans(a.multiply(b, 90), a, b, Rational::multiply);
    assertSpans(a.multiply(y, 90), a, y, Rational::multiply);
    assertSpans(a.divide(b, 90), a, b, Rational::divide);
    assertSpans(x.divide(b, 90), x, b, Rational::divide);
    assertSpans(
        Convolution.of(List.of(Ball.ONE, a), List.of(Ball.ONE, b), 2, 1, 1, 90),
        a,
        b,
        Rational::multiply);
  }

  private static List<Rational> ends(Ball x) {
    return List.of(fraction(x).subtract(fraction(x.error())), fraction(x).add(fraction(x.error())));
  }

  private static void assertSpans(Ball result, Ball a, Ball b, BinaryOperator<Rational> operation) {
    List<Rational> corners =
        ends(a).stream().flatMap(u -> ends(b).stream().map(v -> operation.apply(u, v))).toList();
    assertThat(corners).allMatch(result::contains);
    assertThat(fraction(result.error()))
        .isLessThanOrEqualTo(Collections.max(corners).subtract(Collections.min(corners)));
  }

  @Property(seed = "54", tries = 200)
  @Label("A convolution is rounded once, to the precision of its largest product")
  void aConvolutionIsTight(@ForAll Random random) {
    int prec = 8 + random.nextInt(100);
    List<Ball> a = Stream.generate(() -> exact(random, random.nextInt(80)).abs()).limit(5).toList();
    Ball sum = Convolution.of(a, a, 4, 0, 4, prec);
    assertThat(sum.accurateBits()).isGreaterThanOrEqualTo(prec - 1L);
    assertThat(sum.bitLength()).isLessThanOrEqualTo(prec);
  }

  @Example
  @Label("A convolution of short numbers is exact, and its cost follows the length of a product")
  void aShortConvolutionIsExact() {
    List<Ball> a = List.of(Ball.of(2), Ball.ZERO, Ball.of(-3), Ball.exactly(0.25));
    assertThat(Convolution.of(a, a, 3, 0, 3, 64)).isEqualTo(Ball.ONE);
    assertThat(Convolution.of(a, a, 2, 1, 2, 64)).isEqualTo(Ball.of(-6));
    assertThat(Convolution.of(a, a, 1, 0, 1, 64)).isEqualTo(Ball.ZERO);
    // Quadratic in the number of words at first, and linear from 64 of them on.
    assertThat(Convolution.cost(255)).isOne();
    assertThat((double) Convolution.cost(1 << 14) / Convolution.cost(1 << 13)).isBetween(3.0, 4.0);
    assertThat((double) Convolution.cost(1 << 16) / Convolution.cost(1 << 15)).isBetween(1.9, 2.0);
  }

  @Property(seed = "55", tries = 200)
  @Label("Rounding, floors and sizes of a ball are those of its midpoint as a fraction")
  void measuresAreThoseOfTheFraction(@ForAll Random random) {
    Ball x = exact(random, random.nextInt(40) - 20);
    Rational value = fraction(x);
    int unit = random.nextInt(120) - 90;
    Rational step = TWO.raise(unit);
    assertThat(fraction(x.floorTo(unit))).isEqualTo(value.divide(step).floor().multiply(step));
    assertThat(Rational.of(x.nearestInteger())).isEqualTo(value.add(HALF).floor());
    assertJustAbove(fraction(x.size()), value.abs());
    assertJustAbove(value.abs(), value(x.lowerBound()));
    assertThat(Math.pow(2, x.log2()) / Math.abs(value.doubleValue())).isBetween(0.9999, 1.0001);
    assertThat(x.doubleValue() / value.doubleValue()).isBetween(1 - 1e-15, 1 + 1e-15);
    assertThat(x.round(x.bitLength())).isEqualTo(x).hasSameHashCodeAs(x.negate().negate());
    Ball rounded = x.round(10);
    assertThat(rounded.contains(value)).isTrue();
    assertThat(rounded.bitLength()).isLessThanOrEqualTo(10);
    assertThat(rounded.accurateBits()).isBetween(9L, 11L);
  }

  @Example
  @Label("Balls are equal when midpoint and radius are, and print both")
  void equalityAndPrinting() {
    List<Ball> balls = List.of(ball(3, 0), ball(6, 0), ball(5, 0), ball(3, 0.25), ball(3, 0.5));
    assertThat(balls).doesNotHaveDuplicates().map(Ball::hashCode).doesNotHaveDuplicates();
    assertThat(balls).map(Ball::toString).containsExactly("3", "6", "5", "3 ± 0.25", "3 ± 0.5");
    assertThat(ball(3, 0.25)).isEqualTo(balls.get(3)).isNotEqualTo(null);
    assertThat(Ball.ONE.scaleByPowerOfTwo(1L << 40).doubleValue()).isInfinite();
    assertThat(Ball.ONE.scaleByPowerOfTwo(-(1L << 40)).doubleValue()).isZero();
    assertThatThrownBy(() -> Ball.ONE.toDecimal(0)).isInstanceOf(IllegalArgumentException.class);
    assertThat(Ball.of(27).toDecimal(1)).isEqualTo("30");
    assertThat(Ball.exactly(9e-5).toDecimal(1)).isEqualTo("9e-5");
  }

  @Example
  @Label("Accurate bits compare the radius with the size, of a complex number with its modulus")
  void accurateBitsAreRelative() {
    assertThat(ball(48, 0.25).accurateBits()).isEqualTo(8);
    assertThat(ball(1, 1).accurateBits()).isZero();
    assertThat(new Complex(ball(0, 0.25), ball(48, 0)).accurateBits()).isEqualTo(8);
    assertThat(new Complex(ball(1, 1), ball(1, 1)).accurateBits()).isZero();
    assertThat(new Complex(ball(1, 0), ball(1, 0)).accurateBits()).isEqualTo(Long.MAX_VALUE);
    assertThat(value(new Complex(ball(-3, 1), ball(5, 1)).lowerBound())).isEqualTo(Rational.of(4));
    assertThat(value(new Complex(ball(-7, 1), ball(5, 1)).lowerBound())).isEqualTo(Rational.of(6));
    assertThat(new Complex(Ball.ZERO, ball(-3, 1)).abs(64)).isEqualTo(ball(3, 1));
    assertThat(new Complex(ball(-3, 1), Ball.ZERO).abs(64)).isEqualTo(ball(3, 1));
  }

  @Example
  @Label("Digits are written plainly unless that needs many zeros, and withheld when in doubt")
  void digitsAreWrittenAsDocumented() {
    assertThat(Stream.of("0", "-1.5", "1250", "12500", "0.125", "1.25e-9", "1.25e-10", "9.9996"))
        .map(text -> Ball.of(Rational.of(new BigDecimal(text)), 80))
        .map(x -> Decimals.rounded(x, 4).orElseThrow())
        .containsExactly(
            "0", "-1.500", "1250", "1.250e4", "0.1250", "0.000000001250", "1.250e-10", "10.00");
    assertThat(Decimals.rounded(ball(1.24, 0.005), 2)).contains("1.2");
    assertThat(Decimals.rounded(ball(1.24, 0.02), 2)).isEmpty();
    assertThat(Decimals.rounded(ball(0, 1e-30), 2)).isEmpty();
    assertThat(Decimals.rounded(Ball.of(Rational.of(2, 3), 2000), 500))
        .contains("0." + "6".repeat(499) + "7");
    Ball huge = Complex.of(10).pow(BigInteger.TEN.pow(16), 200).re();
    assertThat(Decimals.rounded(huge, 2)).contains("1.0e10000000000000000");
    assertThat(Decimals.rounded(Ball.of(7).divide(huge, 200), 2))
        .contains("7.0e-10000000000000000");
  }

  @Example
  @Label("Elementary functions on very wide balls hold the values at both ends")
  void wideArgumentsAreEnclosed() {
    for (Ball x :
        List.of(ball(0.25, 0.125), ball(3, 0.875), ball(-2, 1), ball(40, 5), ball(0, 3))) {
      for (Rational end : ends(x)) {
        double t = end.doubleValue();
        assertHolds(RealFunctions.exp(x, 60), Math.exp(t));
        assertHolds(RealFunctions.atan(x, 60), Math.atan(t));
        assertHolds(RealFunctions.circular(x, 60).sine(), Math.sin(t));
        assertHolds(RealFunctions.circular(x, 60).cosine(), Math.cos(t));
        assertHolds(RealFunctions.hyperbolic(x, 60).sine(), Math.sinh(t));
        assertHolds(RealFunctions.hyperbolic(x, 60).cosine(), Math.cosh(t));
        if (x.certainSign() > 0) {
          assertHolds(RealFunctions.log(x, 60), Math.log(t));
          assertHolds(x.sqrt(60), Math.sqrt(t));
        }
      }
    }
    // Far out the slope of atan is 1/x², and an angle known to within 1 still has its own sine.
    assertThat(RealFunctions.atan(ball(40, 5), 60).error().doubleValue()).isLessThan(0.0041);
    assertThat(RealFunctions.circular(ball(1.5, 1), 60).sine().doubleValue()).isGreaterThan(0.99);
    assertThat(RealFunctions.exp(ball(0, 1), 60).doubleValue()).isEqualTo(1);
  }

  private static void assertHolds(Ball ball, double value) {
    assertThat(ball.overlaps(ball(value, 1e-14 * Math.abs(value))))
        .as("%s holds %s", ball, value)
        .isTrue();
  }

  @Property(seed = "56", tries = 200)
  @Label("A fixed-point series holds its sum in fractions, within a few units for each term")
  void fixedPointSeriesHoldTheirSums(@ForAll Random random) {
    int prec = 2 + random.nextInt(40);
    Rational u = Rational.of(random.nextInt(257) - 128L, 256);
    Ball exact = Ball.of(u, 64);
    Ball blurred = Ball.of(u.multiply(HALF), 64).widen(exact.scaleByPowerOfTwo(-1));
    Rational geometric = ONE.subtract(u).reciprocal();
    Rational odd = ZERO;
    for (int j = 0; j < 60; j++) {
      odd = odd.add(u.raise(j).divide(Rational.of(2L * j + 1)));
    }
    assertThat(FixedPointSeries.factorial(exact, j -> 1, prec).contains(geometric)).isTrue();
    assertThat(FixedPointSeries.factorial(blurred, j -> 1, prec).contains(geometric)).isTrue();
    assertThat(FixedPointSeries.oddHarmonic(exact, prec).contains(odd)).isTrue();
    assertThat(fraction(FixedPointSeries.factorial(exact, j -> 1, prec).error()))
        .isLessThan(Rational.of(4L * prec + 20).multiply(TWO.raise(-prec)));
  }
}
