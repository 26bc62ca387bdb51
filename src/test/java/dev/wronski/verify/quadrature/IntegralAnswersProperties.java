package dev.wronski.verify.quadrature;

import static dev.wronski.verify.quadrature.IntegralAnswersTest.outcome;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Answers with integrals and sums, built from known ones")
class IntegralAnswersProperties {
  @Property(seed = "1", tries = 5)
  @Label(
      "Duhamel's integral solves y'' + 2ay' + (a² + b²)y = f for every f, and with another"
          + " frequency it does not")
  void duhamelsIntegralSolvesForEveryForcing(
      @ForAll @IntRange(min = 0, max = 3) int a, @ForAll @IntRange(min = 1, max = 4) int b) {
    String problem =
        "y'' + %d y' + %d y = f(x), y(0) = 0, y'(0) = 0".formatted(2 * a, a * a + b * b);
    String answer = "y = integrate(exp(%d (s - x)) sin(%d (x - s)) f(s), s, 0, x)/%d";
    assertThat(outcome(problem, answer.formatted(a, b, b))).isEqualTo("proved");
    assertThat(outcome(problem, answer.formatted(a, b + 1, b + 1))).isEqualTo("not-a-solution");
  }

  @Property(seed = "1", tries = 5)
  @Label(
      "The series of exp(axᵏ) solves its equation wherever its index starts, and without its first"
          + " term it does not")
  void aPowerSeriesIsRightAtEveryShiftOfItsIndex(
      @ForAll @IntRange(min = 1, max = 3) int a,
      @ForAll @IntRange(min = 1, max = 3) int k,
      @ForAll @IntRange(min = 0, max = 4) int shift) {
    String problem = "y' = %d x^%d y".formatted(a * k, k - 1);
    String answer = "y = C sum((%d x^%d)^(n - %d)/(n - %d)!, n, %d, infinity)";
    assertThat(outcome(problem, answer.formatted(a, k, shift, shift, shift)))
        .isIn("proved", "tested");
    assertThat(outcome(problem, answer.formatted(a, k, shift, shift, shift + 1)))
        .isEqualTo("not-a-solution");
  }
}
