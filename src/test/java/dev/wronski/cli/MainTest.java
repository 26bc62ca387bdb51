package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private record Run(int code, String out, String err) {
    List<JsonNode> replies() throws IOException {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
    }
  }

  private static Run run(byte[] input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = new Main(new ByteArrayInputStream(input), out, err).run(arguments);
    return new Run(code, out.toString(), err.toString());
  }

  private static Run run(String... arguments) {
    return run(new byte[0], arguments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      textBlock =
          """
          0 ¦ check;y'' + y = x;x + A cos(x - B)     ¦ Correct.
          0 ¦ check;-y' = sin x;-h + cos x           ¦ Correct.
          1 ¦ check;y' = y;-e^x + C                  ¦ Incorrect (not-a-solution).
          2 ¦ check;y' = y;C e^                      ¦ An exponent is missing
          2 ¦ check;y' = ;C                          ¦ The problem cannot be read
          3 ¦ check;2y' = y;Ce^x/2                   ¦ Undecided.
          0 ¦ solve;y'' + y = x;--steps              ¦ 2. Solve the characteristic equation.
          0 ¦ solve;y' = 2y;--format;latex           ¦ \\[ y = C_{1} e^{2 x} \\]
          0 ¦ solve;y'' + y = 0, y(0) = 0, y(pi) = 1 ¦ The problem has no solution.
          3 ¦ solve;y'' = sin(x y) + y'^3            ¦ No closed form was found
          2 ¦ solve;y' = y;--method;guess            ¦ The methods are:
          2 ¦ solve;y' = y;--step                    ¦ There is no option --step.
          2 ¦ solve;y';=;y                           ¦ double quotes
          2 ¦ solve;y' = y;--time-limit;0            ¦ --time-limit takes
          2 ¦ solv                                   ¦ 'solv' is not a command
          2 ¦ batch;frobnicate                       ¦ frobnicate
          0 ¦ --help                                 ¦ Examples:
          0 ¦ check;--help                           ¦ Examples:
          """)
  void exitsWithTheRightCodeAndSaysWhy(int code, String arguments, String words) {
    Run run = run(arguments.split(";", -1));
    assertThat(run.out() + run.err()).contains(words).doesNotContain("Exception");
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  void jsonFormatPrintsTheBatchReply() throws IOException {
    JsonNode reply = run("solve", "y' = 2y", "--format", "json").replies().get(0);
    assertThat(reply.get("status").asText()).isEqualTo("ok");
    assertThat(reply.get("solutions").toString()).isEqualTo("[\"y = C1*exp(2*x)\"]");
    assertThat(reply.get("millis").isNumber()).isTrue();
  }

  @Test
  void batchAnswersEveryLineInOrderWhateverCameBefore() throws IOException {
    String lines =
        String.join(
            "\r\n",
            "\uFEFF{\"id\": \"a\", \"problem\": \"y' = y\", \"answer\": \"Ceˣ\", \"extra\": [1,"
                + " {}]}",
            "not json",
            "",
            "{\"id\": 2.50, \"problem\": \"y' = y\"}",
            "{\"id\": 3, \"problem\": \"y' = y\", \"answer\": \"" + "(".repeat(2_000_000) + "\"}",
            "{\"id\": [4], \"problem\": \"y' = y\", \"answer\": \"e^x\"}",
            "{\"id\": 5, \"problem\": \"y' = y\", \"answer\": \"e^\"}");
    for (byte[] input : List.of(lines.getBytes(UTF_8), lines.getBytes(StandardCharsets.UTF_16LE))) {
      assertThat(run(input, "batch", "check").replies())
          .map(
              reply ->
                  reply.get("id")
                      + " "
                      + reply.get("status").asText()
                      + " "
                      + reply.path("verdict").asText()
                      + " "
                      + reply.has("message"))
          .containsExactly(
              "\"a\" ok correct false",
              "null invalid  true",
              "2.5 invalid  true",
              "3 invalid  true",
              "[4] ok incorrect false",
              "5 ok unreadable false");
    }
  }

  @Test
  void theTimeLimitEndsARequest() throws IOException {
    Run run = run("solve", "y^(50) - y' - y = x^50", "--time-limit", "0.001", "--format", "json");
    assertThat(run.replies().get(0).get("status").asText()).isEqualTo("timeout");
    assertThat(run.code()).isEqualTo(3);
  }
}
