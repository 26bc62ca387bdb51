package dev.wronski.verify.junctions;

import static dev.wronski.verify.Given.branch;
import static dev.wronski.verify.Given.outcome;
import static dev.wronski.verify.Given.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.verify.Finding;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Initial and boundary conditions")
class ConditionsTest {
  /** Tests the first condition alone; the equation only names the symbols. */
  private static Finding test(String conditions, String answer) {
    Branch branch = branch("y'' = 0, " + conditions, answer);
    return new ConditionCheck(branch, branch.setting().problem.conditions().get(0), Reach.NOWHERE)
        .run();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(0) = 1 ¦ e^x ¦ proved
          y'(pi) = -1 ¦ sin x + C ¦ proved
          y(0) = y(2pi) ¦ A sin x + B ¦ proved
          y(1) = pi/4 ¦ arctan(x/2) + arctan(x/3) ¦ tested
          y(3) = -4 ¦ x^2 + y^2 = 25 ¦ proved
          y'(3) = 3/4, y(3) = -4 ¦ x^2 + y^2 = 25 ¦ proved
          y'(3) = 3/4, y(3) = 4 ¦ x^2 + y^2 = 25 ¦ condition-fails
          y(0) = a ¦ sqrt(a^2) ¦ condition-fails
          y(0) = 0 ¦ C - |C| ¦ condition-fails
          y(0) = 1 ¦ cos x + e^(-100000) ¦ condition-fails
          y(1) = sin(1) ¦ sin x + e^(-100000) ¦ condition-fails
          y(1) = pi/4 + e^(-100000) ¦ arctan(x/2) + arctan(x/3) + e^(-100000) ¦ precisely enough
          # Limits.
          y(0) = 1 ¦ sin(x)/x ¦ tested
          y(0) = 1 ¦ x/x ¦ tested
          y(0) = 0 ¦ x ln x ¦ tested
          y(0) = 0 ¦ x ln(-x) ¦ tested
          y(0) = 1/24 ¦ (cos x - 1 + x^2/2)/x^4 + x ¦ could not be evaluated precisely enough
          y(0) = 1/2 ¦ (1 - cos x)/x^2 ¦ tested
          y(0) = 0 ¦ 1/ln(x) ¦ could not be evaluated precisely enough
          y(0) = 1 ¦ sin(x)/x + 10^-500 ¦ condition-fails
          # A jump of any size is a fault, unless it is on the side away from the other conditions.
          y(0) = 1 ¦ |x|/x ¦ condition-fails
          y(0) = 1000 ¦ 1000|x|/x ¦ condition-fails
          y(2) = 1, y(3) = 1 ¦ |x - 2|/(x - 2) ¦ tested
          y(2) = 1, y(1) = -1 ¦ |x - 2|/(x - 2) ¦ condition-fails
          y(2) = -1, y(1) = -1 ¦ |x - 2|/(x - 2) ¦ tested
          y(0) = y(1) ¦ x ln|x| sqrt(1 - x) ¦ tested
          y(0) = y(1) ¦ x ln|x| + x ¦ condition-fails
          y(0) = 0 ¦ (|x| - x)/x^2 ¦ tested
          y(0) bounded ¦ sin(x)/x ¦ tested
          y(0) bounded ¦ sqrt(-x) ¦ tested
          y(0) bounded ¦ (cos x - 1 + x^2/2 - x^4/24)/x^6 ¦ tested
          y(0) bounded ¦ ln x ¦ condition-fails
          y(0) bounded ¦ 1/x^9 ¦ condition-fails
          y'(0) bounded ¦ sqrt(x) ¦ condition-fails
          y(0) bounded ¦ ln(-ln x) ¦ could not be told whether it stays bounded
          y(0) bounded ¦ y^2 = x ¦ could not be told whether it stays bounded
          y'(0) = 1 ¦ y^3 + y = x ¦ only against conditions at points where the value of y is given
          """)
  void areMetExactlyOrAsALimit(String conditions, String answer, String expected) {
    assertThat(outcome(test(conditions, answer))).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(0) = 3 ¦ 5e^x ¦ It gives y(0) = 5, which is off by 2.
          y(0) = 3 ¦ e^x ¦ It gives y(0) = 1, which is off by 2.
          y(0) = 3 ¦ C e^x ¦ It gives y(0) = C. Use the conditions to find C.
          y(0) = a ¦ 2a ¦ It gives y(0) = 2a.
          y(0) = 0 ¦ 10^11 ¦ It gives y(0) = 100000000000, which is off by 100000000000.
          y(0) = 0 ¦ 10^13 ¦ It is off by about 1e13.
          y(0) = 0 ¦ i ¦ It gives y(0) = i, which is off by i.
          y(1) = 0 ¦ e^x + sin x + cos x + ln(2x) + arctan(2x) ¦ It is off by about 5.9.
          y(0) = 1 ¦ 1/x ¦ It grows without bound near x = 0.
          y(0) = 1 ¦ 3 sin(x)/x ¦ It has no value at x = 0, and next to that point it is off by about 2.
          y(0) = 1 ¦ 1000 sin(x)/x ¦ It has no value at x = 0, and next to that point it is off by about 999.
          y(3) = 4 ¦ x^2 + y^2 = 20 ¦ At that point the two sides of your answer differ by 5.
          y'(3) = 1, y(3) = 4 ¦ x^2 + y^2 = 25 ¦ It gives y'(3) = -3/4, which is off by 7/4.
          y(0) = 1/3 ¦ 0.33 ¦ It gives y(0) = 33/100, which is off by 1/300.
          """)
  void aMissIsMeasured(String conditions, String answer, String words) {
    Finding.Fault fault = (Finding.Fault) test(conditions, answer);
    assertThat(text(fault.explanation().given(Set.of())))
        .startsWith("Your answer solves the equation but not the condition ")
        .endsWith(". " + words);
  }

  @Test
  void aLongErrorIsGivenAsANumberForTheLettersDrawn() {
    String sines =
        IntStream.range(1, 40).mapToObj(k -> " + sin(" + k + "x)").collect(Collectors.joining());
    assertThat(words("y(1) = 0", "C" + sines))
        .containsPattern("It is off by about [-0-9.]+ for C = [0-9.]+\\. Use the conditions");
    assertThat(words("y(1) = 0", "y^2 = 1" + sines))
        .containsPattern("differ by about [-0-9.]+\\.$");
  }

  private static String words(String conditions, String answer) {
    return text(((Finding.Fault) test(conditions, answer)).explanation().given(Set.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(6) = 0 ¦ ln(5 - x) ¦ Your answer has no real value at x = 6, so it cannot meet y(6) = 0.
          y(0) = -1 ¦ ln y = x ¦ Your answer is not real at the point that y(0) = -1 gives.
          y(0) bounded ¦ 1/x ¦ Your answer solves the equation, but it grows without bound near x = 0.
          """)
  void anAnswerWithoutAValueThereIsToldSo(String conditions, String answer, String words) {
    assertThat(words(conditions, answer)).isEqualTo(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y(0) = 1, y(3/5) = 4/5 ¦ x^2 + y^2 = 1 ¦ proved
          y(0) = -1, y(3/5) = -4/5 ¦ x^2 + y^2 = 1 ¦ proved
          y(1) = 0, y(0) = -1 ¦ x^2 + y^2 = 1 ¦ tested
          y(1) = 0, y(0) = 1 ¦ x^2 + y^2 = 1 ¦ tested
          y(0) = 1, y(3/5) = -4/5 ¦ x^2 + y^2 = 1 ¦ condition-fails
          y(0) = 5 ¦ x y^3 = sin x ¦ holds for any value of y
          y(0) = 1 ¦ x sqrt(1 - y) = x^2 ¦ holds for any value of y
          y(0) = 1 ¦ x sqrt(y - 1) = x^2 ¦ holds for any value of y
          y(0) = 10^60 ¦ y^2 = 10^120 + x ¦ proved
          """)
  void pointsOnACurveNeedNotLieOnOneSolution(String conditions, String answer, String expected) {
    assertThat(
            outcome(
                new Passage(branch("y'' = 0, " + conditions, answer).implicit().orElseThrow())
                    .joinsPoints()))
        .contains(expected);
  }
}
