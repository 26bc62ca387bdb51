package dev.wronski.solve.series;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Working;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Series, step by step")
class SeriesWorkingsTest {
  static List<Working> workings() {
    return Working.in("series");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("workings")
  void theStepsAndTheResultAreThoseOnRecord(Working working) {
    assertThat(working.transcript()).isEqualTo(working.text());
  }
}
