package dev.wronski.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FirstOrderFormTest {
  private static Optional<FirstOrderForm> form(String text) {
    return FirstOrderForm.of(ProblemReader.read(text).problem().general());
  }

  private static List<String> printed(List<Equation> equations) {
    return equations.stream().map(line -> Notation.PLAIN.print(line)).toList();
  }

  @Test
  void eachDerivativeBelowTheHighestGetsAName() {
    FirstOrderForm form = form("2y'' + t y' + sin(y) = 0, y(0) = 1, y'(0) = 3").orElseThrow();
    assertThat(printed(form.numbered().definitions())).containsExactly("x1 = y", "x2 = y'");
    assertThat(printed(form.asProblem().conditions().stream().map(Condition::equation).toList()))
        .containsExactly("x1(0) = 1", "x2(0) = 3");
    assertThat(form.start().orElseThrow().values().toString()).isEqualTo("[1, 3]");
    assertThat(form.isAutonomous()).isFalse();
  }

  @Test
  void aPhasePlaneHasAVelocity() {
    assertThat(printed(form("x'' + sin(x) = 0").orElseThrow().withVelocities().equations()))
        .containsExactly("x' = v", "v' = -sin(x)");
  }

  @Test
  void anEquationThatIsNotLinearInItsHighestDerivativeHasNoForm() {
    assertThat(form("y'^2 = y")).isEmpty();
    assertThat(form("y' + sign(y') = y")).isEmpty();
  }
}
