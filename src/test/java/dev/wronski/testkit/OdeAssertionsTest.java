package dev.wronski.testkit;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.testkit.OdeAssertions.assertThatCoefficients;
import static dev.wronski.testkit.OdeAssertions.assertThatComponents;
import static dev.wronski.testkit.OdeAssertions.assertThatFormula;
import static dev.wronski.testkit.OdeAssertions.assertThatKernel;
import static dev.wronski.testkit.OdeAssertions.assertThatMethod;
import static dev.wronski.testkit.OdeAssertions.assertThatStep;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName(
    "Each assertion of the test kit passes what is right, and fails what is wrong with the cause")
class OdeAssertionsTest {
  private static final String GROWTH = "y' = y, y(0) = 1";
  private static final String STRING = "y'' = 0, y(0) = 0, y(1) = 0";

  private static void assertFails(ThrowingCallable assertion, String cause) {
    assertThatThrownBy(assertion).isInstanceOf(AssertionError.class).hasMessageContaining(cause);
  }

  @Test
  void solvesAndIsGeneral() {
    assertThatFormula("x + A cos(x - B)").solves("y'' + y = x").isGeneralSolutionOf("y'' + y = x");
    assertThatFormula("x + sin x").solves("y'' + y = x");
    assertFails(
        () -> assertThatFormula("x + sin x").isGeneralSolutionOf("y'' + y = x"),
        "not the general one");
    assertFails(() -> assertThatFormula("sin x").solves("y'' + y = x"), "only the homogeneous");
    assertFails(() -> assertThatFormula("2e^x").solves(GROWTH), "y(0)");
    assertFails(() -> assertThatFormula("100% e^(x").solves(GROWTH), "unreadable");
    assertFails(() -> assertThatFormula("1 + x + x^2/2 + ...").solves(GROWTH), "undecided");
  }

  @Test
  void isASeriesSolution() {
    assertThatCoefficients(List.of(ONE, ONE, HALF)).isSeriesSolutionOf(GROWTH, 2);
    assertThatFormula("1 + (x - 1) + (x - 1)^2").isSeriesSolutionOf("y' = y^2, y(1) = 1", 2);
    assertThatFormula("sqrt(x) - x^(5/2)/10").isSeriesSolutionOf("2x y'' + y' + x y = 0", 3);
    assertFails(
        () -> assertThatCoefficients(List.of(ONE, ONE, HALF)).isSeriesSolutionOf(GROWTH, 3), "x^3");
    assertFails(
        () -> assertThatCoefficients(List.of(ONE, ONE, ONE)).isSeriesSolutionOf(GROWTH, 2),
        "needs 1/2");
    assertFails(() -> assertThatCoefficients(List.of()).isSeriesSolutionOf(GROWTH, 2), "y(0)");
  }

  @Test
  void isAGreensFunction() {
    assertThatKernel("x(xi - 1)", "xi(x - 1)").isGreensFunctionOf(STRING);
    assertFails(
        () -> assertThatKernel("x(1 - xi)", "xi(1 - x)").isGreensFunctionOf(STRING), "jump");
    assertFails(
        () -> assertThatKernel("x xi", "x xi + x - xi").isGreensFunctionOf(STRING), "conditions");
    assertFails(
        () -> assertThatKernel("x(s - 1)", "s(x - 1)").isGreensFunctionOf(STRING), "in x and xi");
    assertFails(() -> assertThatKernel("x(", "0").isGreensFunctionOf(STRING), "cannot be read");
  }

  /** Taylor's method of an order for y' = y, which is Euler's at the order 1. */
  private static IntToDoubleFunction taylor(int order) {
    return steps -> {
      double factor = 1;
      for (int k = order; k > 0; k--) {
        factor = 1 + factor / steps / k;
      }
      return Math.pow(factor, steps);
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6})
  void convergesAtItsOrderAndNoHigher(int order) {
    assertThatMethod(taylor(order)).convergesAtOrder(order, GROWTH, "1");
    assertFails(
        () -> assertThatMethod(taylor(order)).convergesAtOrder(order + 1, GROWTH, "1"),
        "steps: error");
  }

  @Test
  void aMethodThatGoesElsewhereHasNoOrder() {
    assertFails(
        () -> assertThatMethod(taylor(4)).convergesAtOrder(1, GROWTH, "1.001"), "shows the order");
    assertFails(
        () -> assertThatMethod(steps -> Double.NaN).convergesAtOrder(1, GROWTH, "1"), "NaN");
    assertThatThrownBy(() -> assertThatMethod(steps -> Math.E).convergesAtOrder(1, GROWTH, "1"))
        .hasMessageContaining("no order shows");
  }

  @Test
  void solvesASystemAndIsGeneral() {
    String rotation = "x' = y, y' = -x";
    assertThatComponents("cos t", "-sin t").solves(rotation);
    assertThatFormula("x = A cos(t - B), y = -A sin(t - B)").isGeneralSolutionOf(rotation);
    assertFails(() -> assertThatComponents("cos t", "sin t").solves(rotation), "incorrect");
    assertFails(
        () -> assertThatComponents("A cos t", "-A sin t").isGeneralSolutionOf(rotation),
        "not the general one");
  }

  /**
   * A method of two stages, whose second slope is taken after these shares of the step in t and in
   * y.
   */
  private static OneStep twoStages(double inTime, double inState) {
    return (f, t, y, h) -> {
      double[] first = f.at(t, y);
      double[] trial =
          IntStream.range(0, y.length).mapToDouble(i -> y[i] + inState * h * first[i]).toArray();
      double[] second = f.at(t + inTime * h, trial);
      return IntStream.range(0, y.length).mapToDouble(i -> y[i] + h * second[i]).toArray();
    };
  }

  @Test
  void aOneStepMethodHasItsOrderAndNoOther() {
    assertThatStep(twoStages(0, 0)).hasOrder(1);
    assertThatStep(twoStages(0.5, 0.5))
        .hasOrder(2)
        .convergesAtOrder(2, "y'' = -sin y, y(0) = 1, y'(0) = 0", "pi");
    assertFails(() -> assertThatStep(twoStages(0.5, 0.5)).hasOrder(1), "shows the order 1.99");
    assertFails(() -> assertThatStep((f, t, y, h) -> new double[3]).hasOrder(1), "2 components");
  }

  @Test
  void aSlopeAtTheWrongTimeShowsOnlyWhereTheTimeMatters() {
    assertThatStep(twoStages(0, 0.5)).convergesAtOrder(2, GROWTH, "1");
    assertFails(() -> assertThatStep(twoStages(0, 0.5)).hasOrder(2), "steps: error");
  }

  @Test
  void extrapolationFromHalvedStepsGainsAnOrder() {
    OneStep method = twoStages(0.5, 0.5);
    for (int order = 2; order < 5; order++) {
      method = extrapolated(method, order);
      assertThatStep(method).hasOrder(order + 1);
    }
  }

  private static OneStep extrapolated(OneStep method, int order) {
    return (f, t, y, h) -> {
      double[] coarse = method.next(f, t, y, h);
      double[] fine = method.next(f, t + h / 2, method.next(f, t, y, h / 2), h / 2);
      return IntStream.range(0, y.length)
          .mapToDouble(i -> fine[i] + (fine[i] - coarse[i]) / ((1 << order) - 1))
          .toArray();
    };
  }
}
