package dev.wronski.numeric.special;

import static dev.wronski.numeric.Balls.assertAgree;
import static dev.wronski.numeric.Balls.point;
import static dev.wronski.numeric.Balls.real;
import static dev.wronski.numeric.special.SpecialFunctions.hyper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Balls;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.apfloat.Apcomplex;

class HypergeometricTest {
  @Property(seed = "31", tries = 8)
  @Label("1F1 and 2F1 tightly enclose apfloat's values")
  void hypergeometricFunctionsEncloseTheOracle(@ForAll Random random) {
    int prec = 24 + random.nextInt(100);
    Complex a = point(random, 1);
    Complex b = point(random, 2);
    Complex c = point(random, 2);
    Complex z = point(random, -2);
    Complex far = point(random, 4);
    assertAgree(
        hyper(List.of(a), List.of(c), far, prec),
        Balls.expected((h, u) -> h.hypergeometric1F1(precise(a), precise(c), u), far, prec),
        prec - 5);
    assertAgree(
        hyper(List.of(a, b), List.of(c), z, prec),
        Balls.expected(
            (h, u) -> h.hypergeometric2F1(precise(a), precise(b), precise(c), u), z, prec),
        prec - 5);
  }

  @Property(seed = "32", tries = 40)
  @Label("z 2F1(1, 1; 2; z) is -log(1 - z), near the unit circle and far to the left")
  void gaussSeriesSumsToTheLogarithm(@ForAll Random random) {
    int prec = 40 + random.nextInt(100);
    double angle = 2 * Math.PI * random.nextDouble();
    Complex z =
        random.nextBoolean()
            ? real(-20 * random.nextDouble())
            : new Complex(
                Ball.exactly(0.95 * Math.cos(angle)), Ball.exactly(0.95 * Math.sin(angle)));
    Complex blurred = Balls.touching(z, prec, random);
    Complex value = hyper(List.of(Complex.ONE, Complex.ONE), List.of(Complex.of(2)), blurred, prec);
    assertAgree(
        value.multiply(z, prec),
        Elementary.log(Complex.ONE.subtract(z, 300), prec).negate(),
        prec - 16);
    assertThat(value.isReal()).isEqualTo(z.isReal());
  }

  @Property(seed = "35", tries = 30)
  @Label(
      "2F1(a, a + 1/2; 1/2; z) is the even part of (1 + sqrt z)^-2a, near 1 and towards -infinity")
  void connectionFormulasGiveTheBinomialSum(@ForAll Random random) {
    int prec = 40 + random.nextInt(150);
    Complex a = point(random, random.nextInt(4));
    Complex gap = Complex.of(Balls.exact(random, -4 - random.nextInt(60)).abs());
    Complex z =
        random.nextBoolean()
            ? Complex.ONE.subtract(gap, 500)
            : Complex.of(Balls.exact(random, 6 + random.nextInt(60)).abs().negate());
    Complex root = Elementary.sqrt(z, 500);
    Complex exponent = a.scaleByPowerOfTwo(1).negate();
    Complex expected =
        Elementary.power(Complex.ONE.add(root, 500), exponent, 400)
            .add(Elementary.power(Complex.ONE.subtract(root, 500), exponent, 400), 400)
            .scaleByPowerOfTwo(-1);
    Complex value = hyper(List.of(a, a.add(real(0.5), 500)), List.of(real(0.5)), z, prec);
    assertAgree(value, expected, prec - 5);
    assertThat(value.isReal()).isEqualTo(a.isReal());
  }

  @Property(seed = "36", tries = 4)
  @Label("The connection formula at 1 agrees with the series, also where its two terms cancel")
  void connectionFormulaAgreesWithTheSeries(@ForAll Random random) {
    List<Complex> upper = List.of(point(random, 1), point(random, 1));
    Complex excess = Complex.ONE.add(point(random, -random.nextInt(100)), 500);
    List<Complex> lower = List.of(upper.get(0).add(upper.get(1), 500).add(excess, 500));
    Complex z = real(0.94);
    assertAgree(
        hyper(upper, lower, z, 50), HypergeometricSeries.of(upper, lower, z).terms(80).sum(80), 45);
  }

  @Property(seed = "33", tries = 40)
  @Label("0F0 is the exponential, however many digits cancel")
  void cancellationIsCovered(@ForAll Random random) {
    int prec = 20 + random.nextInt(200);
    Complex z = point(random, random.nextInt(10));
    assertAgree(hyper(List.of(), List.of(), z, prec), Elementary.exp(z, prec + 30), prec - 5);
  }

  @Property(seed = "34", tries = 100)
  @Label("The bound of the tail covers the terms that a higher precision adds")
  void tailBoundsHold(@ForAll Random random) {
    List<Complex> upper = List.of(point(random, random.nextInt(6)), point(random, 2));
    List<Complex> lower = List.of(point(random, random.nextInt(8)));
    HypergeometricSeries series = HypergeometricSeries.of(upper, lower, point(random, -2));
    HypergeometricSeries.Terms few = series.terms(12 + random.nextInt(20));
    HypergeometricSeries.Terms many = series.terms(200);
    assertAgree(few.sum(200), many.sum(200), 0);
    assertAgree(few.harmonicSum(3, 200), many.harmonicSum(3, 200), 0);
  }

  @Example
  @Label("A terminating series is a polynomial, for any argument and before any pole")
  void terminatingSeriesArePolynomials() {
    // 1 − 2z + 2z², and 1 + z + z²/2.
    assertThat(hyper(List.of(real(-2), real(1)), List.of(), real(10), 64)).isEqualTo(real(181));
    assertThat(hyper(List.of(real(-2)), List.of(real(-2)), real(-4), 64)).isEqualTo(real(5));
    assertThat(hyper(List.of(real(1), real(1)), List.of(), Complex.ZERO, 64))
        .isEqualTo(Complex.ONE);
  }

  @Example
  @Label("Divergent series, poles and endless sums are indeterminate")
  void divergenceIsIndeterminate() {
    assertIndeterminate(List.of(real(1), real(1)), List.of(), 1e-40);
    assertIndeterminate(List.of(real(1), real(1)), List.of(real(2)), 1);
    assertIndeterminate(List.of(real(1)), List.of(real(-100)), 1e-40);
    assertIndeterminate(List.of(real(1)), List.of(real(-3)), -1);
    assertIndeterminate(List.of(real(-1e9)), List.of(real(2)), 1e9);
  }

  private static void assertIndeterminate(List<Complex> upper, List<Complex> lower, double z) {
    assertThatThrownBy(() -> hyper(upper, lower, real(z), 64))
        .isInstanceOf(IndeterminateException.class);
  }

  private static Apcomplex precise(Complex z) {
    return Balls.apcomplex(z, 300);
  }
}
