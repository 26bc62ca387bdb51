package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("Every command says what was in doubt, however it ends")
class NotesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ solve;y' = 1/2x
          0 ¦ solve;x^2 y'' = 2y;--known;y = 1/2x^2
          1 ¦ check;y' = 1/2x;x
          0 ¦ series;y' = 1/2x;--terms;3
          3 ¦ series;y' = 1/2x, y(0) = 1;--about;1
          0 ¦ series;y' = y;--about;1/2pi;--terms;2
          0 ¦ value;y' = 1/2x, y(0) = 1;--at;1
          2 ¦ value;y' = 1/2x;--at;1
          3 ¦ value;y' = 1/2x + y^2, y(0) = 1;--at;0.8;--digits;9000;--time-limit;0.001
          0 ¦ value;y' = y, y(0) = 1;--at;1/2pi
          2 ¦ eigen;y'' = 1/2x
          0 ¦ green;y'' = 1/2x, y(0) = 0, y(1) = 0
          2 ¦ green;y' = 1/2x
          0 ¦ nimage;y'' = 1/2x y;--terms;1
          2 ¦ transseries;y' = 1/2x;--about;1
          0 ¦ lagutinsky;y' = 1/2x
          0 ¦ derivative;1/2x
          0 ¦ integrate;x;--from;1/2pi;--to;2
          """)
  void inEachFormat(int code, String arguments) {
    for (String format : List.of("text", "latex", "json")) {
      StringWriter out = new StringWriter();
      Main main = new Main(InputStream.nullInputStream(), out, out);
      assertThat(main.run((arguments + ";--format;" + format).split(";", -1)))
          .as("%s", out)
          .isEqualTo(code);
      assertThat(out.toString()).containsOnlyOnce("can be read in two ways");
    }
  }

  @Test
  void aBatchTakesKnownSolutions() {
    String lines =
        """
        {"problem": "x^2 y'' = 2y", "known": "1/2x^2"}
        {"problem": "x^2 y'' = 2y", "known": ["x^3"]}
        {"problem": "x^2 y'' = 2y", "known": [1]}
        """;
    StringWriter out = new StringWriter();
    new Main(new ByteArrayInputStream(lines.getBytes(UTF_8)), out, out).run("batch", "solve");
    List<String> replies = out.toString().lines().toList();
    assertThat(replies.get(0)).contains("\"method\":\"reduction-of-order\"", "In --known");
    assertThat(replies.get(1)).contains("does not solve");
    assertThat(replies.get(2)).contains("invalid", "a list of strings");
  }
}
