package dev.wronski.verify.generality;

import static dev.wronski.verify.Given.feedback;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Given;
import dev.wronski.verify.Verifier;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

@DisplayName("A general solution that is incomplete")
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

  @Test
  void holdsASystemToTheWholeRange() {
    assertThat(rotation("A^2 cos(x + B)", "-A^2 sin(x + B)")).isEqualTo("proved");
    assertThat(rotation("sin(A) cos(x + B)", "-sin(A) sin(x + B)")).isEqualTo("too-few-constants");
  }

  /** The outcome for u' = v, v' = −u. */
  private static String rotation(String first, String second) {
    Symbol u = Symbol.of("u");
    Symbol v = Symbol.of("v");
    List<Equation> equations =
        List.of(new Equation(u.withPrimes(1), v), new Equation(v.withPrimes(1), u.negate()));
    Candidate answer =
        Candidate.smooth(new Equation(u, Given.typed(first)), new Equation(v, Given.typed(second)));
    return Given.outcome(
        new Verifier(GeneralProblem.of(Symbol.of("x"), List.of(u, v), equations, List.of()))
            .completeCandidates(List.of(answer)));
  }
}
