package dev.wronski.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.fixtures.Formulas;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The search for the roots of a polynomial")
class RootSearchTest {
  private static List<Rational> coefficients(String polynomial) {
    List<Rational> descending = new ArrayList<>();
    Polynomial.in(Formulas.read(polynomial), Formulas.X)
        .orElseThrow()
        .coefficients()
        .forEach(coefficient -> descending.add(0, (Rational) coefficient));
    return descending;
  }

  private static double angle(Complex z) {
    return Math.atan2(z.im().doubleValue(), z.re().doubleValue());
  }

  @Test
  void theFirstGuessesHaveTheSizesThatTheNewtonPolygonPredicts() {
    assertThat(AberthIteration.firstGuesses(coefficients("(x^2 - 2^81)(x^3 - 1/2^61)")))
        .map(z -> (double) Math.round(6 * z.abs(60).log2()) / 6)
        .zipSatisfy(
            List.of(40.5, 40.5, -61 / 3.0, -61 / 3.0, -61 / 3.0),
            (size, expected) -> assertThat(size).isCloseTo(expected, within(0.01)));
  }

  @Test
  void guessesOnOneCircleAreEvenlySpreadAndOffTheRealAxis() {
    List<Double> angles =
        AberthIteration.firstGuesses(coefficients("x^5 - 32")).stream()
            .map(RootSearchTest::angle)
            .sorted()
            .toList();
    assertThat(angles).hasSize(5).allMatch(angle -> Math.abs(Math.sin(angle)) > 0.01);
    for (int k = 1; k < 5; k++) {
      assertThat(angles.get(k) - angles.get(k - 1)).isCloseTo(0.4 * Math.PI, within(1e-9));
    }
  }

  @Test
  void theGuessesConvergeToDistinctRootsAtFullPrecision() {
    List<Rational> polynomial = coefficients("(x^2 - 2)(x - 1000)(x^2 + 3)");
    List<Complex> balls = polynomial.stream().map(c -> Complex.of(c, 900)).toList();
    List<Complex> guesses =
        AberthIteration.improve(balls, AberthIteration.firstGuesses(polynomial), 900);
    for (String root : List.of("sqrt(2)", "-sqrt(2)", "1000", "i sqrt(3)", "-i sqrt(3)")) {
      Complex exact = new Evaluator(new Budget(1_000_000)).value(Formulas.read(root), 1000);
      assertThat(guesses).anyMatch(z -> z.subtract(exact, 1000).magnitude() < -880);
    }
  }

  @Test
  void aShakeMovesEachGuessALittleInItsOwnDirection() {
    Complex z = Complex.of(8);
    List<Complex> moves =
        AberthIteration.shake(List.of(z, z, z), 40).stream()
            .map(moved -> moved.subtract(z, 200))
            .toList();
    assertThat(moves).doesNotHaveDuplicates().hasSize(3);
    assertThat(moves).allMatch(move -> Math.abs(move.abs(60).log2() + 37) < 0.01);
  }

  /** A first pair with this much more for its real part comes last, whatever its height. */
  @ParameterizedTest
  @CsvSource({"0, 1", "1/10^30, 2", "-1/10^30, 1", "1/2^400, 2", "-1/2^400, 1"})
  void realPartsAreComparedExactly(String more, int firstHeight) {
    List<Complex> roots =
        PolynomialRoots.of(
            coefficients("((x - 1/3 - (" + more + "))^2 + 1)((x - 1/3)^2 + 4)(x - 5)"), 53);
    assertThat(roots)
        .map(root -> Math.round(root.im().doubleValue()))
        .map(Long::intValue)
        .containsExactly(0, -firstHeight, firstHeight, firstHeight - 3, 3 - firstHeight);
  }

  @Test
  void rootsOnTheAxisOfSymmetryHaveTheCentroidExactly() {
    List<Complex> roots =
        PolynomialRoots.of(coefficients("((x - 3)^2 + 2)((x - 3)^2 + 5)((x - 3)^4 + 1)"), 64);
    assertThat(roots)
        .map(root -> root.re().equals(Ball.of(3)))
        .containsExactly(false, false, true, true, true, true, false, false);
    assertThat(roots).allMatch(root -> root.im().bitLength() <= 64);
  }

  @Test
  void aDegreeAboveFiftyIsRefused() {
    assertThatThrownBy(() -> PolynomialRoots.of(coefficients("x^51 - 2"), 64))
        .hasMessageContaining("up to degree 50");
  }
}
