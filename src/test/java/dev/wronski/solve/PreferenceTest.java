package dev.wronski.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.wronski.Wronski;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("A course's choice of methods")
class PreferenceTest {
  private static final Wronski TEXTBOOK =
      new Wronski().preferring(List.of("undetermined-coefficients", "integrating-factor"));

  private static String working(Outcome outcome) {
    return outcome.steps().stream()
        .map(step -> Notation.TEXT.print(step.explanation()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          y'' + y = x ¦ undetermined-coefficients ¦ the usual form is A x + B
          y'' - y = 0 ¦ characteristic-equation ¦ so try y = e^(r x)
          y'' = -10, y(0) = 5, y'(0) = 2 ¦ direct-integration ¦ so integrate it twice
          y' + 2y = 4 ¦ integrating-factor ¦ By the product rule
          y' = 2y ¦ separable ¦ Separate the variables
          x y' + y = x^2 y^2 ¦ bernoulli ¦ Put v = 1/y
          x^2 y'' - 2y = x^2 ¦ cauchy-euler ¦ Multiply the form by t
          x y'' - (2x + 1) y' + 2y = 0 ¦ reduction-of-order ¦ The terms with u itself cancel
          y' = 1/(x + y^2) ¦ exchanged ¦ The integrating factor is
          """)
  void aPreferredMethodIsTakenAlsoInsideOthers(String problem, String method, String words) {
    Outcome.Solved solved = (Outcome.Solved) TEXTBOOK.solve(problem);
    assertThat(solved.method()).isEqualTo(method);
    assertThat(working(solved)).contains(words).doesNotContain("operator", "y = u v");
  }

  @Test
  void aMethodThatIsNamedOverrulesThePreference() {
    assertThat(working(TEXTBOOK.solve(TEXTBOOK.read("y'' + y = x").problem(), "operator")))
        .contains("with the operator D");
  }

  @Test
  void variationOfParametersTakesVariableCoefficientsOnlyWhenItIsAskedFor() {
    String problem = "x^2 y'' - 2x y' + 2y = x^3";
    assertThat(Solving.solved(problem).method()).isEqualTo("cauchy-euler");
    assertThat(working(new Wronski().preferring(List.of("variation")).solve(problem)))
        .contains("Vary the parameters");
  }

  @Test
  void aMethodWithoutRivalsCannotBePreferred() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Wronski().preferring(List.of("exact")))
        .withMessageContaining("integrating-factor");
  }
}
