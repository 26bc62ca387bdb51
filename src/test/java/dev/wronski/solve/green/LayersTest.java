package dev.wronski.solve.green;

import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.fixtures.Formulas;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisplayName("Green's functions where the coefficients or the load jump")
class LayersTest {
  private static final Wronski WRONSKI = new Wronski(Duration.ofMinutes(2));

  private static Problem problem(String text) {
    return WRONSKI.read(text).problem();
  }

  private static GreenResult.Formulas formulas(String text) {
    GreenResult result = WRONSKI.green(problem(text));
    assertThat(result).isInstanceOf(GreenResult.Formulas.class);
    return (GreenResult.Formulas) result;
  }

  /** The formulas and the numbers share only the rule at a junction. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "y'' + (1 + 3u(x - 1)) y = 0, y(0) = 0, y(2) = 0",
        "y'' - 2 dirac(x - 1) y = 0, y'(0) = 0, y(2) = 0",
        "(1 + u(x - 1)) y'' = 0, y(0) = 0, y(2) = 0",
        "(x (1 + u(x - 1)) y')' = 0, y(0) bounded, y(2) = 0",
        "y'' - u(x - 1) y = 0, y(0) = y(2), y'(0) = y'(2)",
        "((1 + u(x - 1)) y'')'' = 0, y(0) = 0, y'(0) = 0, y''(2) = 0, y'''(2) = 0"
      })
  void theFormulasAgreeWithTheNumbersInEveryRegion(String text) {
    GreenResult.Formulas g = formulas(text);
    for (int x : List.of(1, 6, 9)) {
      for (int xi : List.of(2, 7)) {
        Map<Symbol, Expr> at = Map.of(Formulas.X, Rational.of(x, 5), g.xi(), Rational.of(xi, 5));
        Expr side = (x < xi ? g.below() : g.above()).substitute(at);
        GreenResult number =
            WRONSKI.green(problem(text), Rational.of(x, 5), Rational.of(xi, 5), 12);
        assertThat(((GreenResult.Value) GreenNumbers.evaluate(side, g.evidence(), 12)).digits())
            .isEqualTo(((GreenResult.Value) number).digits());
      }
    }
  }

  @Test
  void aRodOfTwoMaterialsHasTheKernelOfResistorsInSeries() {
    List<GreenResult.Case> cases = formulas("((1 + u(x - 1)) y')' = 0, y(0) = 0, y(2) = 0").cases();
    assertThat(Notation.TEXT.print(Sentence.of("{}", cases.get(1).region())))
        .isEqualTo("0 < x < 1 < ξ < 2");
    assertThat(Simplifier.isZero(cases.get(1).formula().minus(read("-x (2 - xi)/3")))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y'' = dirac(x - 1/3), y(0) = 0, y(1) = 0 ¦ 1/2 ¦ -1/6
          y'' = u(x - 1), y(0) = 0, y(2) = 1 ¦ 3/2 ¦ 1/2
          y'' = |x|, y(-1) = 0, y(1) = 0 ¦ 1/2 ¦ -7/48
          y'' = diracprime(1, x - 1), y(0) = 0, y(2) = 0 ¦ 3/2 ¦ 1/4
          ((1 + u(x - 1)) y')' = -1, y(0) = 0, y(2) = 3 ¦ 1/2 ¦ 31/24
          """)
  void aLoadIsIntegratedPieceByPiece(String text, String at, String height) {
    GreenResult.Formulas g = formulas(text);
    assertThat(g.solution().orElseThrow().right().substitute(Formulas.X, read(at)))
        .isEqualTo(read(height));
  }

  @Test
  void whatHasNoMeaningAcrossAJunctionIsRefused() {
    Problem stepped = problem("(1 + u(x - 1)) y'' = 0, y(0) = 0, y(2) = 0");
    assertThat(WRONSKI.green(stepped, 6).toString())
        .contains("no series reaches past the junction");
    assertThatThrownBy(() -> WRONSKI.green(stepped, Rational.HALF, Rational.ONE, 10))
        .hasMessageContaining("Choose ξ to one side");
  }
}
