package dev.wronski.verify.junctions;

import static dev.wronski.verify.Given.exact;
import static dev.wronski.verify.Given.number;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.numeric.Ball;
import dev.wronski.numeric.Complex;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Limits, from a value near a point and one much nearer")
class ApproachTest {
  /** A number, "0 ± r" for an enclosure of zero, or the name of an outcome without a value. */
  private static Probe probe(String value) {
    if (value.startsWith("0 ± ")) {
      Ball error = number(value.substring(4)).re();
      return new Probe(Outcome.BLURRED, Complex.of(Ball.ZERO.widen(error)), false);
    }
    return value.matches("[A-Z_]+")
        ? new Probe(Outcome.valueOf(value), Complex.ZERO, false)
        : new Probe(value.equals("0") ? Outcome.VANISHES : Outcome.DIFFERS, number(value), false);
  }

  private static Approach approach(String values) {
    String[] both = values.split(", ", -1);
    return new Approach(probe(both[0]), probe(both[1]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          2^-300, 2^-600 ¦ VANISHES
          2^-20, 2^-40 ¦ VANISHES
          2^-100, 2^-119 ¦ VANISHES
          1, 0 ¦ VANISHES
          0 ± 2^-100, 0 ± 2^-100 ¦ VANISHES
          # Not small enough, or shrinking too slowly to tell.
          1, 3/2^39 ¦ BLURRED
          2^-100, 2^-118 ¦ BLURRED
          1/300, 1/600 ¦ BLURRED
          1, 0.98 ¦ BLURRED
          0 ± 1, 0 ± 1 ¦ BLURRED
          0 ± 1, 1/2 ¦ BLURRED
          # It stays, however small it is.
          2^-100, 2^-100 ¦ DIFFERS
          -5, -4.99 ¦ DIFFERS
          300, 600 ¦ DIFFERS
          NOT_REAL, 0 ¦ NOT_REAL
          0, SINGULAR ¦ SINGULAR
          SINGULAR, NOT_REAL ¦ NOT_REAL
          """)
  void theLimitIsZeroIfTheValueIsSmallAndStillShrinking(String values, Outcome limit) {
    assertThat(approach(values).limit().outcome()).isEqualTo(limit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # near, nearer ¦ bounded ¦ unbounded
          0, 0 ¦ true ¦ false
          5, -5 ¦ true ¦ false
          10^400, 10^400 ¦ true ¦ false
          1000, 1000.0001 ¦ true ¦ false
          0, 10^-40 ¦ true ¦ false
          300, 600 ¦ false ¦ true
          2^1200, 2^2400 ¦ false ¦ true
          # ln ln(1/x) and its like are left open.
          5.7, 6.4 ¦ false ¦ false
          100, 150 ¦ false ¦ false
          1, 20 ¦ false ¦ false
          # Lost digits are neither.
          0 ± 2^100, 0 ± 2^400 ¦ false ¦ false
          0 ± 2^400, 2^100 ¦ false ¦ false
          SINGULAR, 600 ¦ false ¦ false
          5, NOT_REAL ¦ false ¦ false
          """)
  void boundedAndUnboundedAreSaidOnlyWhenCertain(
      String values, boolean bounded, boolean unbounded) {
    assertThat(approach(values).isBounded()).as("bounded").isEqualTo(bounded);
    assertThat(approach(values).isUnbounded()).as("unbounded").isEqualTo(unbounded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          300, 600 ¦ true
          1000, 1000 ¦ false
          32, 64 ¦ false
          """)
  void aLargeLimitIsNotAnInfiniteOne(String values, boolean infinite) {
    assertThat(approach(values).isInfinite()).isEqualTo(infinite);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          1, 1 ¦ 0, 0
          1000, 1000 ¦ 0, 0
          0, 0 ¦ 1/300, 1/600
          1/300, 1/600 ¦ 300, 600
          300, 600 ¦ SINGULAR, SINGULAR
          SINGULAR, SINGULAR ¦ NOT_REAL, NOT_REAL
          """)
  void aJumpOutweighsASideThatFitsWhichOutweighsTheRest(String stronger, String weaker) {
    Approach first = approach(stronger);
    Approach second = approach(weaker);
    assertThat(Approach.decisive(List.of(first, second))).isSameAs(first);
    assertThat(Approach.decisive(List.of(second, first))).isSameAs(first);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x ¦ 300 ¦ 600
          x + 2^62 ¦ 300 ¦ 600
          x + 2^63 ¦ 556 ¦ 856
          x + 2^2000 ¦ 4300 ¦ 4600
          """)
  void longNumbersMoveBothProbesCloser(String formula, int near, int nearer) {
    List<Integer> distances = new ArrayList<>();
    Approach.of(
        exact(formula),
        closeness -> {
          distances.add(closeness);
          return probe("0");
        });
    assertThat(distances).containsExactly(near, nearer);
  }
}
