package dev.wronski.verify.sampling;

import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.verify.Given.point;
import static dev.wronski.verify.Given.setting;
import static dev.wronski.verify.Given.typed;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Signs;
import dev.wronski.problem.Interval;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("The places where a formula may change")
class BreakpointsTest {
  private static Breakpoints of(String formula) {
    return new Breakpoints(setting("y' = 0"), typed(formula), Interval.WHOLE_LINE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          sqrt(x - 2) ¦ 2
          ln((x + 1)(x - 3)^2) ¦ -1, 3
          |x| + ln(x) + ln(sin(x) + 2x) ¦ 0
          |x - 1| + sqrt(2x - 2) ¦ 1
          (x - 4)^x ¦ 4
          arctan(1/(x - 2)) ¦ 2
          arcsin(x - 5) ¦ 4, 6
          LambertW(x) ¦ -1/e
          ln(x - a) ¦ 7
          ln(x - 10^-9) + ln(x - 2/10^9) ¦ 10^-9, 2/10^9
          ln(x - 10^9) + ln(x - 10^9 - 1) ¦ 10^9, 10^9 + 1
          """)
  void areTheZerosUnderRootsLogarithmsAndBars(String formula, String places) {
    List<Double> expected =
        Stream.of(places.split(", ")).map(place -> Signs.roughly(typed(place))).toList();
    assertThat(of(formula).along(X, point("a = 7"), 0))
        .zipSatisfy(
            expected,
            (found, place) -> assertThat(found).isCloseTo(place, within(1e-12 * Math.abs(place))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(x - 2)", "sin(x - 2)", "ln(e^x)", "ln(x - b)", "ln(a)"})
  void areNotPolesNorZerosThatHangOnAnUnknownLetter(String formula) {
    assertThat(of(formula).along(X, point("a = 7"), 0)).isEmpty();
  }

  @Test
  void ofManyTheEightNearestTheCentreAreKept() {
    assertThat(of("|sin x|").along(X, point(""), 100))
        .hasSize(8)
        .allSatisfy(place -> assertThat(place).isBetween(80.0, 120.0));
  }

  @Test
  void everyGapHasAPlaceWellClearOfItsEnds() {
    Breakpoints breakpoints = of("ln(x + 10^6) + ln(x - 1) + ln(x - 11) + ln(x - 10^6)");
    for (int seed = 0; seed < 20; seed++) {
      List<Double> gaps = breakpoints.gaps(X, point(""), new SplittableRandom(seed));
      assertThat(gaps).hasSize(5);
      assertThat(gaps.get(0)).isBetween(-1e6 - 2000, -1e6 - 200);
      assertThat(gaps.get(1)).isBetween(-9e5, -1e5);
      assertThat(gaps.get(2)).isBetween(2.5, 9.5);
      assertThat(gaps.get(3)).isBetween(1e5, 9e5);
      assertThat(gaps.get(4)).isBetween(1e6 + 200, 1e6 + 2000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ln(a + %d)", "ln(x + b + %d)"})
  void areNotCrowdedOutByPartsThatCannotHaveAny(String part) {
    String many =
        IntStream.range(1, 30).mapToObj(k -> part.formatted(k)).collect(Collectors.joining(" + "));
    assertThat(of(many + " + ln(x)").along(X, point("a = 7"), 0)).containsExactly(0.0);
  }
}
