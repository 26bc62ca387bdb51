package dev.wronski.verify.generality;

import static dev.wronski.verify.Given.family;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.matrix.Matrix;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.matrix.BallEchelon;
import dev.wronski.numeric.matrix.ComplexBalls;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("How many constants act independently")
class IndependenceTest {
  private static Optional<Independence.Rank> rank(Family family, int wanted) {
    return new Independence(family, Reach.NOWHERE).rank(List.of(), wanted);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          2 ¦ A cos x + B sin x ¦ 2 ¦ []
          2 ¦ A x + B (x + 10^-200) ¦ 2 ¦ []
          3 ¦ A x + B (x + 10^-40) + C (x + 10^-40 + 10^-80 x^2) ¦ 3 ¦ []
          2 ¦ A e^(x + B) ¦ 1 ¦ [[A, B]]
          2 ¦ A + 0 B ¦ 1 ¦ [[B]]
          3 ¦ A + B x + C (x + 1) ¦ 2 ¦ [[A, B, C]]
          3 ¦ A e^x + B x + C e^(x + 1) + D x ¦ 2 ¦ [[A, C], [B, D]]
          2 ¦ (x - A)^2 + (y - B)^2 = 1 ¦ 2 ¦ []
          2 ¦ y^3 + y = (A + B) x ¦ 1 ¦ [[A, B]]
          2 ¦ y^2 + A y = x + B ¦ 2 ¦ []
          # A spare constant is no fault, and is not looked at.
          1 ¦ A + B ¦ 1 ¦ []
          """)
  void isTheRankOfTheJacobian(int order, String answer, int value, String groups) {
    Independence.Rank rank =
        rank(family("y" + "'".repeat(order) + " = 0", answer), order).orElseThrow();
    assertThat(rank.value()).isEqualTo(value);
    assertThat(rank.groups()).hasToString(groups);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          A + B (x + |x|) ¦ 2
          A + B (x - |x|) ¦ 2
          A + B (x - 1 + |x - 1|) ¦ 2
          """)
  void isTheHighestRankAtAnyPoint(String answer, int value) {
    assertThat(rank(family("y''' = 0", answer), 3).orElseThrow().value()).isEqualTo(value);
  }

  @Test
  void pointsWhereTheAnswerIsNotRealAreNotCounted() {
    assertThat(rank(family("y'' = 0", "(A + B) ln(x - 10^6)"), 2).orElseThrow().value()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"A x + B (x + 10^-3000)", "A + B sqrt(-1 - x^2)"})
  void aShortfallThatCannotBeConfirmedIsNotReported(String answer) {
    assertThat(rank(family("y'' = 0", answer), 2)).isEmpty();
  }

  @Test
  void eliminationPaysForEachProductByItsLength() {
    List<Complex> by = List.of(Complex.of(2), Complex.of(4), Complex.of(6));
    List<Complex> twice = List.of(Complex.of(4), Complex.of(8), Complex.of(12));
    Matrix<Complex> matrix = Matrix.ofColumns(new ComplexBalls(600), List.of(by, twice));
    BallEchelon echelon = Independence.echelon(matrix, 600, new Budget(3 * 3));
    assertThat(echelon.combination(1).stream().map(Numbers::about)).containsExactly("2");
    assertThat(echelon.leftovers(1).stream().map(Numbers::about)).containsExactly("0", "0");
    assertThatThrownBy(() -> Independence.echelon(matrix, 600, new Budget(3 * 3 - 1)))
        .isInstanceOf(LimitExceededException.class);
  }
}
