package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the command in a process of its own, with a small heap. */
class ColdStartTest {
  private record Run(int code, String output) {}

  private static Run run(String option, String... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output);
  }

  @Test
  void checkLoadsNeitherSymjaNorJRuby() throws IOException, InterruptedException {
    Run run = run("-verbose:class", "check", "y'' + y = x", "x + A cos(x - B)");
    assertThat(run.output())
        .contains("dev.wronski.verify.Verifier", "Correct.")
        .doesNotContain(
            "org.matheclipse", "org.jruby", "org.asciidoctor", "picocli.CommandLine$Interpreter");
  }

  @Test
  void aPlainCommandLineWithOptionsLoadsNoPicocli() throws IOException, InterruptedException {
    Run run = run("-verbose:class", "series", "y' = y", "--terms", "2", "--format=json", "--steps");
    assertThat(run.output()).contains("\"status\":\"ok\"").doesNotContain(" picocli.", "jetty.");
  }

  @Test
  void hugeInputIsRefused() throws IOException, InterruptedException {
    for (String answer : List.of("9^9^9^9", "(".repeat(100_000))) {
      Run run = run("-Xss512k", "check", "y' = y", answer);
      assertThat(run.output()).contains("limit").doesNotContain("\tat ");
      assertThat(run.code()).isEqualTo(2);
    }
  }
}
