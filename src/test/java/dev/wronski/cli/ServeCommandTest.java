package dev.wronski.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.wronski.fixtures.Sheets;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedReader;
import java.io.PipedWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@DisplayName("wronski serve starts on loopback, or says why it cannot")
class ServeCommandTest {
  private final StringWriter err = new StringWriter();

  private void assertRefused(String words, String... arguments) {
    StringWriter out = new StringWriter();
    assertThat(new Main(InputStream.nullInputStream(), out, err).run(arguments)).isEqualTo(2);
    assertThat(err.toString()).contains(words);
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void printsTheAddressOfThePage(@TempDir Path folder) throws Exception {
    Sheets.withExercise(folder, "problem: y' = y");
    PipedWriter out = new PipedWriter();
    BufferedReader lines = new BufferedReader(new PipedReader(out));
    FutureTask<Integer> command =
        new FutureTask<>(
            () -> {
              try (out) {
                return new Main(InputStream.nullInputStream(), out, err)
                    .run("serve", folder.toString(), "--port", "0");
              }
            });
    Thread thread = new Thread(command);
    thread.start();
    try {
      String address = lines.readLine();
      assertThat(address).as(err::toString).matches("http://127\\.0\\.0\\.1:\\d+/");
      HttpRequest request = HttpRequest.newBuilder(URI.create(address + "api/sheets")).build();
      assertThat(
              HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body())
          .contains("\"exercises\":1");
    } finally {
      thread.interrupt();
    }
    assertThat(command.get()).isZero();
  }

  @Test
  void namesABusyPort(@TempDir Path folder) throws IOException {
    Path sheet = Sheets.withExercise(folder, "problem: y' = y");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(taken.getLocalPort());
      assertRefused("Port " + port, "serve", sheet.toString(), "--port", port);
    }
  }

  @Test
  void namesTheLineOfAFaultySheet(@TempDir Path folder) {
    Path sheet = Sheets.withExercise(folder, "problem: y' = (");
    assertRefused("sheet.yaml:", "serve", sheet.toString(), "--port", "0");
  }

  @Test
  void refusesOptionsOutOfRange() {
    assertRefused("0 to 65535", "serve", "--port", "70000");
    assertRefused("0.001 to 600", "serve", "--port", "0", "--time-limit", "0");
  }
}
