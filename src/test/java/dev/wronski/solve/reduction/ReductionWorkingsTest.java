package dev.wronski.solve.reduction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Working;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@DisplayName("Lowering the order, step by step")
class ReductionWorkingsTest {
  static List<Working> workings() {
    return Working.in("reduction");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("workings")
  void theStepsAndTheResultAreThoseOnRecord(Working working) {
    assertThat(working.transcript()).isEqualTo(working.text());
  }
}
