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
          0 ¦ x' = r x - sin x                     ¦ At r = 1/10: 7 equilibria
          0 ¦ x' = r x - ln(1 + x);--format;json   ¦ "from":"1/2","to":"1/2"
          0 ¦ x' = r x - ln(1 + x)                 ¦ If r > 1: unstable (source).
          0 ¦ x' = r x(1 - x/k) - x^2/(1 + x^2)    ¦ x = 0: unstable (source).
          0 ¦ x' = a x + b y, y' = c x + d y       ¦ If a d < b c: unstable saddle.
          0 ¦ x' = y - 2x, y' = m + x^2 - y        ¦ If m < -17/64: asymptotically stable spiral
          0 ¦ x' = m sin x - sin 2x                ¦ For -2 < m < 2: 4 equilibria in each period
          0 ¦ x' = r - cosh x                      ¦ x = ln(r + sqrt(r^2 - 1)), if r > 1: asymptotically stable
          0 ¦ x' = e^(-x) sin x                    ¦ x = π + 2π n: asymptotically stable
          0 ¦ y' = y(1 - y^2), y >= 0              ¦ no other equilibrium with y ≥ 0
          0 ¦ x' = r - x, x >= 0                   ¦ x = r, if r > 0:
          0 ¦ x' = sin x, x >= 0;--range;-4..4     ¦ no other equilibrium with 0 ≤ x ≤ 4
          0 ¦ x' = x y, y' = x^2 - y;--steps       ¦ becomes x^3 = 0, which gives x = 0.
          0 ¦ x' = r - sin x, x >= 0               ¦ Nothing is proved for other values of r
          2 ¦ x' = y, y' = x, x + y < 1            ¦ Bound each unknown by numbers
          2 ¦ x' = x, x >= 0;--range;-2..-1        ¦ outside the bounds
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
