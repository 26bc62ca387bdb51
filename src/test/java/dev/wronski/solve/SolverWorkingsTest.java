package dev.wronski.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Working;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Conditions and parameters, step by step")
class SolverWorkingsTest {
  static List<Working> workings() {
    return Working.in("conditions");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("workings")
  void theStepsAndTheResultAreThoseOnRecord(Working working) {
    assertThat(working.transcript()).isEqualTo(working.text());
  }
}
