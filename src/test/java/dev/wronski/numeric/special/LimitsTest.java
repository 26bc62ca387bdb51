package dev.wronski.numeric.special;

import static dev.wronski.algebra.Function.BESSEL_J;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.numeric.Balls.real;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.wronski.algebra.Rational;
import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Balls;
import dev.wronski.numeric.Bound;
import dev.wronski.numeric.CachedConstant;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Elementary;
import dev.wronski.numeric.IndeterminateException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Work on balls is bounded, and can be interrupted")
class LimitsTest {
  private static Complex twoTo(long power) {
    return Complex.ONE.scaleByPowerOfTwo(power);
  }

  private static Arguments limit(String name, long last, java.util.function.LongConsumer work) {
    return arguments(name, last, work);
  }

  static Stream<Arguments> limits() {
    Complex half = real(0.5);
    return Stream.of(
        limit("an exponent", 1L << 60, Bound::checkExponent),
        limit("a negative exponent", 1L << 60, n -> Bound.checkExponent(-n)),
        limit("bits of a power", 2047, n -> Complex.I.pow(BigInteger.TWO.pow((int) n), 30)),
        limit("exp at 2ⁿ", 59, n -> Elementary.exp(twoTo(n), 30)),
        limit("gamma at 2ⁿ", 53, n -> Gamma.value(twoTo(n), 30)),
        limit("digamma at 2ⁿ", 53, n -> Gamma.digamma(twoTo(n), 30)),
        limit("sin πz at 2ⁿ", 53, n -> Gamma.ofPiTimes(twoTo(n), 30)),
        limit(
            "erf at 2ⁿ(1 + i)",
            1023,
            n -> ErrorFunctions.erf(twoTo(n).add(twoTo(n).timesI(), 30), 30)),
        limit("Ei at 2ⁿ", 11, n -> ExponentialIntegrals.ei(twoTo(n), 30)),
        limit("Shi at 2ⁿ", 11, n -> ExponentialIntegrals.shi(twoTo(n), 30)),
        limit("Chi at 2ⁿ", 11, n -> ExponentialIntegrals.chi(twoTo(n), 30)),
        limit("I at 2ⁿ", 11, n -> Bessel.I.value(half, twoTo(n), 30)),
        limit("J of order 2ⁿ", 48, n -> Bessel.J.value(twoTo(n), half, 30)),
        limit("a whole order of K", 10_000, n -> Bessel.K.value(Complex.of(n), half, 30)),
        limit("U at b = 2ⁿ", 13, n -> new Tricomi(real(-1), twoTo(n), half).value(30)),
        limit("cancelling bits", 10_240, HypergeometricSeries::affordable),
        limit("bits of a constant", 1 << 17, n -> new CachedConstant(Ball::of).at((int) n)),
        limit(
            "bits of a special function",
            1 << 14,
            n -> SpecialFunctions.hyper(List.of(), List.of(), Complex.ZERO, (int) n)));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("limits")
  void aLimitAllowsItsLastValueAndNoMore(
      String name, long last, java.util.function.LongConsumer work) {
    assertThatCode(() -> work.accept(last)).as(name).doesNotThrowAnyException();
    assertThatThrownBy(() -> work.accept(last + 1)).isInstanceOf(IndeterminateException.class);
  }

  private static Arguments loop(String name, ThrowingCallable work) {
    return arguments(name, work);
  }

  static Stream<Arguments> loops() {

    List<Complex> one = List.of(Complex.ONE);
    HypergeometricSeries.Terms none =
        new HypergeometricSeries.Terms(List.of(), Bound.ONE, Bound.ZERO, Bound.ZERO, true);
    HypergeometricSeries.Terms first =
        new HypergeometricSeries.Terms(one, Bound.ONE, Bound.ZERO, Bound.ZERO, true);
    return Stream.of(
        loop("a power", () -> Complex.I.pow(BigInteger.TEN, 30)),
        loop("a rising factorial", () -> Gamma.rising(Complex.ONE, 0, 5, 30)),
        loop("a series", () -> HypergeometricSeries.of(one, one, Complex.ONE).terms(30)),
        loop("a harmonic number", () -> none.harmonicSum(3, 30)),
        loop("a harmonic sum", () -> first.harmonicSum(0, 30)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("loops")
  void anInterruptEndsALoop(String name, ThrowingCallable work) {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(work, name).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aConstantIsComputedOnceForEachPowerOfTwo() {
    List<Integer> asked = new ArrayList<>();
    CachedConstant third =
        new CachedConstant(
            prec -> {
              asked.add(prec);
              return Ball.of(Rational.of(1, 3), prec);
            });
    for (int prec : new int[] {10, 256, 257, 512, 100, 513}) {
      assertThat(third.at(prec).bitLength()).isEqualTo(prec);
    }
    assertThat(asked).map(prec -> prec / 256).containsExactly(1, 2, 4);
  }

  @Test
  void theConstantsHaveAllTheBitsAskedFor() {
    // γ = -ψ(1), and Ai(0) Γ(2/3) = 3^(-2/3), by series that use neither constant.
    for (int prec : new int[] {256, 512}) {
      Balls.assertAgree(
          Complex.of(Gamma.eulersConstant(prec)),
          Gamma.digamma(Complex.ONE, prec + 20).negate(),
          prec - 1);
      Complex twoThirds = Complex.of(Rational.of(2, 3), prec + 40);
      Balls.assertAgree(
          Airy.AI.value(Complex.ZERO, prec - 16),
          Elementary.power(Complex.of(3), twoThirds.negate(), prec + 20)
              .divide(Gamma.value(twoThirds, prec + 20), prec + 20),
          prec - 18);
    }
  }

  /** The precisions at which a formula that loses so many bits of the value 1 is tried. */
  private static List<Integer> tries(int lost, Complex operand, double expected, int bits) {
    List<Integer> asked = new ArrayList<>();
    Complex value =
        Cancellation.cover(
            prec -> {
              asked.add(prec);
              return Complex.ONE.widen(Bound.powerOfTwo((long) lost - prec));
            },
            List.of(operand),
            expected,
            100);
    assertThat(value.accurateBits()).isGreaterThanOrEqualTo(bits);
    return asked;
  }

  @Test
  void cancellationIsCoveredInFewTriesAndWithFewSpareBits() {
    assertThat(tries(10, Complex.ONE, 0, 100)).hasSize(1).allMatch(prec -> prec < 140);
    assertThat(tries(500, Complex.ONE, 500, 100)).hasSize(1).allMatch(prec -> prec < 640);
    assertThat(tries(90, Complex.ONE, 0, 100)).hasSize(2).allMatch(prec -> prec < 230);
    assertThat(tries(1000, Complex.ONE, 0, 100)).hasSize(4).allMatch(prec -> prec < 2300);
    assertThat(tries(80, Complex.ONE.widen(Bound.powerOfTwo(-50)), 0, 26)).hasSize(1);
    assertThat(tries(9000, Complex.ONE, 0, 0)).doesNotHaveDuplicates().endsWith(100 + 4096);
  }

  @Test
  void aFormulaThatGetsNoNarrowerIsNotTriedAgainAndAgain() {
    List<Integer> asked = new ArrayList<>();
    Cancellation.cover(
        prec -> {
          asked.add(prec);
          return Complex.ONE.widen(Bound.powerOfTwo(-20));
        },
        List.of(),
        0,
        100);
    assertThat(asked).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 150", "-8, 1, 150", "-30, 2, 230", "-200, 2, 760"})
  void aSeriesIsSummedAgainOnlyIfItsTermsCancel(int x, int sums, int most) {
    // The largest term of e^x is about e^|x|, so about 2.9|x| bits cancel for negative x.
    List<Integer> asked = new ArrayList<>();
    Complex sum =
        HypergeometricSeries.accurateSum(
            prec -> {
              asked.add(prec);
              return HypergeometricSeries.of(List.of(), List.of(), Complex.of(x));
            },
            100);
    Balls.assertAgree(sum, Elementary.exp(Complex.of(x), 130), 100);
    assertThat(asked).hasSize(sums).allMatch(prec -> prec <= most);
  }

  @Test
  void theTailOfASeriesIsBoundedByAGeometricOne() {
    // After 1, the terms 1/4 + 1/8 + … add up to 1/2.
    HypergeometricSeries.Terms terms =
        new HypergeometricSeries.Terms(
            List.of(Complex.ONE), Bound.ONE, Bound.powerOfTwo(-2), Bound.powerOfTwo(-1), true);
    assertThat(terms.sum(60)).isEqualTo(Complex.of(Ball.ONE.widen(Ball.exactly(0.5))));
    // With n = 1 the weights are 1 and then 5/2, so the rest is at most (5/2 + 2)(1/4)/(1/2)².
    assertThat(terms.harmonicSum(1, 60)).isEqualTo(Complex.of(Ball.ONE.widen(Ball.exactly(4.5))));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0.5", "20, 0.5, 0.75", "0.5, -30.5, 0.25", "-8.5, 40, -0.875"})
  void theOmittedTermsFallAtTheRatioStated(double a, double c, double z) {
    HypergeometricSeries series =
        HypergeometricSeries.of(List.of(real(a), real(3)), List.of(real(c)), real(z));
    HypergeometricSeries.Terms few = series.terms(20);
    List<Complex> all = series.terms(90).leading();
    double bound = few.omitted().toBall().doubleValue();
    for (Complex term : all.subList(few.leading().size(), all.size())) {
      assertThat(Math.abs(term.re().doubleValue())).isLessThanOrEqualTo(bound);
      bound *= few.ratio().toBall().doubleValue();
    }
    assertThat(few.omitted().magnitude()).isLessThanOrEqualTo(few.largest().magnitude() - 20);
  }

  @Test
  void aWrongNumberOfArgumentsOrAnElementaryFunctionIsAMistake() {
    assertThatThrownBy(() -> SpecialFunctions.value(BESSEL_J, List.of(Complex.ONE), 30))
        .hasMessageContaining("takes 2 arguments");
    assertThatThrownBy(() -> SpecialFunctions.value(SIN, List.of(Complex.ONE), 30))
        .hasMessageContaining("not a special function");
  }

  @Test
  void anArgumentTooWideForGronwallsInequalityIsRefused() {
    Complex z = Complex.of(Ball.of(3).widen(Ball.exactly(0.25)));
    Bound three = Bound.above(3, 0);
    assertThat(Variation.ofSolution(z, Complex.ONE, real(-2), three).toBall().doubleValue())
        .isBetween(3 * Math.E, 9.0);
    assertThatThrownBy(() -> Variation.ofSolution(z, Complex.ONE, Complex.ONE, three.add(three)))
        .isInstanceOf(IndeterminateException.class);
  }
}
