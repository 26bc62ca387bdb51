package dev.wronski.solve.green;

import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ZERO;
import static dev.wronski.fixtures.Formulas.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.ProblemReader;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Problem;
import dev.wronski.solve.DeadEndException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Claimed and sampled Green's functions")
class ClaimsTest {
  private static final Symbol XI = Symbol.of("xi");
  private static final Problem STRING = problem("y'' = 0, y(0) = 0, y(1) = 0");

  private static Problem problem(String text) {
    return ProblemReader.read(text).problem();
  }

  @ParameterizedTest
  @CsvSource({
    "x (xi - 1), xi (x - 1), ",
    "2x (xi - 1), 2xi (x - 1), continuity and the jump",
    "x xi, xi (x - 1) + x, the equation and the conditions",
    "x (xi - 1) + 1 - x, xi (x - 1) + 1 - x, the equation and the conditions",
    "x (xi - 1) + x^2 - x, xi (x - 1) + x^2 - x, the equation and the conditions"
  })
  void anObjectionNamesThePropertyThatFails(String below, String above, String property) {
    assertThat(Green.objection(STRING, XI, read(below), read(above)))
        .isEqualTo(Optional.ofNullable(property).map(name -> name + " could not be verified"));
  }

  @ParameterizedTest
  @CsvSource({"x (xi - 1) + 1, xi (x - 1) + 1", "x (xi - 1), 2xi (x - 1)"})
  void truncatedSidesMustMeetTheConditionsAndEachOther(String below, String above) {
    Construction.Sides sides = new Construction.Sides(read(below), read(above));
    assertThatThrownBy(
            () -> DefiningProperties.confirmTruncated(BoundaryProblem.of(STRING), XI, sides))
        .isInstanceOf(DeadEndException.class);
  }

  @Test
  void aProfileSamplesBothSidesAndLeavesOutASingularEnd() {
    List<Expr> places = List.of(ZERO, Rational.of(1, 4), HALF, Rational.of(7, 8));
    assertThat(GreenNumbers.profile(STRING, places, HALF))
        .containsExactly(new double[] {0, -0.125, -0.25, -0.0625}, within(1e-15));
    double[] bounded =
        GreenNumbers.profile(problem("x y'' + y' = 0, y(0) bounded, y(1) = 0"), places, HALF);
    assertThat(bounded[0]).isNaN();
    assertThat(bounded[3]).isCloseTo(Math.log(0.875), within(1e-15));
    assertThatThrownBy(
            () -> GreenNumbers.profile(problem("y'' = 0, y'(0) = 0, y'(1) = 0"), places, HALF))
        .hasMessageContaining("resonant");
  }

  @Test
  void aValueIsFollowedThroughCancellationOnlySoFar() {
    Expr tiny = read("exp(1/10^300) - 1");
    assertThat(GreenNumbers.evaluate(tiny, Evidence.PROVED, 3))
        .isEqualTo(new GreenResult.Value("1.00e-300", Evidence.PROVED));
    assertThatThrownBy(() -> GreenNumbers.evaluate(tiny, Evidence.TESTED, 3))
        .hasMessageContaining("cannot be told from zero");
    assertThatThrownBy(() -> GreenNumbers.evaluate(tiny.pow(-1), Evidence.TESTED, 3))
        .hasMessageContaining("working with 175 digits");
    assertThat(GreenNumbers.evaluate(Rational.of(1, 3), Evidence.PROVED, 1000))
        .isEqualTo(new GreenResult.Value("0." + "3".repeat(1000), Evidence.PROVED));
  }
}
