package dev.wronski.verify.residual;

import static dev.wronski.verify.Given.family;
import static dev.wronski.verify.Given.feedback;
import static dev.wronski.verify.Given.outcome;
import static dev.wronski.verify.Given.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.verify.Finding;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Sampling;
import dev.wronski.verify.sampling.Setting.Reach;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Substituting an answer into the equation")
class SubstitutionTest {
  private static ResidualCheck test(String problem, String answer) {
    Family family = family(problem, answer);
    return ResidualCheck.of(family, family.setting.problem.equations().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y ¦ e^x ¦ proved
          y y' = x ¦ y^2 = x^2 + 1 ¦ proved
          y' = pi/4 ¦ (arctan(1/2) + arctan(1/3)) x ¦ tested
          y' = 1 + sqrt(y - x) ¦ x ¦ proved
          y' = 2 + sqrt(y - x) ¦ x ¦ no point was found
          y' = y ¦ e^x + e^(-100000) ¦ not-a-solution
          y' = cos x ¦ sin x + e^(-100000) x ¦ not-a-solution
          y' = pi/4 ¦ (arctan(1/2) + arctan(1/3) + e^(-100000)) x ¦ not be evaluated precisely enough
          # With conditions only their neighbourhood counts, unless the answer is not real there.
          y' = 1 ¦ |x| ¦ not-a-solution
          y' = 1, y(1) = 1 ¦ |x| ¦ not-a-solution
          y' = 1/x, y(-5) = 0 ¦ ln x ¦ proved
          # Complex constants, and answers that are nowhere real.
          y' = sqrt(-1 - k^2) y ¦ e^(sqrt(-1 - k^2) x) ¦ tested
          y' = sqrt(-1 - k^2) y ¦ e^(2 sqrt(-1 - k^2) x) ¦ not-a-solution
          y' = 1 ¦ sqrt(-1 - x^2) ¦ not-a-solution
          y y' = -x ¦ sqrt(-1 - x^2) ¦ no point was found
          y y' = -|x| ¦ sqrt(-1 - x^2) ¦ no point was found
          # The other branch of a root is excused only if the answer holds somewhere, or at the condition.
          y' = sqrt(y) ¦ x^2/4 ¦ tested
          y' = sqrt(y) ¦ x^2 ¦ not-a-solution
          y' = sqrt(y^2) ¦ e^(-x) ¦ not-a-solution
          y' = sqrt(y), y(1/5) = 1/100 ¦ x^2/4 ¦ tested
          y' = sqrt(y), y(-1/5) = 1/100 ¦ x^2/4 ¦ not-a-solution
          y' = sqrt(1 - y^2), y(3/2) = sin(3/2) ¦ sin x ¦ tested
          # Where y is tiny, arctan y - y must not pass for zero.
          y' = arctan(y) ¦ e^(x - 200) ¦ not-a-solution
          x y' = arctan(y) ¦ x ¦ not-a-solution
          y' = 1/sqrt(a^2 - x^2) ¦ arcsin(x/a) ¦ tested
          y' = |a| ¦ a x ¦ not-a-solution
          y' = a ¦ |a| x ¦ not-a-solution
          y' = a ¦ a |x| ¦ not-a-solution
          y' = a/x ¦ sqrt(a^2) ln|x| ¦ tested
          """)
  void theResidualMustVanishWhereItCounts(String problem, String answer, String expected) {
    assertThat(outcome(test(problem, answer).finding())).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = sqrt(y) ¦ x^2/4 ¦ It holds where x ≥ 0, so that sqrt(y) has its principal value.
          y' = -sqrt(y) ¦ x^2/4 ¦ It holds where x ≤ 0, so that sqrt(y) has its principal value.
          y' = sqrt(1 - y^2) ¦ sin x ¦ It holds where cos(x) ≥ 0, so that
          y' = 2 sqrt(y) + 0 sqrt(y + 1) ¦ x^2 ¦ It holds where x ≥ 0, so that sqrt(y) and sqrt(y + 1) have their principal values.
          y' = 1/sqrt(a^2 - x^2) ¦ arcsin(x/a) ¦ It holds for a > 0.
          y' = sqrt(y) + sqrt(a^2) - a ¦ x^2/4 ¦ It holds where x ≥ 0, so that
          y' = (x^2)^(1/6) ¦ 3x^(4/3)/4 ¦ It holds where the numbers under its odd roots are positive.
          """)
  void theRangeOnWhichItHoldsIsNamed(String problem, String answer, String words) {
    assertThat(test(problem, answer).finding())
        .isInstanceOfSatisfying(
            Finding.Holds.class, holds -> assertThat(text(holds.remarks())).contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' - y = 0 ¦ e^x + 1 ¦ With your answer substituted, the left side is -1, not 0.
          y' = 1 ¦ x^2 ¦ With your answer substituted, the left side minus the right side is 2x - 1, not 0. At x = 1 it is about 1.
          y' = 0, y(7) = 0 ¦ x^2 ¦ With your answer substituted, the left side is 2x, not 0. At x = 7 it is about 14.
          y' = 1, y(0) = 0 ¦ x^2 ¦ With your answer substituted, the left side minus the right side is 2x - 1, not 0. At x = 0 it is about -1.
          y' = 1 ¦ |x| ¦ At x = -1 it is about -2. It does hold on another interval, but it must hold wherever it is real.
          y' = 0 ¦ ln x ¦ the left side is 1/x, not 0. At x = 1 it is about 1.
          """)
  void feedbackShowsWhatIsLeftAtTheRoundestPoint(String problem, String answer, String words) {
    assertThat(feedback(problem, answer)).endsWith(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 1 ¦ sqrt(-1 - x^2) ¦ ^No point was found at which your answer and the equation both have real values
          y y' = x ¦ x^2 + y^2 = C ¦ ^Differentiating your answer gives y' = -x/y. .* is -2x, not 0. At x = 0.\\d\\d?, C = [0-9.]{1,4} and y ≈ [-0-9.]+ it is about
          y' = 0 ¦ (x - 1)^2 ¦ At x = 0.\\d it is about
          y' = 0 ¦ (C - |C|) x ¦ it is about [-0-9.]+$
          y' = 0 ¦ 10^99 x ¦ the left side is 10{99}, not 0.$
          y' = 0 ¦ 10^100 x ¦ the left side is not 0. At
          y' = 0 ¦ C x + D ¦ is C, not 0. At C = (\\d) it is about \\1.$
          y' = k ¦ 2w x ¦ it is about [-0-9.]+$
          y' = omega ¦ 2C x ¦ it is about [-0-9.]+$
          y' = 0 ¦ sqrt(x - 50) ¦ At x = 5[12] it is about
          y' = 1/3 ¦ 0.33x ¦ right side is not 0. At x = 1 it is about -0.003333. 0.33 looks rounded
          y' = 0 ¦ sin(x sin(x sin(x sin(x sin(x))))) ¦ the left side is not 0. At x = 1 it is about
          """)
  void feedbackFitsTheKindOfAnswer(String problem, String answer, String pattern) {
    assertThat(feedback(problem, answer)).containsPattern(pattern);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = y ¦ e^x ¦ proved ¦ 1
          # Four rounds of six points.
          y' = 1, y(5) = 5 ¦ |x^2 + x + 1| - x^2 ¦ tested ¦ 24
          # One point a round is real, so the rounds go on until there are six.
          y' = 1 ¦ |x| + 0 sqrt(x - 10^6) ¦ tested ¦ 6
          """)
  void aProofIsConfirmedAtOnePointAndATestTakesSixOrMore(
      String problem, String answer, String evidence, int points) {
    ResidualCheck test = test(problem, answer);
    assertThat(outcome(test.finding())).isEqualTo(evidence);
    assertThat(test.held()).hasSize(points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          3 ¦ 100 ¦ false ¦ false
          4 ¦ 6 ¦ false ¦ true
          30 ¦ 5 ¦ false ¦ false
          5 ¦ 0 ¦ true ¦ false
          6 ¦ 0 ¦ true ¦ true
          """)
  void samplingStopsAfterFourRoundsAndSixPointsOrSixRoundsInVain(
      int rounds, int held, boolean mayGiveUp, boolean enough) {
    assertThat(Survey.isEnough(rounds, held, mayGiveUp)).isEqualTo(enough);
  }

  @Test
  void highPrecisionIsKeptForTheRoundsAfterTheFirstFour() {
    String problem = "y' = 1 + 10^-200, y(5) = 0";
    String answer = "|x^2 + 1 + sin x| - x^2 - sin x + x + x/10^200";
    ResidualCheck test = test(problem, answer);
    assertThat(outcome(test.finding())).isEqualTo("tested");
    assertThat(test.held()).isEqualTo(Sampling.nearConditions(family(problem, answer), 4).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = sqrt(k - 10^4) ¦ x sqrt(k - 10^4) ¦ NOWHERE
          y' = sqrt(-1 - k^2) ¦ x sqrt(-1 - k^2) ¦ IN_CONSTANTS
          """)
  void complexConstantsAreAllowedOnlyIfNoRoundFindsRealOnes(
      String problem, String answer, Reach reach) {
    ResidualCheck test = test(problem, answer);
    assertThat(test.finding()).isInstanceOf(Finding.Holds.class);
    assertThat(test.reach()).isEqualTo(reach);
  }
}
