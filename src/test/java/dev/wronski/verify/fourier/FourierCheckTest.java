package dev.wronski.verify.fourier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.Wronski;
import dev.wronski.verify.Check;
import dev.wronski.verify.Reason;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Fourier and eigenfunction series as answers")
class FourierCheckTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          x'' + x/4 = sign(sin t) ¦ A cos(t/2 - B) + sum(16 sin((2k+1) t)/(pi (2k+1) (1 - 4(2k+1)^2)), k, 0, infinity) ¦ correct
          x'' + x/4 = sign(sin t) ¦ A cos(t/2 - B) + sum(8(1 - cos(m pi)) sin(m t)/(pi m (1 - 4m^2)), m, 1, infinity) ¦ correct
          x'' + x/4 = sign(sin t) ¦ A cos(t/2) + sum(8(1 - (-1)^m) sin(m t)/(pi m (1 - 4m^2)), m, 1, infinity) ¦ too-few-constants
          x'' + x/4 = sign(sin t) ¦ A cos(t/2 - B) + sum(16 sin(m t)/(pi m (1 - 4m^2)), m, 1, infinity) ¦ not-a-solution
          x'' + x/4 = sign(sin t) ¦ A cos(t/2 - B) + sum(16 sin((2k+1) t)/(pi (2k+1) (1 - 4(2k+1)^2)), k, 1, infinity) ¦ not-a-solution
          x'' + x = sum(sin(n t)/n^2, n, 1, infinity) ¦ A cos(t - B) - t cos(t)/2 + sum(sin(n t)/(n^2 (1 - n^2)), n, 2, infinity) ¦ correct
          x'' + x = sum(sin(n t)/n^2, n, 1, infinity) ¦ A cos(t - B) + sum(sin(n t)/(n^2 (1 - n^2)), n, 2, infinity) ¦ not-a-solution
          x'' + x = sum(sin(n t)/n^2, n, 1, infinity) ¦ A cos(t - B) + sum(sin(n t)/(n^2 (1 - n^2)), n, 1, infinity) ¦ not-a-solution
          x'' + x = sum(sin(n t)/n^2, n, 1, infinity) ¦ A cos(t - B) ¦ misses-forcing
          x'' + 4x = sign(sin t) ¦ A cos(2t - B) + sum(2(1 - (-1)^m) sin(m t)/(pi m (4 - m^2)), m, 1, infinity) ¦ undecided
          x' + x = sum(cos(n t)/n^2, n, 1, infinity), x(0) = 0 ¦ sum((cos(n t) + n sin(n t))/(n^2 + n^4), n, 1, infinity) ¦ condition-fails
          x' + x = sum(cos(n t)/n^2, n, 1, infinity), x(0) = 0 ¦ sum((cos(n t) + n sin(n t))/(n^2 + n^4), n, 1, infinity) - exp(-t) sum(1/(k^2 + k^4), k, 1, infinity) ¦ correct
          y'' = x, y(0) = 0, y(pi) = 0 ¦ sum(2 (-1)^n sin(n x)/n^3, n, 1, infinity) ¦ correct
          y'' = x, y(0) = 0, y(pi) = 0 ¦ sum(2 sin(n x)/n^3, n, 1, infinity) ¦ not-a-solution
          y'' = x, y(0) = 0, y(pi) = 0 ¦ sum(sin(n x)/n^2, n, 1, infinity) ¦ not-a-solution
          y'' = x, y(0) = 0, y(pi) = 0 ¦ sum(2^n sin(n x)/n^2, n, 1, infinity) ¦ not-a-solution
          y'' = x, y(0) = 0, y(pi) = 0 ¦ sin(40x) + sum(2 (-1)^n sin(n x)/n^3, n, 1, infinity) ¦ not-a-solution
          y'' = sign(sin x) ¦ A + B x + sin(20x) cos(20x) - sum(4 sin((2n-1) x)/(pi (2n-1)^3), n, 1, infinity) ¦ not-a-solution
          y'' = 0, y(0) = 0, y(pi) = pi ¦ sum(2 (-1)^(n+1) sin(n x)/n, n, 1, infinity) ¦ undecided
          """)
  void isGradedModeByMode(String problem, String answer, String expected) {
    Check check = new Wronski().check(problem, answer);
    assertThat(check.reason().map(Reason::word).orElse(check.verdict().word()))
        .as("%s", check)
        .isEqualTo(expected);
  }
}
