package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** The commands green and nimage, and the plots. */
class OptionsTest {
  private final StringWriter out = new StringWriter();

  private int run(String arguments) {
    return new Main(InputStream.nullInputStream(), out, out).run(arguments.split(";", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ green;y'' = 0, y(0) = 0, y(1) = 0;--format;latex ¦ \\xi
          0 ¦ green;y'' = 0, y(0) = 0, y(1) = 0;--x;1/2;--xi;1/2;--digits;4 ¦ -0.2500
          2 ¦ green;y'' = 0, y(0) = 0, y(1) = 0;--x;1/2 ¦ both x and xi
          2 ¦ green;y'' = 0, y(0) = 0, y(1) = 0;--x;2;--xi;0 ¦ between 0 and 1
          2 ¦ green;y'' = 0, y(0) = 0, y(1) = 0;--terms;999 ¦ from 2 to 60
          0 ¦ nimage;y'' = y sin x;--tolerance;1e-8;--range;0:2 ¦ N = 6
          0 ¦ nimage;y'' = y sin x;--base;none ¦ have not settled
          0 ¦ nimage;y'' = (x - 1/3)y ¦ It is infinite where
          0 ¦ nimage;y''' = sqrt(1 - x) y' + k y;--steps;--terms;1 ¦ 1 - x > 0
          0 ¦ nimage;y'' = y cos x;--base;pi/2;--terms;1 ¦ taken from x = π/2
          3 ¦ nimage;y'' = y sin x;--base;none;--tolerance;1e-3;--terms;6 ¦ tolerance is not met
          3 ¦ nimage;y'' = (1 + tan x)y ¦ the term tan(x)
          3 ¦ nimage;y'' = y' ln x + e^x y ¦ ln(x) and e^x
          2 ¦ nimage;y'' = y/x^2;--base;0 ¦ diverge
          2 ¦ nimage;y'' = y ln x;--range;-1:1 ¦ above 0
          2 ¦ nimage;y'' = y^2 ¦ not linear
          2 ¦ solve;y' = y;--range;0:1 ¦ give --plot too
          2 ¦ solve;y' = y;--plot;notes.txt ¦ end in .svg
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    assertThat(run(arguments)).as(out::toString).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          solve;y'' + y = 0;--range;0:2pi ¦ 2 ¦ C1 = 1, C2 = 0
          value;y' = x^2 + y^2, y(0) = 0;--at;1 ¦ 1 ¦ the solution, computed
          series;y'' = x y, y(0) = 1, y'(0) = 0 ¦ 4 ¦ 8 terms
          series;x y'' + y' + x y = 0 ¦ 4 ¦ y2, 8 terms
          green;y'' + y = 0, y(0) = 0, y(2) = 0 ¦ 3 ¦ ξ = 1.5
          green;x y'' + y' = x y, y(0) bounded, y(1) = 0;--x;1/2;--xi;1/2 ¦ 3 ¦ ξ = 0.25
          nimage;y'' = x y + 1 ¦ 3 ¦ Y_p
          """)
  void drawsEachCurveWithItsLabel(String arguments, int curves, String label, @TempDir Path folder)
      throws Exception {
    Path file = folder.resolve("plot.svg");
    assertThat(run(arguments + ";--plot;" + file)).as(out::toString).isZero();
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(svg.getDocumentElement().getElementsByTagName("svg").getLength()).isEqualTo(curves);
    assertThat(svg.getDocumentElement().getTextContent()).contains(label);
  }

  @Test
  void aFailedPlotKeepsTheResultAndTheOldFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("plot.svg"), "old");
    assertThat(run("solve;y' = k y;--plot;" + file)).isEqualTo(2);
    assertThat(out.toString()).contains("e^(k x)", "put numbers for the parameters");
    assertThat(file).hasContent("old");
  }

  @Test
  void aBatchGivesNullAtResonance() {
    String line = "{\"problem\": \"y'' = 0, y'(0) = 0, y'(1) = 0\", \"x\": 0.5, \"xi\": \"1/3\"}";
    new Main(new ByteArrayInputStream(line.getBytes(UTF_8)), out, out).run("batch", "green");
    assertThat(out.toString().replace(" ", "")).contains("\"status\":\"ok\"", "\"value\":null");
  }
}
