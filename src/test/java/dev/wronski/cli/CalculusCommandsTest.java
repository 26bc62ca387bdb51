package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.cli.reply.ExitCodes;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The commands derivative and integrate")
class CalculusCommandsTest {
  private record Run(int code, String out, String err) {}

  private static Run run(String input, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = new Main(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err).run(arguments);
    return new Run(code, out.toString(), err.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          derivative;x e^x;--steps ¦ 0 ¦ Leibniz's rule ends after 2 terms
          derivative;e^x ln x ¦ 0 ¦ for j from 0 to n - 1
          derivative;t sin t;--format;latex ¦ 0 ¦ \\sin
          derivative;tan x ¦ 3 ¦ No formula in n
          integrate;-1/x;--times;2;--steps ¦ 0 ¦ has a pole
          integrate;tan x ¦ 0 ¦ Answered by the general integrator
          integrate;sin x;--from;-pi;--to;0 ¦ 0 ¦ As a decimal: -2
          integrate;1/x;--from;-1;--to;1 ¦ 3 ¦ refused
          """)
  void answers(String arguments, int code, String words) {
    Run run = run("", arguments.split(";", -1));
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          derivative; ¦ cannot be read
          derivative;x + ¦ cannot be read
          derivative;1/0 ¦ divides by zero
          derivative;y = x ¦ no =
          derivative;x sqrt(-1) ¦ one real formula
          integrate;x;--times;0 ¦ from 1 to 10
          integrate;x;--from;0 ¦ both limits
          integrate;x;--from;0;--to;inf ¦ finite
          integrate;x;--from;0;--to;x ¦ cannot hold the variable
          integrate;x;--from;(;--to;1 ¦ limit cannot be read
          integrate;x;--order;3 ¦ composition
          integrate;e^(sin x);--order;41 ¦ from 0 to 40
          """)
  void explainsBadInput(String arguments, String words) {
    Run run = run("", arguments.split(";", -1));
    assertThat(run.code()).isEqualTo(ExitCodes.BAD_INPUT);
    assertThat(run.err()).contains(words).doesNotContain("Exception");
  }

  @Test
  void answersEachLineOfABatch() {
    String requests =
        """
        {"id": 1, "expression": "x", "times": 2, "from": 0, "to": "3"}
        {"id": 2, "expression": "x", "times": "two"}
        {"id": 3}
        """;
    List<String> integrals = run(requests, "batch", "integrate").out().lines().toList();
    assertThat(integrals.get(0)).contains("\"9/2\"", "\"formula\"");
    assertThat(integrals.subList(1, 3)).allMatch(line -> line.contains("\"invalid\""));
    assertThat(run(requests, "batch", "derivative").out()).contains("\"normal\"", "\"invalid\"");
  }
}
