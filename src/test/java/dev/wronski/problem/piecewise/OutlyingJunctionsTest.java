package dev.wronski.problem.piecewise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Junctions outside the stretch that is asked about")
class OutlyingJunctionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' + y = u(t - 1), y(2) = 1 ¦ This holds for t ≥ 2.
          y' + y = delta(t - 1), y(2) = 0 ¦ This holds for t ≥ 2.
          y'' = H(x - 2), y(0) = 0, y(1) = 0 ¦ This holds for 0 ≤ x ≤ 1.
          y' = y^2 u(t - 1), y(2) = 1 ¦ The solution ends at t = 3. The formula starts at t = 2.
          y' + y = u(t) + u(t - 1), y(0) = 1 ¦ ``
          """)
  void theStretchIsNamedIfOneIsLeftOut(String problem, String remarks) {
    assertThat(Notation.TEXT.print(Sentence.join(Solving.solved(problem).remarks())))
        .isEqualTo(remarks);
  }
}
