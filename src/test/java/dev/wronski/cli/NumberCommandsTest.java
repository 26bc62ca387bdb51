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

class NumberCommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ value;y' = y, y(0) = 1;--at;1                               ¦ y(1) ≈ 2.7182818284590452354
          0 ¦ value;y' = y, y(0) = 1;--at;-pi/2;--digits;4                ¦ ≈ 0.2079
          0 ¦ value;y' = y, y(0) = 1;--at;-50;--digits;3;--format;latex   ¦ \\approx 1.93 \\times 10^{-22}
          0 ¦ value;y' = y^2, y(0) = 1;--at;0.5;--digits;3;--format;json  ¦ "value":"2.00","evidence":"tested"
          3 ¦ value;y' = y^2, y(0) = 1;--at;2                             ¦ blows up
          3 ¦ value;y' = y^2, y(0) = 1;--at;0.9;--digits;900;--time-limit;0.01 ¦ The time limit ran out
          2 ¦ value;y' = y, y(0) = 1                                      ¦ --at
          2 ¦ value;y' = y, y(0) = 1;--at;x                               ¦ must be a number
          2 ¦ value;y' = y, y(0) = 1;--at;(1                              ¦ The point cannot be read
          2 ¦ value;y' = y, y(0) = 1;--at;1;--digits;0                    ¦ from 1 to 200000
          2 ¦ value;y' = y;--at;1                                         ¦ needs conditions
          2 ¦ value;y' = a y, y(0) = 1;--at;1                             ¦ Put numbers for the parameters: a
          2 ¦ value;y' = i y, y(0) = 1;--at;1                             ¦ must be real
          2 ¦ value;y'^2 = y, y(0) = 1;--at;1                             ¦ must determine y'
          2 ¦ value;y'' = y^2, y(0) = 1, y(1) = 2;--at;1                  ¦ at one point
          0 ¦ value;x' = y, y' = -x, x(0) = 1, y(0) = 0;--at;pi;--digits;3;--format;json ¦ "values":{"x":"-1.00","y":"0"}
          3 ¦ value;x' = y, y' = dirac(t - 1), x(0) = 1, y(0) = 0;--at;1   ¦ For y: The solution y jumps
          0 ¦ approximate;y' = y, y(0) = 1;--step;0.5;--at;1;--digits;3;--format;json ¦ "value":"2.25","fraction":"9/4"
          0 ¦ approximate;y'' = 1, y(0) = 0, y'(0) = 0;--step;1;--at;1;--format;json ¦ "slopes":{"y":["0"],"y'":["1.0000000"]}
          0 ¦ approximate;x' = y, y' = 1, x(0) = 0, y(0) = 0;--step;1;--at;2;--digits;2;--format;json ¦ "errors":{"x":"1.0","y":"0"}
          0 ¦ approximate;y' = -y, y(0) = 1;--step;1/2;--at;20;--digits;3;--format;latex ¦ \\approx 9.09 \\times 10^{-13}
          3 ¦ approximate;y' = 1/y, y(0) = 0;--step;1;--at;1              ¦ step 1 needs the slope
          2 ¦ approximate;y' = y, y(0) = 1;--step;h;--at;1                ¦ The step must be a number
          2 ¦ approximate;y' = y, y(0) = 1;--step;1;--at;1;--digits;201   ¦ from 1 to 200
          2 ¦ approximate;y' = y, y(0) = 1;--step;1;--at;2000;--every;1   ¦ at most 1000 steps
          0 ¦ series;x' = y, y' = -x, x(0) = 0, y(0) = 1;--terms;4;--format;json ¦ "series":{"x":"t - t^3/6","y":"1 - t^2/2"}
          0 ¦ eigen;-y'' = lambda y, y(0) = 0, y(pi) = 0;--index;2;--digits;4 ¦ Eigenvalue 2: λ ≈ 9.000
          2 ¦ eigen;-y'' = lambda y, y(0) = 0, y(pi) = 0;--index;-1       ¦ from 0 to 1000
          2 ¦ eigen;-y'' = y, y(0) = 0, y(pi) = 0                         ¦ one parameter
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    StringWriter out = new StringWriter();
    Main main = new Main(InputStream.nullInputStream(), out, out);
    assertThat(main.run(arguments.split(";", -1))).as("%s", out).isEqualTo(code);
    assertThat(out.toString()).contains(words);
  }

  @Test
  void batchTakesThePointAsTextOrAsANumber() throws IOException {
    String lines =
        """
        {"problem": "y' = 1, y(0) = 0", "at": "pi", "digits": 3}
        {"problem": "y' = 1, y(0) = 0", "at": -2.5e-1, "digits": 3}
        {"problem": "y' = 1, y(0) = 0", "digits": 3}
        {"problem": "y' = 1, y(0) = 0", "at": "1", "digits": "3"}
        """;
    StringWriter out = new StringWriter();
    new Main(new ByteArrayInputStream(lines.getBytes(UTF_8)), out, out).run("batch", "value");
    List<JsonNode> replies =
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out.toString()).readAll();
    assertThat(replies)
        .map(reply -> reply.path("value").asText(reply.get("status").asText()))
        .containsExactly("3.14", "-0.250", "invalid", "invalid");
  }
}
