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

class LagutinskyCommandTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ x^2 y' + 3xy = 2                                ¦ of degree 4
          0 ¦ x^2 y' + 3xy = 2;--steps                        ¦ none of degree up to 3
          0 ¦ x^2 y' + 3xy = 2;--determinant;3                ¦ (0, 2 - 3x y, x^2)
          0 ¦ x^2 y' + 3xy = 2;--determinant;3;--format;latex ¦ \\begin{pmatrix} 1 & y & x
          3 ¦ x^2 y' + 3xy = 2;--degree;3                     ¦ none up to degree 3
          3 ¦ y' = x^2 + y^2                                  ¦ none up to degree 10
          3 ¦ y' = x^2 + y^2;--degree;20;--time-limit;0.001   ¦ The time limit ran out
          2 ¦ y' = y;--degree;0                               ¦ from 1 to 20
          2 ¦ y' = y;--determinant;22                         ¦ from 1 to 21
          2 ¦ y' = sin x                                      ¦ polynomials
          2 ¦ y' = a y                                        ¦ Put numbers for any parameters
          2 ¦ y' = y, y(0) = 1                                ¦ Give the equation alone
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);
    assertThat(main.run(("lagutinsky;" + arguments).split(";", -1))).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @Test
  void batchTakesTheDegreeAndTheOrderAsNumbers() throws IOException {
    String lines =
        """
        {"problem": "x y' = 2y", "determinant": 3}
        {"problem": "x y' = 2y", "degree": 1}
        {"problem": "x y' = 2y", "degree": "1"}
        """;
    StringWriter out = new StringWriter();
    new Main(new ByteArrayInputStream(lines.getBytes(UTF_8)), out, out).run("batch", "lagutinsky");
    List<JsonNode> replies =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
    assertThat(replies)
        .map(reply -> reply.get("status").asText())
        .containsExactly("ok", "unsolved", "invalid");
    assertThat(replies.get(0).get("integral").asText()).isEqualTo("x^2/y");
    assertThat(replies.get(0).get("matrix").get(2).toString()).isEqualTo("[\"0\",\"4*y\",\"x\"]");
    assertThat(replies.get(0).get("determinant").asText()).isEqualTo("-2*x*y");
    assertThat(replies.get(1).get("degree").asInt()).isEqualTo(1);
  }
}
