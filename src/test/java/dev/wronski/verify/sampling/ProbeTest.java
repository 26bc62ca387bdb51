package dev.wronski.verify.sampling;

import static dev.wronski.verify.Given.point;
import static dev.wronski.verify.Given.setting;
import static dev.wronski.verify.Given.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Expr;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluation;
import dev.wronski.verify.sampling.Probe.Outcome;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Telling a quantity from zero")
class ProbeTest {
  private final Setting setting = setting("y' = 0");

  private Probe probe(String quantity, int mostBits) {
    return Probe.of(
        precision -> setting.at(point("x = 1/3"), 1, precision, Reach.NOWHERE),
        at -> at.of(typed(quantity)).value(),
        mostBits);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x ¦ 0 ¦ DIFFERS
          sin(x)^2 + cos(x)^2 - 1 ¦ 0 ¦ VANISHES
          sqrt(-x) ¦ 8192 ¦ NOT_REAL
          1/(3x - 1) ¦ 8192 ¦ SINGULAR
          # A term of 2^-300 is lost in 160 bits, so that enclosure of zero means nothing.
          (x + 2^-300) - x ¦ 500 ¦ BLURRED
          (x + 2^-300) - x ¦ 800 ¦ DIFFERS
          (x + 2^-300) - x - 2^-300 ¦ 800 ¦ VANISHES
          # Close to a pole the precision is quadrupled, while twice that is still allowed.
          1/((x + 2^-500) - x) ¦ 1279 ¦ SINGULAR
          1/((x + 2^-500) - x) ¦ 1280 ¦ DIFFERS
          """)
  void precisionRisesUntilItDecidesOrMayRiseNoMore(String quantity, int bits, Outcome outcome) {
    assertThat(probe(quantity, bits).outcome()).isEqualTo(outcome);
  }

  @Test
  void precisionRisesInOneStepToWhatIsMissingAndLittleMore() {
    Expr quantity = typed("(x + 2^-300) - x - 2^-300");
    Evaluation first = setting.at(point("x = 1/3"), 1, 160, Reach.NOWHERE);
    Complex rough = first.of(quantity).value();
    int needed = 160 + (int) first.scale().deficit(rough);
    List<Integer> precisions = new ArrayList<>();
    Probe.of(
        precision -> {
          precisions.add(precision);
          return setting.at(point("x = 1/3"), 1, precision, Reach.NOWHERE);
        },
        at -> at.of(quantity).value(),
        needed);
    assertThat(precisions).hasSize(2);
    assertThat(precisions.get(1)).isBetween(needed + 32, needed + 96);
  }

  @Test
  void anOddRootOfANegativeNumberIsNoted() {
    assertThat(probe("(-x)^(1/3)", 0).conventional()).isTrue();
    assertThat(probe("x^(1/3)", 0).conventional()).isFalse();
  }
}
