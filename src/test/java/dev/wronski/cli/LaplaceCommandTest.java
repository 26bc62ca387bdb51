package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The command laplace")
class LaplaceCommandTest {
  private record Run(int code, String text) {}

  private static Run run(String input, String... arguments) {
    StringWriter text = new StringWriter();
    int code = new Main(new ByteArrayInputStream(input.getBytes(UTF_8)), text, text).run(arguments);
    return new Run(code, text.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '"',
      textBlock =
          """
          laplace;t e^(2t);--steps ¦ 0 ¦ By the first shift
          laplace;x e^x ¦ 0 ¦ Transform, for s > 1:
          laplace;--inverse;1/(p^2 + 1);--format;latex ¦ 0 ¦ \\sin(t)
          laplace;--inverse;1/(s^2 + k), k < 0 ¦ 0 ¦ sinh(sqrt(-k) t)
          laplace;L^-1{1/s^2} ¦ 0 ¦ Inverse transform
          laplace;e^(t^2) ¦ 3 ¦ has no Laplace transform
          laplace;1/s^2 ¦ 2 ¦ add --inverse
          laplace;--inverse;t^2 ¦ 2 ¦ leave out --inverse
          laplace;t + ¦ 2 ¦ cannot be read
          solve;y' + 2y = dirac(t - 1), y(0) = 0 ¦ 0 ¦ The transfer function is 1/(s + 2)
          """)
  void answers(String arguments, int code, String words) {
    Run run = run("", arguments.split(";", -1));
    assertThat(run.text()).contains(words);
    assertThat(run.code()).isEqualTo(code);
  }

  @Test
  void aBatchHasTheResultAndTheTransferFunction() {
    assertThat(run("{\"expression\":\"e^(-2s)/s\", \"inverse\": true}", "batch", "laplace").text())
        .contains("\"result\":\"heaviside(t - 2)\"", "\"evidence\":\"proved\"");
    assertThat(
            run("{\"problem\":\"y'' + 4y = u(t - 1), y(0) = y'(0) = 0\"}", "batch", "solve").text())
        .contains(
            "\"transform\":\"exp(-s)/(s*(s^2 + 4))\"",
            "\"transferFunction\":\"1/(s^2 + 4)\"",
            "\"impulseResponse\":\"sin(2*t)/2\"");
  }

  @Test
  void drawsTheFunctionOfTime(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("wave.svg");
    assertThat(run("", "laplace", "--inverse", "tanh(s/2)/s", "--plot", file.toString()).code())
        .isZero();
    assertThat(Files.readString(file)).contains("floor(t)");
  }
}
