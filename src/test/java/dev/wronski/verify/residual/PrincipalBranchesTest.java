package dev.wronski.verify.residual;

import static dev.wronski.verify.Given.family;
import static dev.wronski.verify.Given.point;
import static dev.wronski.verify.Given.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.numeric.Complex;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Probe;
import dev.wronski.verify.sampling.Probe.Outcome;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Roots and inverse functions of the unknown")
class PrincipalBranchesTest {
  private static PrincipalBranches of(String right, String answer) {
    Family family = family("y' = " + right, answer);
    return new PrincipalBranches(family, family.setting.problem.equations().get(0).difference());
  }

  private static List<Point> points(String places) {
    return Stream.of(places.split(", ")).map(x -> point("x = " + x)).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          sqrt(y) ¦ true
          y^a ¦ true
          arccosh(y) ¦ true
          arcsin(y) ¦ true
          arccsc(y) ¦ true
          y^3 ¦ false
          y^(1/3) ¦ false
          arcsinh(y) ¦ false
          sqrt(x) + arcsin(x) ¦ false
          """)
  void onlyAFunctionOfYWithSeveralValuesHasAnotherBranch(String right, boolean hasAnother) {
    Probe vanishes = new Probe(Outcome.VANISHES, Complex.ZERO, false);
    assertThat(of(right, "x").explain(variant -> vanishes)).isEqualTo(hasAnother);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # right side ¦ answer ¦ held at ¦ failed at ¦ range
          sqrt(y) ¦ x^2 ¦ 0, 1 ¦ -1 ¦ where x ≥ 0, so
          sqrt(y) ¦ x^2 ¦ -1, 0 ¦ 1 ¦ where x ≤ 0, so
          sqrt(y) ¦ x^2 e^(2x) ¦ 1 ¦ -1 ¦ where x ≥ 0, so
          sqrt(y) sqrt(1 - y) ¦ sin(x)^2 ¦ 1, 4 ¦ 2, 5 ¦ where cos(x) sin(x) ≥ 0, so
          arctan(y) ¦ tan x ¦ -1, 1 ¦ -2, 2 ¦ where -π/2 < x < π/2, so that arctan(y) has its principal value.
          arccos(y) ¦ cos x ¦ 1, 3 ¦ -1, 4 ¦ where 0 < x < π, so
          # No range is named that the points contradict.
          sqrt(y) ¦ x^2 ¦ -1, 1 ¦ -2 ¦ on the range where sqrt(y) has its principal value, not everywhere.
          sqrt(y) ¦ x^2 ¦ 1 ¦ 2 ¦ on the range where
          arctan(y) ¦ sinh x ¦ -1, 1 ¦ -2, 2 ¦ on the range where
          """)
  void theRangeHoldsTheSuccessesAndNoFailure(
      String right, String answer, String held, String failed, String words) {
    assertThat(text(List.of(of(right, answer).range(points(held), points(failed)))))
        .startsWith("It holds " + words);
  }
}
