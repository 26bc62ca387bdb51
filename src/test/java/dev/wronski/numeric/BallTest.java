package dev.wronski.numeric;

import static dev.wronski.numeric.Balls.assertAgree;
import static dev.wronski.numeric.Balls.exact;
import static dev.wronski.numeric.Balls.fraction;
import static dev.wronski.numeric.Balls.point;
import static dev.wronski.numeric.Balls.touching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

class BallTest {
  @Property(seed = "1", tries = 1000)
  @Label("Arithmetic on balls encloses the exact result for points on their edges")
  void arithmeticEnclosesEveryPoint(@ForAll Random random) {
    int prec = 2 + random.nextInt(260);
    Ball x = exact(random, random.nextInt(20) - 10);
    Ball y = exact(random, random.nextBoolean() ? 0 : random.nextInt(600) - 300);
    Ball a = random.nextBoolean() ? x : touching(x, 4 + random.nextInt(200), random);
    Ball b = random.nextBoolean() ? y : touching(y, 4 + random.nextInt(200), random);
    assertThat(a.add(b, prec).contains(fraction(x).add(fraction(y)))).isTrue();
    assertThat(a.subtract(b, prec).contains(fraction(x).subtract(fraction(y)))).isTrue();
    assertThat(a.multiply(b, prec).contains(fraction(x).multiply(fraction(y)))).isTrue();
    assertThat(a.divide(b, prec).contains(fraction(x).divide(fraction(y)))).isTrue();
    Ball square = touching(x.multiply(x, 1000), 4 + random.nextInt(300), random);
    assertThat(square.sqrt(prec).contains(fraction(x).abs())).isTrue();
  }

  @Property(seed = "2", tries = 500)
  @Label("Arithmetic on exact numbers is accurate to the precision asked for")
  void arithmeticIsTight(@ForAll Random random) {
    int prec = 8 + random.nextInt(260);
    Ball x = exact(random, random.nextInt(20) - 10);
    Ball y = exact(random, random.nextInt(600) - 300);
    assertThat(
            new Ball[] {x.add(y, prec), x.multiply(y, prec), x.divide(y, prec), x.abs().sqrt(prec)})
        .allMatch(result -> result.accurateBits() >= prec - 2);
  }

  @Property(seed = "3", tries = 500)
  @Label("Containment and overlap are decided exactly, also at the very edge")
  void comparisonsAreExact(@ForAll Random random) {
    Ball centre = exact(random, random.nextInt(20) - 10);
    Ball radius = exact(random, random.nextInt(200) - 190).upperBound().toBall();
    Ball ball = centre.widen(radius);
    for (Ball step : new Ball[] {radius, radius.negate()}) {
      Ball edge = centre.add(step, 1000);
      Ball beyond = edge.add(step.scaleByPowerOfTwo(-300), 1000);
      assertThat(ball.contains(fraction(edge)) && ball.overlaps(edge)).isTrue();
      assertThat(ball.contains(fraction(beyond)) || ball.overlaps(beyond)).isFalse();
      assertThat(ball.subtract(edge, 1000).containsZero()).isTrue();
      assertThat(ball.subtract(beyond, 1000).certainSign()).isEqualTo(-step.certainSign());
    }
  }

  @Property(seed = "4", tries = 500)
  @Label("Error bounds round in the safe direction")
  void boundsRoundOutwards(@ForAll Random random) {
    Bound a = exact(random, random.nextInt(90)).upperBound();
    Bound b = exact(random, random.nextInt(90)).upperBound();
    Rational x = fraction(a.toBall());
    Rational y = fraction(b.toBall());
    assertThat(fraction(a.add(b).toBall())).isGreaterThanOrEqualTo(x.add(y));
    assertThat(fraction(a.multiply(b).toBall())).isGreaterThanOrEqualTo(x.multiply(y));
    assertThat(fraction(a.divide(b).toBall())).isGreaterThanOrEqualTo(x.divide(y));
    assertThat(fraction(a.hypotenuse(b).toBall()).raise(2))
        .isGreaterThanOrEqualTo(x.raise(2).add(y.raise(2)));
    assertThat(fraction(a.subtractDown(b).toBall()))
        .isLessThanOrEqualTo(a.exceeds(b) ? x.subtract(y) : Rational.ZERO);
  }

  @Property(seed = "5", tries = 200)
  @Label("Complex products, quotients, powers and moduli contain apfloat's values")
  void complexArithmeticEnclosesTheOracle(@ForAll Random random) {
    int prec = 20 + random.nextInt(200);
    Complex z = point(random, random.nextInt(8) - 4);
    Complex w = point(random, random.nextInt(8) - 4);
    long n = random.nextInt(200) - 100L;
    assertAgree(
        z.multiply(w, prec),
        Balls.expected((h, u) -> h.multiply(u, Balls.apcomplex(w, 200)), z, prec),
        prec - 5);
    assertAgree(
        z.divide(w, prec),
        Balls.expected((h, u) -> h.divide(u, Balls.apcomplex(w, 200)), z, prec),
        prec - 5);
    assertAgree(
        z.pow(BigInteger.valueOf(n), prec),
        Balls.expected((h, u) -> h.pow(u, n), z, prec),
        prec - 5);
    assertAgree(
        Complex.of(touching(z, 15, random).abs(prec)),
        Balls.expected((h, u) -> h.abs(u), z, prec),
        11);
  }

  @Property(seed = "6", tries = 300)
  @Label("Every finite double is held exactly")
  void doublesAreExact(@ForAll Random random) {
    double value = Math.scalb(random.nextDouble() - 0.5, random.nextInt(2100) - 1080);
    assertThat(fraction(Ball.exactly(value))).isEqualTo(Rational.of(new BigDecimal(value)));
    assertThat(Ball.exactly(value).doubleValue()).isEqualTo(value);
  }

  @Property(seed = "7", tries = 500)
  @Label("The integer square root is the floor, also next to a perfect square")
  void integerRootIsTheFloor(@ForAll Random random) {
    BigInteger root = new BigInteger(1 + random.nextInt(300), random).add(BigInteger.TWO);
    BigInteger square = root.pow(2);
    assertThat(Dyadics.floorOfRoot(square)).isEqualTo(root);
    assertThat(Dyadics.floorOfRoot(square.add(root))).isEqualTo(root);
    assertThat(Dyadics.floorOfRoot(square.subtract(BigInteger.ONE)))
        .isEqualTo(root.subtract(BigInteger.ONE));
  }

  @Example
  @Label("Exact results stay exact")
  void exactStaysExact() {
    Ball third = Ball.of(Rational.of(1, 3), 64);
    assertThat(Ball.ZERO.multiply(third, 64).isExactZero()).isTrue();
    assertThat(Ball.ZERO.divide(third, 64).isExactZero()).isTrue();
    assertThat(third.add(Ball.ZERO, 8)).isEqualTo(third);
    assertThat(Ball.ZERO.sqrt(64)).isEqualTo(Ball.ZERO);
    assertThat(Ball.of(4).sqrt(64)).isEqualTo(Ball.of(2));
    assertThat(Ball.of(6).divide(Ball.of(3), 64)).isEqualTo(Ball.of(2));
    assertThat(new Complex(Ball.of(3), Ball.of(4)).abs(64)).isEqualTo(Ball.of(5));
    assertThat(Complex.I.pow(BigInteger.TEN.pow(100), 64)).isEqualTo(Complex.ONE);
    assertThat(Ball.ZERO.magnitude()).isEqualTo(Long.MIN_VALUE);
    assertThat(Ball.of(5).magnitude()).isEqualTo(3);
  }

  @Example
  @Label("Numbers of wildly different size can be added and compared")
  void sizesMayDifferWildly() {
    Ball tiny = Ball.ONE.scaleByPowerOfTwo(-1_000_000_000_000L);
    assertThat(Ball.ONE.add(tiny, 64).accurateBits()).isGreaterThan(64);
    assertThat(tiny.contains(Rational.ZERO) || tiny.overlaps(Ball.ONE)).isFalse();
    assertThat(tiny.widen(Ball.ONE).contains(Rational.ONE)).isTrue();
    assertThat(tiny.widen(Ball.ONE).contains(Rational.MINUS_ONE)).isFalse();
  }

  @Example
  @Label("What has no finite enclosure is indeterminate")
  void singularitiesAreIndeterminate() {
    Ball aroundZero = Ball.ONE.widen(Ball.ONE);
    assertThatThrownBy(() -> Ball.ONE.divide(aroundZero, 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> aroundZero.sqrt(64)).isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Complex.ZERO.pow(BigInteger.valueOf(-1), 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Complex.of(2).pow(BigInteger.TEN.pow(30), 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Ball.ONE.scaleByPowerOfTwo(Long.MAX_VALUE))
        .isInstanceOf(IndeterminateException.class);
  }

  @Example
  @Label("Decimals are plain for everyday sizes and scientific otherwise")
  void decimalsAreReadable() {
    assertThat(Ball.ZERO.toDecimal(5)).isEqualTo("0");
    assertThat(Ball.of(Rational.of(-2, 3), 64).toDecimal(5)).isEqualTo("-0.66667");
    assertThat(Ball.of(120_000).toDecimal(9)).isEqualTo("120000");
    assertThat(Ball.of(999_999).toDecimal(3)).isEqualTo("1e6");
    assertThat(Ball.exactly(1e-4).toDecimal(5)).isEqualTo("0.0001");
    assertThat(Ball.exactly(1.25e-30).toDecimal(10)).isEqualTo("1.25e-30");
    Complex huge = Complex.of(10).pow(BigInteger.TEN.pow(15), 128);
    assertThat(huge.re().multiply(Ball.of(-25), 128).toDecimal(20))
        .isEqualTo("-2.5e1000000000000001");
    assertThat(Ball.of(3).divide(huge.re(), 128).toDecimal(20)).isEqualTo("3e-1000000000000000");
  }
}
