package dev.wronski.solve.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.fixtures.Formulas;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The trial form of undetermined coefficients")
class TrialFormTest {
  private static Optional<TrialForm> form(String problem) {
    return TrialForm.of(new Wronski().read(problem).problem());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          y'' + y = x^2 ¦ x^2; x; 1
          y'' + y' = x ¦ x^2; x
          y'' - 4y' + 4y = x e^(2x) ¦ x^3 e^(2x); x^2 e^(2x)
          y'' + y = sin(x + 1) + cos(x) ¦ x cos(x); x sin(x)
          y'' + 4y = sin(x)^2 ¦ 1; x cos(2x); x sin(2x)
          y'' - y = cosh(x) ¦ x e^x; x e^(-x)
          y'' + k y = cos(w x) ¦ cos(w x); sin(w x)
          """)
  void itIsTheFormOfTheTableAfterTheModificationRule(String problem, String members) {
    assertThat(form(problem).orElseThrow().members())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(members.split(";"))
                .map(member -> Formulas.read(member).canonical())
                .toList());
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"y'' + y = tan(x)", "y'' + x y = 1", "y'' + y = 0"})
  void thereIsNoneOutsideTheTable(String problem) {
    assertThat(form(problem)).isEmpty();
  }
}
