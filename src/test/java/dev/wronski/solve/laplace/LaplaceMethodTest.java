package dev.wronski.solve.laplace;

import static dev.wronski.solve.laplace.Pairs.assertSameFunction;
import static dev.wronski.solve.laplace.Pairs.inTime;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.fixtures.Examples;
import dev.wronski.fixtures.Solving;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestReporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Solving by the Laplace transform")
class LaplaceMethodTest {
  private static final Wronski WRONSKI = new Wronski();

  private static Outcome byLaplace(String problem) {
    return WRONSKI.solve(WRONSKI.read(problem).problem(), LaplaceMethods.NAME);
  }

  @ParameterizedTest
  @DisplayName(
      "The transform is the usual method for steps, impulses, beams and Volterra equations")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          y' + 2y = 4 u(t - 2), y(0) = 1 ¦ e^(-2t) + 2 (1 - e^(4 - 2t)) u(t - 2)
          y'' + y = u(t - 3), y(2) = 1, y'(2) = 0 ¦ cos(t - 2) + (1 - cos(t - 3)) u(t - 3)
          y'' + y = diracprime(1, t - 1), y(0) = y'(0) = 0 ¦ cos(t - 1) u(t - 1)
          y'' + y = sum(dirac(t - 2 pi n), n, 1, infinity), y(0) = y'(0) = 0 ¦ sin(t) floor(t/(2 pi))
          y' = sign(sin(pi t)), y(0) = 0 ¦ abs(t - 2 floor((t + 1)/2))
          y'''' = 6 dirac(t - 1), y(0) = y'(0) = 0, y''(2) = y'''(2) = 0 ¦ 3t^2 - t^3 + (t - 1)^3 u(t - 1)
          y(t) = t + integrate(sin(t - s) y(s), s, 0, t) ¦ t + t^3/6
          y(t) = 1 + integrate(y(s), s, 1, t) ¦ e^(t - 1)
          y' + 2y + 5 integrate(y(s), s, 0, t) = 2 u(t - 1), y(0) = 0 ¦ e^(1 - t) sin(2t - 2) u(t - 1)
          """)
  void usual(String problem, String solution, TestReporter reporter) {
    Outcome.Solved solved = Solving.solved(problem);
    Expr found = solved.solutions().get(0).right();
    Examples.publish(
        reporter,
        Examples.formula(problem),
        Examples.formula(solution),
        Examples.formula(found),
        solved.evidence(),
        null);
    assertThat(solved.method()).isEqualTo("laplace");
    assertSameFunction(found, inTime(solution));
  }

  @Test
  @DisplayName(
      "The steps show the transformed equation, Y(s), its partial fractions and the inversion")
  void steps() {
    List<String> lines =
        byLaplace("y'' + 3y' + 2y = u(t - 2), y(0) = 0, y'(0) = 1").steps().stream()
            .flatMap(step -> step.formulas().stream())
            .map(Notation.TEXT::print)
            .toList();
    assertThat(lines)
        .containsSubsequence(
            "s^2 Y(s) - 1 + 3s Y(s) + 2Y(s) = e^(-2s)/s",
            "Y(s) = 1/((s + 1) (s + 2)) + e^(-2s)/(s (s + 1) (s + 2))",
            "1/((s + 1) (s + 2)) = 1/(s + 1) - 1/(s + 2)",
            "L⁻¹{1/(s + 1)} = e^(-t)",
            "y = e^(-t) - e^(-2t) + (1 - 2e^(-(t - 2)) + e^(-2(t - 2))) H(t - 2)/2");
  }

  @Test
  @DisplayName("Resonance is solved as a case of its own")
  void resonance() {
    Outcome.Solved solved =
        Solving.solved("y'' + y = cos(w t), y(0) = y'(0) = 0, w > 0", LaplaceMethods.NAME);
    assertThat(Notation.TEXT.print(Sentence.join(solved.remarks())))
        .contains("If w = 1, then y = t sin(t)/2.");
  }

  @Test
  @DisplayName("A surplus condition determines a parameter")
  void surplusCondition() {
    Outcome.Solved solved =
        Solving.solved("y' + k y = 0, y(0) = 1, y(1) = 1/2", LaplaceMethods.NAME);
    assertThat(Notation.TEXT.print(Sentence.join(solved.remarks()))).contains("k = ln(2)");
  }

  @Test
  @DisplayName("The response to an impulse at the start is put behind a step")
  void impulseAtTheStart() {
    assertThat(Solving.text(Solving.solved("y' + y = 2 dirac(t), y(0) = 1").solutions()))
        .isEqualTo("y = e^(-t) + 2e^(-t) H(t)");
  }

  @Test
  @DisplayName("A given forcing gives a convolution with the impulse response")
  void givenForcing() {
    Outcome.Unsolved outcome = (Outcome.Unsolved) byLaplace("y'' + y = f(t), y(0) = 1, y'(0) = 0");
    assertThat(Solving.text(outcome.indirect().orElseThrow().solutions()))
        .isEqualTo("y = cos(t) + ∫_0^t sin(t - τ) f(τ) dτ");
  }

  @Test
  @DisplayName(
      "A junction before the start is left to another method, unless the transform is asked for")
  void earlierJunction() {
    String problem = "y' = heaviside(x + 1), y(0) = 0";
    assertThat(Solving.solved(problem).method()).isEqualTo("piecewise");
    assertThat(
            Notation.TEXT.print(
                Sentence.join(Solving.solved(problem, LaplaceMethods.NAME).remarks())))
        .isEqualTo("The transform gives the solution for x ≥ 0 only.");
  }

  @Test
  @DisplayName("Conditions that no constant meets, and a forcing with no transform, are reported")
  void failures() {
    assertThat(byLaplace("y'' + y = 1, y(0) = 0, y(pi) = 0"))
        .isInstanceOf(Outcome.NoSolution.class);
    Outcome.Unsolved unsolved = (Outcome.Unsolved) byLaplace("y'' + y = tan(t), y(0) = y'(0) = 0");
    assertThat(Notation.TEXT.print(unsolved.reason())).contains("does not apply");
  }

  @Test
  @DisplayName("The transfer function counts the derivatives of a given input")
  void transferFunction() {
    TransferFunction transfer =
        TransferFunction.of(
                WRONSKI.read("y'' + 2y' + 2y = f'(t) + f(t), y(0) = y'(0) = 0").problem())
            .orElseThrow();
    assertThat(Notation.TEXT.print(transfer.image())).isEqualTo("(s + 1)/(s^2 + 2s + 2)");
    assertThat(Notation.TEXT.print(transfer.impulseResponse())).isEqualTo("e^(-t) cos(t)");
  }
}
