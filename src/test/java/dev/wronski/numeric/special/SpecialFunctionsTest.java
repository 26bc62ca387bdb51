package dev.wronski.numeric.special;

import static dev.wronski.algebra.Function.AIRY_AI;
import static dev.wronski.algebra.Function.AIRY_AI_PRIME;
import static dev.wronski.algebra.Function.AIRY_BI;
import static dev.wronski.algebra.Function.AIRY_BI_PRIME;
import static dev.wronski.algebra.Function.BESSEL_I;
import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.BESSEL_K;
import static dev.wronski.algebra.Function.BESSEL_Y;
import static dev.wronski.algebra.Function.CHI;
import static dev.wronski.algebra.Function.CI;
import static dev.wronski.algebra.Function.EI;
import static dev.wronski.algebra.Function.ERF;
import static dev.wronski.algebra.Function.ERFI;
import static dev.wronski.algebra.Function.FRESNEL_C;
import static dev.wronski.algebra.Function.FRESNEL_S;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.LAMBERT_W;
import static dev.wronski.algebra.Function.SHI;
import static dev.wronski.algebra.Function.SI;
import static dev.wronski.numeric.Balls.assertAgree;
import static dev.wronski.numeric.Balls.point;
import static dev.wronski.numeric.Balls.real;
import static dev.wronski.numeric.Balls.touching;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Balls;
import dev.wronski.numeric.Balls.Oracle;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.apfloat.Apcomplex;

class SpecialFunctionsTest {
  private static final List<Function> UNARY =
      List.of(
          ERF,
          ERFI,
          FRESNEL_S,
          FRESNEL_C,
          EI,
          SI,
          CI,
          SHI,
          CHI,
          GAMMA,
          AIRY_AI,
          AIRY_BI,
          AIRY_AI_PRIME,
          AIRY_BI_PRIME);
  private static final List<Function> BESSEL = List.of(BESSEL_J, BESSEL_Y, BESSEL_I, BESSEL_K);

  @Property(seed = "21", tries = 3)
  @Label("Special functions tightly enclose apfloat's values")
  @Tag("slow")
  void specialFunctionsEncloseTheOracle(@ForAll Random random) {
    for (Function function : functions()) {
      int prec = 24 + random.nextInt(80);
      Complex order = order(random);
      Complex z = point(random, random.nextInt(5) - 2);
      assertAgree(
          at(function, order, z, prec), Balls.expected(oracle(function, order), z, prec), prec - 5);
    }
  }

  @Property(seed = "22", tries = 25)
  @Label("The value on a ball contains the value on its edge, and cancellation does not widen it")
  void enclosureIsMonotone(@ForAll Random random) {
    for (Function function : functions()) {
      Complex order = order(random);
      Complex z = point(random, random.nextInt(9) - 3);
      int bits = 30 + random.nextInt(50);
      assertAgree(
          at(function, order, touching(z, bits, random), bits + 10),
          at(function, order, z, 160),
          bits - 22);
    }
  }

  @Property(seed = "23", tries = 40)
  @Label("The Wronskian of Ai and Bi is 1/pi")
  void airyWronskianIsOneOverPi(@ForAll Random random) {
    int prec = 40 + random.nextInt(200);
    Complex z =
        random.nextBoolean()
            ? point(random, 1)
            : Complex.of(Balls.exact(random, random.nextInt(7)));
    Complex wronskian =
        at(AIRY_AI, z, prec)
            .multiply(at(AIRY_BI_PRIME, z, prec), prec)
            .subtract(at(AIRY_AI_PRIME, z, prec).multiply(at(AIRY_BI, z, prec), prec), prec);
    assertAgree(wronskian.multiply(Elementary.pi(prec), prec), Complex.ONE, prec - 20);
    assertThat(wronskian.isReal()).isEqualTo(z.isReal());
  }

  @Property(seed = "24", tries = 60)
  @Label("The Wronskian of J and Y is 2/(pi z), and that of K and I is 1/z")
  void besselWronskiansObeyAbelsFormula(@ForAll Random random) {
    int prec = 100 + random.nextInt(150);
    Complex order = order(random);
    Complex next = order.add(Complex.ONE, 1000);
    Complex z =
        random.nextBoolean()
            ? point(random, 2)
            : Complex.of(Balls.exact(random, 2 + random.nextInt(8)).abs());
    Complex ordinary =
        at(BESSEL_J, next, z, prec)
            .multiply(at(BESSEL_Y, order, z, prec), prec)
            .subtract(
                at(BESSEL_J, order, z, prec).multiply(at(BESSEL_Y, next, z, prec), prec), prec);
    Complex modified =
        at(BESSEL_I, next, z, prec)
            .multiply(at(BESSEL_K, order, z, prec), prec)
            .add(at(BESSEL_I, order, z, prec).multiply(at(BESSEL_K, next, z, prec), prec), prec);
    assertAgree(
        ordinary.multiply(z, prec).multiply(Elementary.pi(prec), prec), Complex.of(2), prec - 40);
    assertAgree(modified.multiply(z, prec), Complex.ONE, prec - 40);
  }

  @Property(seed = "25", tries = 60)
  @Label("Gamma obeys Legendre's duplication formula")
  void gammaObeysTheDuplicationFormula(@ForAll Random random) {
    int prec = 40 + random.nextInt(500);
    Complex z = point(random, random.nextInt(20) - 10);
    Complex twice = z.scaleByPowerOfTwo(1);
    Complex left =
        at(GAMMA, z, prec)
            .multiply(at(GAMMA, z.add(real(0.5), 1000), prec), prec)
            .multiply(Elementary.power(Complex.of(2), twice, prec), prec);
    Ball root = Elementary.pi(prec).sqrt(prec).scaleByPowerOfTwo(1);
    assertAgree(left, at(GAMMA, twice, prec).multiply(root, prec), prec - 10);
  }

  @Property(seed = "26", tries = 100)
  @Label("Lambert's W inverts w exp(w), from next to the branch point to astronomical sizes")
  void lambertInvertsItsEquation(@ForAll Random random) {
    int prec = 100 + random.nextInt(200);
    Ball size = Balls.exact(random, random.nextInt(80) - 40).abs();
    Complex w = Complex.of(random.nextBoolean() ? size : size.subtract(Ball.ONE, 1000));
    Complex x = w.multiply(Elementary.exp(w, prec + 100), prec + 100);
    assertAgree(at(LAMBERT_W, x, prec), w, prec - 5);
    assertAgree(
        at(LAMBERT_W, touching(x.midpoint(), 95, random), prec),
        w.widen(Bound.powerOfTwo(-prec)),
        45);
  }

  @Property(seed = "27", tries = 30)
  @Label("The asymptotic and the convergent series of the error functions agree")
  @Tag("slow")
  void asymptoticSeriesAgreesWithTheConvergentOne(@ForAll Random random) {
    Complex z = point(random, 5);
    for (Function function : List.of(ERF, ERFI)) {
      assertAgree(at(function, z, 60), at(function, z, 2600), 55);
    }
  }

  @Example
  @Label("Far out, a Fresnel integral follows its leading asymptotic term")
  void fresnelIntegralsApproachOneHalf() {
    // At an even x the phase is a whole number of turns: C = 1/2 + O(x⁻³), S = 1/2 − 1/πx + O(x⁻³).
    Bound rest = Bound.powerOfTwo(-30);
    Complex x = Complex.of(1024);
    Complex dip = Complex.ONE.divide(x.multiply(Elementary.pi(64), 64), 64);
    assertAgree(at(FRESNEL_C, x, 128), real(0.5).widen(rest), 123);
    assertAgree(at(FRESNEL_S, x, 128), real(0.5).subtract(dip, 64).widen(rest), 123);
  }

  @Example
  @Label("A value is marked real exactly where it is real")
  void realValuesAreMarkedReal() {
    for (double x : new double[] {0.3, 40.5}) {
      Complex right = Complex.of(Ball.exactly(x).widen(Ball.exactly(1e-30)));
      Complex left = right.negate();
      for (Function function : UNARY) {
        assertThat(at(function, right, 64).isReal()).isTrue();
        assertThat(at(function, left, 64).isReal()).isEqualTo(function != CI && function != CHI);
      }
      for (Function function : BESSEL) {
        assertThat(at(function, real(-0.25), right, 64).isReal()).isTrue();
        assertThat(at(function, real(-0.25), left, 64).isReal()).isFalse();
        assertThat(at(function, real(-3), left, 64).isReal())
            .isEqualTo(function == BESSEL_J || function == BESSEL_I);
      }
      assertThat(at(BESSEL_K, Complex.I, right, 64).isReal()).isTrue();
    }
  }

  @Example
  @Label("Zero is an argument like any other wherever the function is finite")
  void zeroIsAllowedWhereFinite() {
    for (Function odd : List.of(ERF, ERFI, SI, SHI, FRESNEL_S, FRESNEL_C, LAMBERT_W)) {
      assertThat(at(odd, Complex.ZERO, 64)).isEqualTo(Complex.ZERO);
    }
    assertThat(at(BESSEL_J, Complex.ZERO, Complex.ZERO, 64)).isEqualTo(Complex.ONE);
    assertThat(at(BESSEL_I, real(-2), Complex.ZERO, 64)).isEqualTo(Complex.ZERO);
    assertThat(at(BESSEL_J, real(0.25), Complex.ZERO, 64)).isEqualTo(Complex.ZERO);
    assertThat(at(BESSEL_Y, real(-0.5), Complex.ZERO, 64)).isEqualTo(Complex.ZERO);
    assertThat(at(GAMMA, real(6), 64)).isEqualTo(Complex.of(120));
    assertThat(at(AIRY_AI, Complex.ZERO, 64).re().toDecimal(15)).isEqualTo("0.355028053887817");
  }

  @Example
  @Label("Poles, cuts and unreasonable arguments are indeterminate")
  void singularitiesAreIndeterminate() {
    Complex across = Complex.of(-7).widen(Bound.powerOfTwo(-50));
    for (Function function : List.of(EI, CI, CHI, GAMMA, BESSEL_Y, BESSEL_K)) {
      assertIndeterminate(function, Complex.ONE, Complex.ZERO);
      assertIndeterminate(function, Complex.ONE, across);
    }
    assertIndeterminate(BESSEL_J, real(0.5), across);
    assertIndeterminate(BESSEL_J, real(-0.5), Complex.ZERO);
    assertIndeterminate(BESSEL_Y, across, Complex.ONE);
    assertIndeterminate(BESSEL_J, real(1e9), real(1e9));
    assertIndeterminate(BESSEL_Y, real(1e9), Complex.ONE);
    assertIndeterminate(LAMBERT_W, Complex.ONE, real(-0.4));
    assertIndeterminate(LAMBERT_W, Complex.ONE, Complex.I);
    Complex astronomical = Complex.ONE.scaleByPowerOfTwo(1_000_000_000_000L);
    for (Function function : functions()) {
      if (function == ERF) {
        assertAgree(at(ERF, astronomical, 64), Complex.ONE, 60);
      } else {
        assertIndeterminate(function, Complex.ONE, astronomical);
      }
    }
  }

  @Example
  @Label("A Bessel order may be an inexact fraction")
  void airyIsABesselFunctionOfOrderOneThird() {
    // Ai(9) = (√3/π) K_{1/3}(18).
    Complex k = at(BESSEL_K, Complex.of(Rational.of(1, 3), 256), Complex.of(18), 256);
    assertAgree(
        k.multiply(Ball.of(3).sqrt(256), 256).divide(Elementary.pi(256), 256),
        at(AIRY_AI, Complex.of(9), 256),
        190);
  }

  @Example
  @Label("An interrupt stops a long series")
  void interruptsAreNoticed() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> at(AIRY_AI, real(200), 64))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static void assertIndeterminate(Function function, Complex order, Complex z) {
    assertThatThrownBy(() -> at(function, order, z, 64), "%s at %s", function, z)
        .isInstanceOf(IndeterminateException.class);
  }

  private static List<Function> functions() {
    List<Function> all = new ArrayList<>(UNARY);
    all.addAll(BESSEL);
    return all;
  }

  /** A whole number, half of one, or a real or complex number that is neither. */
  private static Complex order(Random random) {
    return random.nextBoolean() ? real((random.nextInt(17) - 8) / 2.0) : point(random, 1);
  }

  private static Complex at(Function function, Complex z, int prec) {
    return SpecialFunctions.value(function, List.of(z), prec);
  }

  /** The order is ignored unless the function has one. */
  private static Complex at(Function function, Complex order, Complex z, int prec) {
    return function.isBessel()
        ? SpecialFunctions.value(function, List.of(order, z), prec)
        : at(function, z, prec);
  }

  private static Oracle oracle(Function function, Complex order) {
    Apcomplex nu = Balls.apcomplex(order, 300);
    return (h, z) ->
        switch (function) {
          case ERF -> h.erf(z);
          case ERFI -> h.erfi(z);
          case FRESNEL_S -> h.fresnelS(z);
          case FRESNEL_C -> h.fresnelC(z);
          case EI -> h.expIntegralEi(z);
          case SI -> h.sinIntegral(z);
          case CI -> h.cosIntegral(z);
          case SHI -> h.sinhIntegral(z);
          case CHI -> h.coshIntegral(z);
          case GAMMA -> h.gamma(z);
          case AIRY_AI -> h.airyAi(z);
          case AIRY_BI -> h.airyBi(z);
          case AIRY_AI_PRIME -> h.airyAiPrime(z);
          case AIRY_BI_PRIME -> h.airyBiPrime(z);
          case BESSEL_J -> h.besselJ(nu, z);
          case BESSEL_Y -> h.besselY(nu, z);
          case BESSEL_I -> h.besselI(nu, z);
          case BESSEL_K -> h.besselK(nu, z);
          default -> throw new IllegalArgumentException(function.spelling());
        };
  }
}
