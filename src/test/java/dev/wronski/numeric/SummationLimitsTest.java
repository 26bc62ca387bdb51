package dev.wronski.numeric;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("The innermost sums keep to their range, and can be interrupted")
class SummationLimitsTest {
  @Test
  void aSeriesTakesAVariableUpToOneHalf() {
    assertThatCode(() -> FixedPointSeries.oddHarmonic(Ball.exactly(8 / 16.0), 30))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> FixedPointSeries.oddHarmonic(Ball.exactly(9 / 16.0), 30))
        .isInstanceOf(IndeterminateException.class);
  }

  private static Arguments loop(String name, ThrowingCallable work) {
    return arguments(name, work);
  }

  static Stream<Arguments> loops() {
    Ball quarter = Ball.exactly(0.25);
    List<Complex> one = List.of(Complex.ONE);
    return Stream.of(
        loop("the exponential series", () -> FixedPointSeries.factorial(quarter, j -> j, 30)),
        loop("the series of atanh", () -> FixedPointSeries.oddHarmonic(quarter, 30)),
        loop("Machin's series", () -> FixedPointSeries.inverseTangentOfReciprocal(5, -1, 30)),
        loop("Horner's rule", () -> AberthIteration.Tangent.of(one, Complex.I, 30)));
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
}
