package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeriesCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ y'' = x y                                   ¦ y1 = 1 + x^3/6 + x^6/180 + O(x^8)
          0 ¦ y'' = x y;--steps                           ¦ (n + 1) (n + 2) a_{n + 2} - a_{n - 1} = 0
          0 ¦ y'' = x y;--terms;4;--format;latex          ¦ 1 + \\frac{x^{3}}{6} + O(x^{4})
          0 ¦ 2x y'' + y' + y = 0;--steps                 ¦ r (2r - 1) = 0
          0 ¦ y' = y;--about;-1;--terms;3                 ¦ 1 + (x + 1) + (x + 1)^2/2 + O((x + 1)^3)
          0 ¦ y' = y, y(2) = 1                            ¦ ordinary point x = 2
          0 ¦ y' + y = sqrt(x);--terms;1                  ¦ y_p = x^(3/2) (2/3 + O(x))
          0 ¦ x^2 y'' + x y' + (x^2 - m^2) y = 0          ¦ 2m is not an integer
          0 ¦ a y'' + y = 0                               ¦ a ≠ 0
          0 ¦ x y'' - 19y' + y = 0                        ¦ 21 terms would show
          0 ¦ x^3 y''' + 3x^2 y'' + x y' = (2 - x) y      ¦ = 2^(1/3)
          0 ¦ y'' = x y;--about;infinity                  ¦ irregular singular point
          0 ¦ y'' = x y;--about;infinity                  ¦ 1 - 5/(48x^(3/2)) + 385/(4608x^3)
          0 ¦ (x - 1)^3 y'' = y;--about;1                 ¦ (x - 1)^(3/4)
          3 ¦ y'' = x y + 1;--about;infinity              ¦ irregular singular point
          3 ¦ x^2 y''' + (3x - x^2)y'' + (1 - x)y' = 0;--about;infinity ¦ a member has a logarithm
          3 ¦ y'' + sqrt(x) y = 0                         ¦ branch point
          3 ¦ y' = sqrt(y), y(0) = 0                      ¦ not analytic
          3 ¦ y'' + y = 0, y(0) = 0, y(1) = 1             ¦ only conditions at that point
          3 ¦ x y'' + y' + x y = 0, y(0) = 1, y'(0) = 1   ¦ no solution meets
          2 ¦ y' = y;--terms;3001                         ¦ from 1 to 3000
          2 ¦ y' = y;--about;x                            ¦ Type one constant
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);
    assertThat(main.run(("series;" + arguments).split(";", -1))).as(out.toString()).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @Test
  void batchGivesEachSeriesWithItsExponentAndNoRemainder() throws IOException {
    String lines =
        """
        {"problem": "x*y'' + y' + x*y = 0", "about": "0", "terms": 3}
        {"problem": "y' = y^2, y(0) = 1", "terms": 3}
        {"problem": "y' = y", "terms": "3"}
        """;
    StringWriter out = new StringWriter();
    new Main(new ByteArrayInputStream(lines.getBytes(UTF_8)), out, out).run("batch", "series");
    List<JsonNode> replies =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
    JsonNode second = replies.get(0).get("basis").get(1);
    assertThat(second.get("exponent").asText()).isEqualTo("0");
    assertThat(second.get("series").asText()).isEqualTo("(1 - x^2/4)*log(x) + x^2/4");
    assertThat(replies.get(1).get("solution").asText()).isEqualTo("1 + x + x^2");
    assertThat(replies.get(2).get("status").asText()).isEqualTo("invalid");
  }
}
