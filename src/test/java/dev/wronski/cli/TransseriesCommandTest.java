package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransseriesCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ y'' = 6y^2 - 6x;--about;infinity     ¦ φ = sqrt(x) - 1/(48x^2)
          0 ¦ y'' = 6y^2 - 6x;--about;0            ¦ elliptic ones
          0 ¦ y'' = x y;--steps;--format;latex     ¦ outer normal
          0 ¦ x y' = y + x;--about;0               ¦ outside the method
          0 ¦ x y' = 2y + x + x^2;--about;0        ¦ A logarithm enters at x^2
          0 ¦ y'' = y'^2/y + x y                   ¦ only the cleared equation
          0 ¦ y' = a y                             ¦ depend on a parameter
          0 ¦ y'^2 + y' + y^3 = 0;--about;0        ¦ sum with parameters or free constants
          0 ¦ y' = e y                             ¦ φ1 = e
          0 ¦ x^2 y' + y = x;--about;0;--at;0.1    ¦ 0.09156333393978
          0 ¦ x^2 y' + y = x;--about;0;--at;-0.1   ¦ Stokes line
          3 ¦ y' = x + sin(y)                      ¦ The term sin(y)
          3 ¦ y' = sqrt(y)                         ¦ The term sqrt(y)
          3 ¦ y' = y^100                           ¦ above 30
          2 ¦ y' = y;--about;1                     ¦ about 0 or infinity
          2 ¦ y' = y;--terms;0                     ¦ from 1 to 500
          2 ¦ y' = y;--powers;51                   ¦ from 1 to 50
          2 ¦ y' = y;--at;0                        ¦ The point of a sum
          2 ¦ y' = (y                              ¦ cannot be read
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);
    assertThat(main.run(("transseries;" + arguments).split(";", -1)))
        .as(out.toString())
        .isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @Test
  void picturesGoToAFolderAndNotOverAFile(@TempDir Path folder) throws IOException {
    StringWriter out = new StringWriter();
    for (Path target : List.of(folder, folder.resolve("polygon.svg"))) {
      int code =
          new Main(InputStream.nullInputStream(), out, out)
              .run("transseries", "y' = y^2 - x", "--pictures", target.toString());
      assertThat(code).as(out.toString()).isEqualTo(target.equals(folder) ? 0 : 2);
    }
    assertThat(Files.readString(folder.resolve("polygon.svg"))).contains("(-1, 1)");
    assertThat(Files.readString(folder.resolve("sectors.svg"))).contains("Addition 2.1");
  }

  @Test
  void batchGivesSeriesAsPairs() throws IOException {
    String lines =
        """
        {"problem": "x^2*y' + y = x", "about": "0", "terms": 2}
        {"problem": "y' = y", "terms": "3"}
        """;
    StringWriter out = new StringWriter();
    new Main(new ByteArrayInputStream(lines.getBytes(UTF_8)), out, out).run("batch", "transseries");
    List<JsonNode> replies =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
    assertThat(replies.get(0).at("/families/0/phi").toString())
        .isEqualTo("[[\"1\",\"1\"],[\"2\",\"-1\"]]");
    assertThat(replies.get(0).at("/families/0/additions/0/phi1").toString())
        .isEqualTo("[[\"-2\",\"-1\"]]");
    assertThat(replies.get(1).get("status").asText()).isEqualTo("invalid");
  }
}
