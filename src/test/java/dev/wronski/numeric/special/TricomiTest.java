package dev.wronski.numeric.special;

import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Function.HYPER_U;
import static dev.wronski.numeric.Balls.assertAgree;
import static dev.wronski.numeric.Balls.point;
import static dev.wronski.numeric.Balls.real;
import static dev.wronski.numeric.Balls.touching;
import static dev.wronski.numeric.special.SpecialFunctions.hyper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;

class TricomiTest {
  private static final int EXACT = 1000;

  @Property(seed = "41", tries = 60)
  @Label(
      "U(a, b) = a U(a + 1, b) + U(a, b - 1), tightly, and U is real for real operands and z > 0")
  void contiguousRelationHolds(@ForAll Random random) {
    int prec = 30 + random.nextInt(170);
    Complex a = parameter(random);
    Complex b = parameter(random);
    Complex z = point(random, random.nextInt(16) - 6);
    Complex value = u(a, b, z, prec);
    Complex sum =
        u(plus(a, 1), b, z, prec + 60)
            .multiply(a, EXACT)
            .add(u(a, plus(b, -1), z, prec + 60), EXACT);
    assertAgree(value, sum, prec - 5);
    if (a.isReal() && b.isReal() && z.isReal() && z.re().certainSign() > 0) {
      assertThat(value.isReal()).isTrue();
    }
  }

  @Property(seed = "42", tries = 40)
  @Label("The Wronskian of 1F1 and U is -Gamma(b) z^-b e^z / Gamma(a)")
  void wronskianObeysAbelsFormula(@ForAll Random random) {
    int prec = 150 + random.nextInt(100);
    Complex a = point(random, random.nextInt(3));
    Complex b = random.nextBoolean() ? Complex.of(1L + random.nextInt(6)) : point(random, 2);
    Complex z = point(random, random.nextInt(7) - 2);
    Complex first = hyper(List.of(a), List.of(b), z, prec);
    Complex shifted = hyper(List.of(plus(a, 1)), List.of(plus(b, 1)), z, prec).divide(b, prec);
    Complex negated =
        first
            .multiply(u(plus(a, 1), plus(b, 1), z, prec), prec)
            .add(shifted.multiply(u(a, b, z, prec), prec), prec)
            .multiply(a, prec);
    Complex expected =
        Gamma.value(b, prec)
            .divide(Gamma.value(a, prec), prec)
            .multiply(Elementary.power(z, b.negate(), prec), prec)
            .multiply(Elementary.exp(z, prec), prec);
    assertAgree(negated, expected, prec - 60);
  }

  @Property(seed = "43", tries = 40)
  @Label("K_v(z) is sqrt(pi) (2z)^v e^-z U(v + 1/2, 2v + 1, 2z), on the cut too")
  void besselKIsATricomiFunction(@ForAll Random random) {
    int prec = 30 + random.nextInt(100);
    Complex order = parameter(random).scaleByPowerOfTwo(-1);
    Complex z = point(random, random.nextInt(10) - 1);
    Complex twice = z.scaleByPowerOfTwo(1);
    Complex value =
        u(order.add(real(0.5), EXACT), plus(order.scaleByPowerOfTwo(1), 1), twice, prec)
            .multiply(Elementary.power(twice, order, 200), 200)
            .multiply(Elementary.exp(z.negate(), 200), 200)
            .multiply(Elementary.pi(200).sqrt(200), 200);
    assertAgree(value, SpecialFunctions.value(BESSEL_K, List.of(order, z), prec + 30), prec - 6);
  }

  @Property(seed = "44", tries = 60)
  @Label("The value on balls contains the value on their edge, even at a pole of the formulas")
  void enclosureIsMonotone(@ForAll Random random) {
    int bits = 80 + random.nextInt(50);
    Complex a = parameter(random);
    Complex b = parameter(random);
    Complex z = point(random, random.nextInt(12) - 2);
    Complex value =
        u(
            sometimesBlurred(a, bits, random),
            sometimesBlurred(b, bits, random),
            sometimesBlurred(z, bits, random),
            bits + 10);
    assertAgree(value, u(a, b, z, 180), bits - 45);
  }

  @Property(seed = "45", tries = 30)
  @Label("The digamma function obeys the duplication formula, and is -gamma at 1")
  void digammaObeysTheDuplicationFormula(@ForAll Random random) {
    int prec = 30 + random.nextInt(300);
    Complex z = point(random, random.nextInt(20) - 10);
    Complex mean =
        Gamma.digamma(z, prec)
            .add(Gamma.digamma(z.add(real(0.5), EXACT), prec), EXACT)
            .scaleByPowerOfTwo(-1);
    assertAgree(
        Gamma.digamma(z.scaleByPowerOfTwo(1), prec),
        mean.add(Elementary.log(Complex.of(2), prec + 40), EXACT),
        prec - 10);
    assertAgree(
        Gamma.digamma(Complex.ONE, prec), Complex.of(Gamma.eulersConstant(400).negate()), prec);
  }

  @Example
  @Label("An inexact fraction as a parameter loses nothing to the cancellation at a large argument")
  void inexactParametersSurviveCancellation() {
    // U(a, a + 1, z) = z⁻ᵃ.
    Complex a = Complex.of(Rational.of(1, 3), 192);
    Complex b = Complex.of(Rational.of(4, 3), 192);
    for (double x : new double[] {1e-3, 7, 100, -100, 1e9}) {
      assertAgree(u(a, b, real(x), 192), Elementary.power(real(x), a.negate(), 192), 170);
    }
  }

  @Example
  @Label("Where a or a - b + 1 is a non-positive integer, U is elementary and may have no cut")
  void terminatingCasesAreElementary() {
    // z² − 2(b + 1)z + b(b + 1), and 1/z + 1/z².
    Complex across = Complex.of(-4).widen(Bound.powerOfTwo(-60));
    assertAgree(u(real(-2), real(3), across, 64), real(60), 50);
    assertThat(u(real(-2), real(-1), real(-4), 64)).isEqualTo(real(16));
    assertThat(u(real(1), real(3), real(-2), 64)).isEqualTo(real(-0.25));
  }

  @Example
  @Label("Zero, a ball across the cut and unreasonable parameters are indeterminate")
  void singularitiesAreIndeterminate() {
    assertIndeterminate(real(0.5), real(1), Complex.ZERO);
    assertIndeterminate(real(0.5), real(1), Complex.of(-7).widen(Bound.powerOfTwo(-50)));
    assertIndeterminate(real(1e9), real(1), Complex.ONE);
    assertIndeterminate(real(0.5), real(-1e9), Complex.ONE);
    assertIndeterminate(real(5000.5), real(1), real(1e5));
  }

  private static void assertIndeterminate(Complex a, Complex b, Complex z) {
    assertThatThrownBy(() -> u(a, b, z, 64)).isInstanceOf(IndeterminateException.class);
  }

  /** A whole number of either sign, or a real or complex number that is not one. */
  private static Complex parameter(Random random) {
    return random.nextBoolean()
        ? Complex.of(random.nextInt(11) - 4L)
        : point(random, random.nextInt(3));
  }

  private static Complex sometimesBlurred(Complex x, int bits, Random random) {
    return random.nextBoolean() ? touching(x, bits, random) : x;
  }

  private static Complex plus(Complex x, long n) {
    return x.add(Complex.of(n), EXACT);
  }

  private static Complex u(Complex a, Complex b, Complex z, int prec) {
    return SpecialFunctions.value(HYPER_U, List.of(a, b, z), prec);
  }
}
