package dev.wronski.verify.generality;

import static dev.wronski.verify.Given.feedback;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("Feedback on a general solution that is incomplete")
class CoverageTest {
  @Test
  void namesAStateThatNoMemberHas() {
    assertThat(feedback("y' = 2x", "x^2 + C^2"))
        .contains("There is a solution with y ≈ -1.137 when x = 0, and no choice of C gives it.");
  }

  @Test
  void saysThatAFamilyIsMissingWithoutGivingItsSlope() {
    assertThat(feedback("y'^2 - 8y' + 7 = 0", "x + C"))
        .contains("a whole family of solutions is missing")
        .doesNotContain("7");
  }
}
