package dev.wronski.verify.junctions;

import static dev.wronski.verify.Given.family;
import static dev.wronski.verify.Given.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.Evidence;
import dev.wronski.verify.Finding;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Jumps and corners")
class CornersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' = 0 ¦ sign(x - 2) ¦ x = 2, but y jumps
          y' = 0 ¦ 1000 + sign(x)/1000 ¦ x = 0, but y jumps
          y' = 0 ¦ sign(x)/10^12 ¦ x = 0, but y jumps
          y' = 1 ¦ x + sign(x)/10^8 ¦ x = 0, but y jumps
          y' = 0 ¦ sqrt(2 + sin(5x)) + sign(x - 5) ¦ x = 5, but y jumps
          y' = 0 ¦ sign(x - 10^9) ¦ x = 1000000000, but y jumps
          y' = 1 ¦ x + sign(x + 1/4) + sign(x - 3) ¦ x = -1/4, but y jumps
          y' = 1 ¦ x + sign(x - 1/4) + sign(x + 3) ¦ x = 1/4, but y jumps
          y'' = 0 ¦ |x - 1| ¦ x = 1, but y' jumps
          y'' = 0 ¦ 1000x + |x| ¦ x = 0, but y' jumps
          y'' = 0 ¦ x + |x| ¦ x = 0, but y' jumps
          y'' = 0 ¦ x - |x| ¦ x = 0, but y' jumps
          y'' = 0 ¦ sqrt(x^2 - 2x + 1) ¦ x = 1, but y' jumps
          y'' = 0 ¦ arccos(cos x) ¦ x = 0, but y' jumps
          y'' = 0 ¦ arcsin(sin(x + 1)) ¦ x = π/2 - 1, but y' jumps
          y'' = 0, y(1) = 0 ¦ |x - 2| ¦ x = 2, but y' jumps
          y''' = 0 ¦ x |x| ¦ x = 0, but y'' jumps
          y'' = 0, y(1) = 1, y(3) = 1 ¦ |x - 2| ¦ x = 2, but y' jumps
          x y'' = x y' ¦ |e^x - 1| ¦ x = 0, but y' jumps
          y'' + (1 - |x|) y' = 0 ¦ |x| ¦ x = 0, but y' jumps
          """)
  void aJumpInTheAnswerOrALowerDerivativeIsAFault(String problem, String answer, String words) {
    assertThat(Corners.test(family(problem, answer), Evidence.TESTED))
        .isInstanceOfSatisfying(
            Finding.Fault.class,
            fault -> assertThat(text(fault.explanation().given(Set.of()))).contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          # Smooth enough for the order.
          y' = 0 ¦ |x|
          y'' = 0 ¦ x |x|
          y'' = 0 ¦ sqrt(x^2 + 1)
          y' = 0 ¦ 1000 x + |x|
          y' = 0 ¦ |x - 1|
          y'' = 0 ¦ (x - 100) |x - 100|
          # A pole, a singular point of the equation, or the edge of the domain.
          y'' = 0 ¦ 1/|x|
          y' = 0 ¦ sign(x) + (x + |x|)/x^2
          y' = 0 ¦ sign(x) + (x - |x|)/x^2
          x y' = y ¦ sign(x)
          x y'' + y' = 0 ¦ |x|
          y' = 0 ¦ sign(x) + sqrt(x)
          # Outside the boundary points, or beyond the end of the solution.
          y'' = 0, y(1) = 1, y(3) = 1 ¦ |x| + |x - 4|
          y'' = 0, y(1) = 2, y(3) = 2 ¦ |x - 1| + |x - 3|
          x y'' = y', y(1) = 0 ¦ |x + 2|
          """)
  void otherBendsAreNone(String problem, String answer) {
    assertThat(Corners.test(family(problem, answer), Evidence.TESTED))
        .isInstanceOf(Finding.Holds.class);
  }
}
