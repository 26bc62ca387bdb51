package dev.wronski.verify.quadrature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Given;
import dev.wronski.verify.Verifier;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Answers with integrals, sums and given functions")
class IntegralAnswersTest {
  static String outcome(String text, String answer) {
    Problem problem = Given.problem(text);
    List<Equation> branches = Given.branches(text, answer);
    Finding finding =
        IntegralsLeft.on(problem.general(), branches, new Verifier(problem).complete(branches));
    return Given.outcome(finding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          y' + 2xy = 1, y(0) = 1 | y = e^(-x^2) + ∫_0^x e^(t^2 - x^2) dt | proved
          y' - 2xy = 1, y(0) = 0 | y = e^(x^2) ∫_0^x e^(t^2) dt | not-a-solution
          y' = e^(x^2), y(0) = 0 | y = ∫_1^x e^(t^2) dt | condition-fails
          y' = e^(x^2), y(0) = 0 | y = ∫ e^(x^2) dx | condition-fails
          y' = e^(x^2) | y = ∫_0^x e^(t^2) dt | too-few-constants
          y' = e^(x^2) | y = ∫ e^(x^2) dx | counts as a constant
          y' = x + y | y = ∫(x + y) dx + C | not-a-solution
          y' = y, y(0) = 1 | y = 1 + ∫_0^x y(s) ds | not-a-solution
          y' = x e^x | y = ∫ x e^x dx + C | can be worked out
          y' = x, y(0) = 0 | y = ∫_0^x (s + e^(s^2)) ds - ∫_0^x e^(s^2) ds | can be worked out
          y' + p(x) y = q(x) | y = e^(∫-p(x) dx) (∫ q(x) e^(∫p(x) dx) dx + C) | proved
          y' + y = f(x) | y = C e^(-x) + integrate(e^(s - x) f(s), s, x_0, x) | tested
          y' = f(x) g(y) | ∫ dy/g(y) = ∫ f(x) dx + C | proved
          y'' + y = f(x), y(0) = 0, y'(0) = 0 | y = ∫_0^x sin(s) f(x - s) ds | proved
          y'' + y = f(x) | y = A cos x + B sin x | misses-forcing
          y'' + y = f(x) | y = (A + B) cos x + ∫_0^x sin(x - s) f(s) ds | dependent-constants
          y' = f(x), y(0) = 0 | y = 2x - cos(x + 1) + cos(1) | not-a-solution
          y' = f(x), y(0) = 0 | y = ∫_0^x abs(f(s)) ds | could not be proved for all
          y' = sin(x^3), y(0) = 0 | y = ∫_0^x sin(s^3) sign(1 - s) ds | not-a-solution
          y'' = e^t sqrt(t - 1) u(t - 1), y(0) = 0, y'(0) = 0 | y = u(t - 1) ∫_1^t (t - s) e^s sqrt(s - 1) ds | tested
          y y' = f(x), y(0) = -2 | y = -sqrt(4 + 2 ∫_0^x f(s) ds) | proved
          y' = f(x), y(0) = 1 | y = abs(1 + ∫_0^x f(s) ds) | not-a-solution
          y'' + sin(y) = 0, y(0) = 0, y'(0) = 1 | integrate(1/sqrt(2 cos(s) - 1), s, 0, y) = x | proved
          y(t) = f(t) + ∫_0^t y(s) ds | y = f(t) + ∫_0^t e^(t - r) f(r) dr | proved
          y' = y, y(0) = 1 | y = sum(x^(n - 1)/(n - 1)!, n, 1, infinity) | proved
          y' = y, y(0) = 1 | y = sum(x^n/n!, n, 1, infinity) | not-a-solution
          y' = y, y(0) = 1 | y = sum(x^n/n!, n, 0, 20) | not-a-solution
          y' = y, y(0) = 1 | y = sum((1 + floor(n/500)) x^n/n!, n, 0, infinity) | may jump or bend
          y' = y, y(0) = 1 | y = sign(2000 - x) sum(x^n/n!, n, 0, infinity) | could not
          y' = 2xy | y = sum(C x^(2n)/n!, n, 0, infinity) | proved
          x y'' + y' + x y = 0, y(0) = 1 | y = sum((-1)^n (x/2)^(2n)/(n!)^2, n, 0, infinity) | proved
          y(t) = t + ∫_0^t sin(t - s) y(s) ds | y = t + t^3/6 | proved
          y(t) = t + ∫_0^t sin(s) y(t - s) ds | y = t + t^3/3 | not-a-solution
          y' = 1 - ∫_0^t y(s) ds, y(0) = 0 | y = sin t + cos t | condition-fails
          ∫_0^t y(s)/sqrt(t - s) ds = t | y = 2 sqrt(t)/pi | proved
          """)
  void isJudgedAsAMarkerWould(String problem, String answer, String expected) {
    assertThat(outcome(problem, answer)).contains(expected);
  }

  @Test
  void aCounterexampleNamesTheFunctionThatWasTried() {
    assertThat(Given.feedback("y' = f(x), y(0) = 0", "y = x f(x)"))
        .contains("is x f'(x), not 0")
        .containsPattern("with f\\(x\\) = .*sin.* it is about");
  }

  @Test
  void aCounterexampleDoesNotLookLikeRounding() {
    assertThat(Given.feedback("y' = y, y(0) = 1", "y = 1 + x + x^2/2"))
        .contains("At x = 1 it is about -0.5.");
  }
}
