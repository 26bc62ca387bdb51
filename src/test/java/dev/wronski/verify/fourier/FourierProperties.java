package dev.wronski.verify.fourier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.verify.Verdict;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

@Label("Series as answers")
class FourierProperties {
  @Label(
      "A sine series is accepted with any start of its index, and refused if any one coefficient is"
          + " off by 10⁻³⁰")
  @Property(seed = "1822", tries = 6)
  void everyCoefficientCounts(
      @ForAll @IntRange(min = -3, max = 5) int start,
      @ForAll @IntRange(min = 1, max = 60) int spoiled) {
    String problem = "y'' = x, y(0) = 0, y(pi) = 0";
    String right =
        "sum(2 (-1)^(N) sin((N) x)/(N)^3, k, %d, infinity)"
            .formatted(start)
            .replace("N", "k + (%d)".formatted(1 - start));
    Wronski wronski = new Wronski();
    assertThat(wronski.check(problem, right).verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(wronski.check(problem, "sin(%d x)/10^30 + %s".formatted(spoiled, right)).verdict())
        .isEqualTo(Verdict.INCORRECT);
  }
}
