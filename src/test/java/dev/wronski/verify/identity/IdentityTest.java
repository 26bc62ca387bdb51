package dev.wronski.verify.identity;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.fixtures.Formulas.X;
import static dev.wronski.verify.Given.typed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.Evidence;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Whether two formulas are one function")
class IdentityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          (x + 1)^2 ¦ x^2 + 2x + 1 ¦ PROVED
          sqrt(8) ¦ 2 sqrt(2) ¦ PROVED
          arctan(1/2) + arctan(1/3) ¦ pi/4 ¦ TESTED
          arctan(x) + arctan(1/x) ¦ pi/2 ¦ TESTED
          # Letters are positive.
          |a| ¦ a ¦ TESTED
          x + 10^-300 ¦ x ¦ REFUTED
          22/7 ¦ pi ¦ REFUTED
          |x - 1| ¦ x - 1 ¦ REFUTED
          # Conventions differ on odd roots of negative numbers.
          (-x)^(1/3) ¦ x^(1/3) ¦ UNDECIDED
          sqrt(-x) ¦ sqrt(-x) ¦ UNDECIDED
          # Too small for any precision.
          sin(x) + e^(-100000) ¦ sin(x) ¦ UNDECIDED
          """)
  void isProvedTestedRefutedOrLeftOpen(String left, String right, Evidence evidence) {
    assertThat(new Identity(List.of(), ONE).of(typed(left), typed(right))).isEqualTo(evidence);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          10 ¦ 12 ¦ |x - 10| + |x - 12| ¦ 2 ¦ TESTED
          10 ¦ 12 ¦ |x - 11| ¦ x - 11 ¦ REFUTED
          10 ¦ 12 ¦ |x - 11| ¦ 11 - x ¦ REFUTED
          -3 ¦ -1 ¦ |x| ¦ -x ¦ TESTED
          0 ¦ a ¦ |x - a| ¦ a - x ¦ TESTED
          -a ¦ 0 ¦ |x| ¦ -x ¦ TESTED
          0 ¦ ln(-1) ¦ x ¦ x ¦ UNDECIDED
          ln(-1) ¦ 0 ¦ x ¦ x ¦ UNDECIDED
          """)
  void onlyTheRangeCounts(String from, String to, String left, String right, Evidence evidence) {
    Identity identity = new Identity(List.of(new Identity.Range(X, typed(from), typed(to))), ONE);
    assertThat(identity.of(typed(left), typed(right))).isEqualTo(evidence);
  }

  @Test
  void onlyPointsOfTheDomainCount() {
    assertThat(new Identity(List.of(), typed("ln(x - 1)")).of(typed("|x - 1|"), typed("x - 1")))
        .isEqualTo(Evidence.TESTED);
    assertThat(new Identity(List.of(), typed("ln(-a)")).of(X, X)).isEqualTo(Evidence.UNDECIDED);
  }

  @Test
  void aFewPointsAreNotEnough() {
    // Of the 64 points between 0.3 and 2.5, about two lie above 2.43.
    assertThat(new Identity(List.of(), typed("ln(x - 2.43)")).of(typed("|x|"), X))
        .isEqualTo(Evidence.UNDECIDED);
  }
}
