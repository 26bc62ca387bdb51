package dev.wronski.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Sum;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.green.GreenResult;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("What a result claims beyond what substitution can check")
class UnverifiedClaimsTest {
  private static final Wronski WRONSKI = new Wronski();

  private static String remarks(Outcome.Solved solved) {
    return Notation.TEXT.print(Sentence.join(solved.remarks()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "y' = 1/(2 + cos x), y(0) = 0, y(2pi) = 2pi/sqrt(3)",
        "y'' + y = 1/(2 + cos x), y(0) = 0, y(3pi/2) = 0",
        "y' + y/(2 + cos x) = 0, y(0) + y(4) = 1",
        "y' = 1/(5 - 4cos x), y(0) = 0",
        "y' = 1/(2 + sin x), y(4) = 0",
        "dθ/dt = 2 + cos θ, θ(0) = 0",
        "y' = sin(x - y), y(0) = 0"
      })
  void anArctangentIsContinuedAcrossItsJumps(String text) {
    Problem problem = WRONSKI.read(text).problem();
    assertThat(WRONSKI.solve(problem))
        .isInstanceOfSatisfying(
            Outcome.Solved.class,
            solved ->
                assertThat(new Verifier(problem).complete(solved.solutions()))
                    .isInstanceOf(Finding.Holds.class));
  }

  @Test
  void noGreensFunctionIsBuiltAcrossTheJumpOfAnArctangent() {
    assertThat(WRONSKI.green(WRONSKI.read("y' + y/(2 + cos x) = 0, y(0) + y(4) = 1").problem()))
        .isInstanceOf(GreenResult.NotFound.class);
  }

  @Test
  void noForcingIsIntegratedAcrossTheJumpOfAnArctangent() {
    assertThat(WRONSKI.green(WRONSKI.read("y' = 1/(2 + cos x), y(0) + y(4) = 0").problem()))
        .isInstanceOfSatisfying(
            GreenResult.Formulas.class, g -> assertThat(g.solution()).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x^2 y'' - x y' + y = 0, y(0) = 0, y(1) = 1        ¦ infinitely many solutions
          x^2 y'' - 3x y' + 4y = 0, y(0) bounded, y(1) = 1  ¦ infinitely many solutions
          x y'' + 2y' - x y = 0, y(0) bounded               ¦ infinitely many solutions
          x y' = y + x, y(0) = 0                            ¦ infinitely many solutions
          x^2 y'' + x y' + y = 0, y(0) bounded              ¦ There may be more solutions
          x^2 y' = y, y(0) = 0                              ¦ There may be more solutions
          y' = 1/(2 + cos x)                                ¦ jumps where cos(x/2) = 0
          y'' + y = 1/(2 + cos x)                           ¦ jumps where cos(x/2) = 0
          y' = y/(2 + cos y)                                ¦ There may be more singular solutions
          y' = sin y                                        ¦ repeat with the period
          y = x y' + y'^3                                   ¦ are for x < 0.
          y = x y' + e^(y')                                 ¦ is for x < 0.
          """)
  void aRemarkSaysWhatTheFormulaLeavesOut(String problem, String remark) {
    assertThat(remarks(Solving.solved(problem))).contains(remark);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x y'' + 2y' - x y = 0, y(0) bounded, y(1) = 1     ¦ sinh(x)/(x sinh(1))
          x y'' + 2y' - x y = 0, y(0) = 1                   ¦ sinh(x)/x
          x^2 y'' + 4x y' + 2y = 0, y(0) bounded            ¦ 0
          x^2 y'' + 3x y' + y = 0, y(0) bounded             ¦ 0
          x y'' + y' = 0, y(0) bounded, y(1) = 2            ¦ 2
          """)
  void termsAreLeftOutOnlyIfNoCombinationOfThemIsBounded(String problem, String expected) {
    Outcome.Solved solved = Solving.solved(problem);
    Expr right =
        new AnswerReader(WRONSKI.read(problem), expected).usual().branches().get(0).right();
    assertThat(
            NormalForm.provesZero(
                Sum.difference(solved.solutions().get(0).right(), right).canonical()))
        .isTrue();
    assertThat(solved.remarks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 1/6x       ¦ Brackets settle it: (1/6)x or 1/(6x).
          y' = e^3t       ¦ Brackets settle it: e^(3t) or (e^3)t.
          y' = y^1/3      ¦ Brackets settle it: y^(1/3) or (y^1)/3.
          y' = 1/2(x + 1) ¦ Brackets settle it, as in (1/2)x or 1/(2x).
          """)
  void aNoteBracketsWhatWasTyped(String problem, String advice) {
    assertThat(Notation.TEXT.print(Sentence.join(WRONSKI.read(problem).notes()))).endsWith(advice);
  }
}
