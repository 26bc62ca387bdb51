package dev.wronski.course.task;

import static dev.wronski.course.task.AmountTasksTest.marked;
import static dev.wronski.course.task.AmountTasksTest.variant;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.course.Variant;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AmountProperties {
  @Property(seed = "1", tries = 6)
  @Label(
      "A rate that is rounded to three digits is right, and its neighbours in the last digit are"
          + " not")
  void onlyTheCorrectRoundingIsAccepted(@ForAll @IntRange(min = 1, max = 300) int n) {
    int time = 3 * n + 4;
    Variant decay = variant("{problem: \"y' = -y/(%d pi), y(0) = 5\", digits: 3}".formatted(time));
    BigDecimal rate = new BigDecimal(1 / (time * Math.PI), new MathContext(3));
    assertThat(
            Stream.of(rate, rate.add(rate.ulp()), rate.subtract(rate.ulp()))
                .map(
                    typed ->
                        marked(decay, "y = 5e^(-" + typed.toPlainString() + "x)")
                            .equals("correct")))
        .containsExactly(true, false, false);
  }

  @Property(seed = "1", tries = 6)
  @Label("The first of the endless zeros of sin(kt) - 1/2 is π/(6k), however fast the wave")
  void noEarlierPointIsMissed(@ForAll @IntRange(min = 1, max = 5000) int k) {
    Variant wave =
        variant(
            "{task: number, problem: \"x'' + %d x = 0, x(0) = 0, x'(0) = %d\", expect: t, when: x(t) = 1/2}"
                .formatted(k * k, k));
    assertThat(marked(wave, "pi/(6*" + k + ")")).isEqualTo("correct");
  }
}
