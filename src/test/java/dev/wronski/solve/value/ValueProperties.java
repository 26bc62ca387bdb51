package dev.wronski.solve.value;

import static dev.wronski.fixtures.Formulas.read;
import static dev.wronski.solve.value.Numbers.assertRounds;
import static dev.wronski.solve.value.Numbers.value;

import dev.wronski.numeric.Complex;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.apfloat.Apfloat;
import org.apfloat.FixedPrecisionApfloatHelper;

@Label("Values of solutions")
class ValueProperties {
  private static final int SPARE_DIGITS = 40;

  private static FixedPrecisionApfloatHelper oracle(int digits) {
    return new FixedPrecisionApfloatHelper(digits + SPARE_DIGITS);
  }

  private static Apfloat sevenths(FixedPrecisionApfloatHelper oracle, int count) {
    return oracle.divide(new Apfloat(count), new Apfloat(7));
  }

  @Label("Airy's equation, started from Ai(0) and Ai'(0), gives apfloat's Ai to the last digit")
  @Property(seed = "1838", tries = 6)
  @Tag("slow")
  void airysEquationGivesAi(
      @ForAll @IntRange(min = -100, max = 100) int x,
      @ForAll @IntRange(min = 1, max = 60) int digits) {
    var oracle = oracle(digits);
    assertRounds(
        value("y'' = x y, y(0) = airyai(0), y'(0) = airyaiprime(0)", x + "/7", digits),
        oracle.airyAi(sevenths(oracle, x)).toString(),
        digits);
  }

  @Label("The solution of Bessel's equation that is bounded at 0 is apfloat's J to the last digit")
  @Property(seed = "1824", tries = 8)
  void theBoundedSolutionOfBesselsEquationIsJ(
      @ForAll @IntRange(min = 0, max = 28) int nu,
      @ForAll @IntRange(min = 1, max = 200) int x,
      @ForAll @IntRange(min = 1, max = 60) int digits) {
    var oracle = oracle(digits);
    Apfloat order = nu % 7 == 0 ? new Apfloat(nu / 7) : sevenths(oracle, nu);
    String problem =
        "x^2 y'' + x y' + (x^2 - (%d/7)^2) y = 0, y(0) bounded, y(1) = 1".formatted(nu);
    Apfloat expected =
        oracle.divide(
            oracle.besselJ(order, sevenths(oracle, x)), oracle.besselJ(order, Apfloat.ONE));
    assertRounds(value(problem, x + "/7", digits), expected.toString(), digits);
  }

  @Label("y'' = k²y with y(0) = 0 and y(1) = 1 gives apfloat's sinh kx/sinh k to the last digit")
  @Property(seed = "1768", tries = 20)
  void aBoundaryLayerIsAQuotientOfSinhs(
      @ForAll @IntRange(min = 1, max = 200) int k,
      @ForAll @IntRange(min = 1, max = 20) int x,
      @ForAll @IntRange(min = 1, max = 300) int digits) {
    var oracle = oracle(digits);
    Apfloat expected =
        oracle.divide(oracle.sinh(sevenths(oracle, k * x)), oracle.sinh(new Apfloat(k)));
    assertRounds(
        value("y'' = %d y, y(0) = 0, y(1) = 1".formatted(k * k), x + "/7", digits),
        expected.toString(),
        digits);
  }

  @Label("y' = k(1 - y²) with y(0) = 0 gives apfloat's tanh kx to the last digit")
  @Property(seed = "1724", tries = 10)
  void aRiccatiEquationGivesTanh(
      @ForAll @IntRange(min = 1, max = 4) int k,
      @ForAll @IntRange(min = 1, max = 20) int x,
      @ForAll @IntRange(min = 1, max = 50) int digits) {
    var oracle = oracle(digits);
    assertRounds(
        value("y' = %d (1 - y^2), y(0) = 0".formatted(k), x + "/7", digits),
        oracle.tanh(sevenths(oracle, k * x)).toString(),
        digits);
  }

  @Label("The determinant of a transition matrix obeys Abel's formula")
  @Property(seed = "1829", tries = 15)
  void wronskianObeysAbelsFormula(
      @ForAll @IntRange(min = -4, max = 4) int a,
      @ForAll @IntRange(min = -4, max = 4) int b,
      @ForAll @IntRange(min = -9, max = 9) int c,
      @ForAll @IntRange(min = -20, max = 20) int x,
      @ForAll boolean polynomial) {
    String equation =
        "(1 + x^2) y'' + ((%d) + (%d) x) y' + (%d) %s y = 0"
            .formatted(a, 2 * b, c, polynomial ? "(x - 1)" : "cos(x)");
    Complex[][] m = FlowTest.flow(equation).transition(read("0"), read(x + "/7"), 160);
    FlowTest.assertEncloses(
        m[0][0].multiply(m[1][1], 200).subtract(m[0][1].multiply(m[1][0], 200), 200),
        "exp((%d) atan(%d/7)) (1 + (%d/7)^2)^(%d)".formatted(-a, x, x, -b),
        160);
  }

  @Label("A forced problem built from a known solution gives back its values")
  @Property(seed = "1774", tries = 10)
  void aKnownSolutionIsRecovered(
      @ForAll @IntRange(min = 1, max = 5) int k,
      @ForAll @IntRange(min = 0, max = 9) int c,
      @ForAll @IntRange(min = 1, max = 13) int x) {
    String problem =
        "y'' - %2$d exp(x) y = -(%1$d^2 + %2$d exp(x)) sin(%1$d x), y(0) - y'(0) = -%1$d, y(2) = sin(2*%1$d)"
            .formatted(k, c);
    var oracle = oracle(30);
    assertRounds(value(problem, x + "/7", 30), oracle.sin(sevenths(oracle, k * x)).toString(), 30);
  }

  @Label("The k-th eigenvalue of y'' + 2by' + λy = 0 with zero ends is b² + ((k + 1)π/L)²")
  @Property(seed = "1836", tries = 6)
  void theIndexCountsHalfWaves(
      @ForAll @IntRange(min = 0, max = 6) int b,
      @ForAll @IntRange(min = 1, max = 30) int length,
      @ForAll @IntRange(min = 0, max = 30) int index) {
    var oracle = oracle(25);
    Apfloat wave = oracle.divide(oracle.pi(), sevenths(oracle, length));
    Apfloat expected =
        oracle.add(
            oracle.pow(oracle.multiply(wave, new Apfloat(index + 1)), 2),
            new Apfloat(b * (long) b));
    String problem = "y'' + %d y' + lambda y = 0, y(0) = 0, y(%d/7) = 0".formatted(2 * b, length);
    assertRounds(Numbers.eigenvalue(problem, index, 25), expected.toString(), 25);
  }

  @Label("A step and an impulse add their shifted responses, 1 - cos and sin, to the last digit")
  @Property(seed = "1893", tries = 12)
  void aStepAndAnImpulseAddTheirResponses(
      @ForAll @IntRange(min = 0, max = 20) int step,
      @ForAll @IntRange(min = 0, max = 20) int impulse,
      @ForAll @IntRange(min = 21, max = 60) int t,
      @ForAll @IntRange(min = 1, max = 60) int digits) {
    var oracle = oracle(digits);
    Apfloat expected =
        oracle.add(
            oracle.subtract(Apfloat.ONE, oracle.cos(sevenths(oracle, t - step))),
            oracle.sin(sevenths(oracle, t - impulse)));
    String problem =
        "y'' + y = heaviside(t - %d/7) + dirac(t - %d/7), y(0) = 0, y'(0) = 0"
            .formatted(step, impulse);
    assertRounds(value(problem, t + "/7", digits), expected.toString(), digits);
  }
}
