package dev.wronski.solve.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.SeriesOutcome;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A series says where its piece of the equation ends")
class CentralPieceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          y' + y = H(x - 1), y(0) = 1 ¦ only for x < 1
          y' = y^2 + H(x - 1), y(2) = 1 ¦ only for x > 1
          y' = |x - 1| y, y(0) = 1 ¦ only for x < 1
          y' = floor(x) y, y(5/2) = 1 ¦ only for 2 < x < 3
          y' = {t for 0 < t < 1; 0 for t > 1}, y(0) = 0 ¦ only for 0 < t < 1
          y' = H(t), y(0) = 0 ¦ not analytic there
          y' = dirac(t), y(0) = 0, t > 0 ¦ not analytic there
          """)
  void aSeriesNeverPassesAJunctionInSilence(String problem, String words) {
    SeriesOutcome outcome = new Wronski().series(problem, 4);
    Sentence said =
        outcome instanceof SeriesOutcome.Found found
            ? Sentence.join(found.remarks())
            : ((SeriesOutcome.Unsolved) outcome).reason();
    assertThat(Notation.TEXT.print(said)).contains(words);
  }
}
