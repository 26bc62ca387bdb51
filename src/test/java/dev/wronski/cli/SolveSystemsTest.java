package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The command solve, for systems")
class SolveSystemsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
"""
          x' = x + 2y, y' = 2x + y ¦ 0 ¦ (x, y) = C1 e^(-t) (1, -1) + C2 e^(3t) (1, 1)
          X' = [[2, 1], [0, 2]] X ¦ 0 ¦ X = C1 e^(2t) (1, 0) + C2 e^(2t) (t, 1)
          x' = y, y' = x, x(0) = 2, y(0) = 0;--format;json ¦ 0 ¦ "solutions":["x = 2*cosh(t), y = 2*sinh(t)"]
          x' = y, y' = z, z' = x + y ¦ 0 ¦ x = C1 e^(λ1 t) +
          y'' + 3y' + 2y = x;--as-system ¦ 0 ¦ (y1', y2') = [[0, 1], [-2, -3]] (y1, y2) + (0, x)
          y'^2 = y;--as-system ¦ 2 ¦ can be solved for its highest derivatives
          x' = y, y' = x;--method;separable ¦ 2 ¦ no method 'separable' for systems
          y'' = y;--method;matrix-exponential ¦ 2 ¦ --as-system makes a system
          x' = y, y' = x;--known;e^t ¦ 2 ¦ only for a single equation
""")
  void answers(String arguments, int code, String words) {
    StringWriter text = new StringWriter();
    int exit =
        new Main(InputStream.nullInputStream(), text, text)
            .run(("solve;" + arguments).split(";", -1));
    assertThat(text.toString()).contains(words);
    assertThat(exit).isEqualTo(code);
  }
}
