package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The command equilibria")
class EquilibriaCommandTest {
  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ x'' + sin x = 0                      ¦ (x, v) = (π + 2π n, 0): unstable saddle.
          0 ¦ x' = sin x;--range;-pi..0            ¦ no other equilibrium with -π ≤ x ≤ 0
          0 ¦ x' = x^2;--format;json               ¦ "stability":"semistable"
          0 ¦ x' = y, y' = x;--format;latex        ¦ \\begin{pmatrix} 0 & 1
          0 ¦ x' = x(1 - x);--steps                ¦ For 0 < x < 1, try x = 1/2.
          0 ¦ S' = -S I, I' = S I - I              ¦ Every point with I = 0 is an equilibrium.
          0 ¦ x' = r + x^2;--steps                 ¦ Equilibria meet where the slope
          3 ¦ y' = t y (1 - y)                     ¦ constant solutions y = 0 and y = 1
          3 ¦ x'^2 = x                             ¦ solved for their highest derivatives
          3 ¦ x' = sin x;--range;0..1000           ¦ more than 100 periods
          2 ¦ x' = sin x;--range;0..1, 0..1        ¦ more ranges than coordinates
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);
    assertThat(main.run(("equilibria;" + arguments).split(";", -1))).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }
}
