package dev.wronski.numeric;

import static dev.wronski.numeric.Balls.assertAgree;
import static dev.wronski.numeric.Balls.point;
import static dev.wronski.numeric.Balls.touching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Balls.Oracle;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.apfloat.ApfloatMath;

class ElementaryTest {
  private record Rivals(BiFunction<Complex, Integer, Complex> ours, Oracle oracle) {}

  private static final List<Rivals> FUNCTIONS =
      List.of(
          new Rivals(Elementary::exp, (h, z) -> h.exp(z)),
          new Rivals(Elementary::log, (h, z) -> h.log(z)),
          new Rivals(Elementary::sqrt, (h, z) -> h.sqrt(z)),
          new Rivals(Elementary::sin, (h, z) -> h.sin(z)),
          new Rivals(Elementary::cos, (h, z) -> h.cos(z)),
          new Rivals(Elementary::atan, (h, z) -> h.atan(z)));

  @Property(seed = "11", tries = 40)
  @Label("Elementary functions tightly enclose apfloat's values, also from an inexact argument")
  @Tag("slow")
  void elementaryFunctionsEncloseTheOracle(@ForAll Random random) {
    int prec = 24 + random.nextInt(240);
    Complex z = point(random, random.nextInt(12) - 6);
    Complex blurred = touching(z, 20, random);
    for (Rivals rivals : FUNCTIONS) {
      Complex expected = Balls.expected(rivals.oracle, z, prec);
      assertAgree(rivals.ours.apply(z, prec), expected, prec - 5);
      assertAgree(rivals.ours.apply(blurred, prec), expected, 5);
    }
  }

  @Property(seed = "12", tries = 300)
  @Label("The value on a wide ball contains the value at a point of its edge")
  void enclosureIsMonotone(@ForAll Random random) {
    Complex z = point(random, random.nextInt(12) - 6);
    Complex wide = touching(z, 1 + random.nextInt(8), random);
    int prec = 2 + random.nextInt(60);
    for (Rivals rivals : FUNCTIONS) {
      Complex sharp = rivals.ours.apply(z, 200);
      try {
        assertAgree(rivals.ours.apply(wide, prec), sharp, 0);
      } catch (IndeterminateException nearSingularity) {
        assertThat(FUNCTIONS.indexOf(rivals)).as("log, sqrt or atan").isIn(1, 2, 5);
      }
    }
  }

  @Property(seed = "13", tries = 100)
  @Label("For tiny z, sin z, atan z and log(1 + z) are z to full relative accuracy")
  void tinyArgumentsKeepRelativeAccuracy(@ForAll Random random) {
    Complex z = point(random, -200 - random.nextInt(1000));
    Complex nearly = z.widen(z.multiply(z, 64).upperBound());
    assertAgree(Elementary.sin(z, 128), nearly, 123);
    assertAgree(Elementary.atan(z, 128), nearly, 123);
    assertAgree(Elementary.log(Complex.ONE.add(z, 2000), 128), nearly, 123);
  }

  @Property(seed = "14", tries = 2)
  @Label("At 10,000 bits, log undoes exp and atan undoes tan")
  void inversesHoldAtHighPrecision(@ForAll Random random) {
    int prec = 10_000;
    Complex x = Complex.of(Balls.exact(random, 0));
    Elementary.SineCosine pair = Elementary.sineCosine(x, prec);
    assertAgree(Elementary.log(Elementary.exp(x, prec), prec), x, prec - 10);
    assertAgree(Elementary.atan(pair.sin().divide(pair.cos(), prec), prec), x, prec - 10);
  }

  @Property(seed = "15", tries = 300)
  @Label("The counted error of a fixed-point series holds without any guard bits")
  void countedErrorsHold(@ForAll Random random) {
    int prec = 4 + random.nextInt(100);
    Ball u = Balls.exact(random, -1 - random.nextInt(3));
    assertThat(FixedPointSeries.factorial(u, j -> j, prec).overlaps(RealFunctions.exp(u, 200)))
        .isTrue();
    assertThat(FixedPointSeries.oddHarmonic(u, prec).overlaps(FixedPointSeries.oddHarmonic(u, 200)))
        .isTrue();
    Ball eighth = Ball.exactly(0.125);
    assertThat(
            FixedPointSeries.inverseTangentOfReciprocal(8, -1, prec)
                .overlaps(RealFunctions.atan(eighth, 200)))
        .isTrue();
  }

  @Example
  @Label("A huge angle is reduced correctly")
  void hugeAnglesAreReduced() {
    Complex angle = Complex.of(Rational.of(BigInteger.TEN.pow(22)), 128);
    assertThat(Elementary.sin(angle, 128).re().toDecimal(15)).isEqualTo("-0.852200849767189");
    Ball turns = Elementary.pi(10_200).scaleByPowerOfTwo(10_000).add(Ball.ONE, 10_200);
    assertAgree(Elementary.sin(Complex.of(turns), 128), Elementary.sin(Complex.ONE, 128), 123);
  }

  @Example
  @Label("Pi is right, and has the same bits whatever was computed before")
  void piIsReproducible() {
    Ball before = Elementary.pi(300);
    assertAgree(
        Complex.of(Elementary.pi(3000)),
        Balls.expected((h, z) -> ApfloatMath.pi(h.precision()), Complex.ONE, 3000),
        2998);
    assertThat(Elementary.pi(300)).isEqualTo(before);
  }

  @Example
  @Label("Exact values are exact, and the cuts take their principal values")
  void specialValuesArePrincipal() {
    assertThat(Elementary.exp(Complex.ZERO, 64)).isEqualTo(Complex.ONE);
    assertThat(Elementary.log(Complex.ONE, 64)).isEqualTo(Complex.ZERO);
    assertThat(Elementary.sin(Complex.ZERO, 64)).isEqualTo(Complex.ZERO);
    assertThat(Elementary.cos(Complex.ZERO, 64)).isEqualTo(Complex.ONE);
    assertThat(Elementary.atan(Complex.ZERO, 64)).isEqualTo(Complex.ZERO);
    assertThat(Elementary.sqrt(Complex.of(-4), 64)).isEqualTo(Complex.of(2).timesI());
    assertAgree(Elementary.log(Complex.of(-1), 64), Complex.of(Elementary.pi(64)).timesI(), 60);
    assertThat(Elementary.atan(Complex.of(2).timesI(), 64).re().certainSign()).isEqualTo(1);
    assertThat(Elementary.atan(Complex.of(-2).timesI(), 64).re().certainSign()).isEqualTo(-1);
  }

  @Example
  @Label("A ball across a branch cut or on a branch point is indeterminate")
  void cutsAreIndeterminate() {
    Complex across = Complex.of(-2).widen(Bound.powerOfTwo(-50));
    assertThatThrownBy(() -> Elementary.log(across, 64)).isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Elementary.sqrt(across, 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Elementary.atan(across.timesI(), 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Elementary.atan(Complex.I, 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> Elementary.log(Complex.ZERO, 64))
        .isInstanceOf(IndeterminateException.class);
  }

  @Example
  @Label("Astronomical arguments get an enclosure or a refusal")
  void astronomicalArgumentsAreBounded() {
    Complex trillion = Complex.of(-1_000_000_000_000L);
    Complex tiny = Elementary.exp(trillion, 128);
    assertThat(tiny.re().certainSign()).isEqualTo(1);
    assertAgree(Elementary.log(tiny, 128), trillion, 120);
    Complex huge = Complex.of(10).pow(BigInteger.valueOf(100_000), 128);
    assertThat(Elementary.sin(huge, 128).re().contains(Rational.ONE)).isTrue();
    assertThat(Elementary.sin(huge.midpoint(), 128).re().contains(Rational.MINUS_ONE)).isTrue();
    assertThatThrownBy(() -> Elementary.exp(Balls.real(1e30), 128))
        .isInstanceOf(IndeterminateException.class);
  }
}
