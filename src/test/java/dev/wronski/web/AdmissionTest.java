package dev.wronski.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisplayName("The practice server refuses a bad request with a clear message")
class AdmissionTest {
  private static final String POST =
      """
      POST /api/check HTTP/1.1
      Host: localhost
      Connection: close
      Content-Type: application/json
      """;
  private static Served served;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    served = Served.start(Served.sheets(folder));
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  private static void assertRefused(HttpResponse<String> response, int status, String words)
      throws IOException {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
    assertThat(Served.json(response).get("message").asText())
        .contains(words)
        .doesNotContain("Exception");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          400 | one JSON object | ''
          400 | one JSON object | [1]
          400 | one JSON object | {"sheet": 1
          400 | one JSON object | {} {}
          400 | each field once | {"sheet": 1, "sheet": 2}
          400 | The only fields | {"student": "s001"}
          400 | whole number    | {"sheet": "1"}
          400 | whole number    | {"sheet": -1}
          400 | whole number    | {"sheet": 99999999999999999999}
          400 | double quotes   | {"answer": {"a": []}}
          400 | lacks the field | {"sheet": 1, "exercise": 1, "variant": 0}
          400 | not both        | {"sheet": 1, "equation": "dy/dx = y", "answer": "0"}
          404 | no sheet 0      | {"sheet": 0, "exercise": 1, "variant": 0}
          404 | no exercise 5   | {"sheet": 1, "exercise": 5, "variant": 0}
          404 | no variant 2    | {"sheet": 1, "exercise": 1, "variant": 2}
          422 | this variant    | {"sheet": 1, "exercise": 4, "variant": 0}
          """)
  void saysWhatIsWrongWithTheFields(int status, String words, String body) throws Exception {
    assertRefused(served.post("check", "application/json", body), status, words);
  }

  @Test
  void takesOnlyJsonByPostAtKnownPaths() throws Exception {
    assertRefused(served.post("check", "text/plain", "{}"), 415, "application/json");
    assertRefused(served.get("api/solution"), 405, "POST");
    assertRefused(served.post("sheets", "application/json", "{}"), 405, "GET");
    assertRefused(served.get("Routes.class"), 404, "no such page");
  }

  @Test
  void boundsTheAnswerTheBodyAndTheHeaders() throws Exception {
    String longest = "x" + " ".repeat(Query.LONGEST_TEXT - 1);
    assertThat(served.verdict(Served.exercise(1), longest)).isEqualTo("incorrect");
    assertRefused(served.post("check", Served.exercise(1), "answer", longest + " "), 400, "2000");
    assertThat(served.exchange(POST + "Content-Length: " + (Routes.LARGEST_BODY + 1) + "\n\n"))
        .startsWith("HTTP/1.1 413");
    assertThat(served.exchange(POST + "Transfer-Encoding: chunked\n\n0\n\n"))
        .startsWith("HTTP/1.1 411");
    assertThat(served.exchange(POST + "Padding: " + "x".repeat(9000) + "\n\n"))
        .startsWith("HTTP/1.1 431")
        .contains("{\"message\":");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:9000, 200",
    "127.0.0.1, 200",
    "[::1]:9000, 200",
    "elsewhere.invalid, 403",
    "127.0.0.1.elsewhere.invalid, 403"
  })
  void answersOnLoopbackOnlyToItsOwnNames(String host, int status) throws IOException {
    assertThat(
            served.exchange("GET /api/sheets HTTP/1.1\nConnection: close\nHost: " + host + "\n\n"))
        .startsWith("HTTP/1.1 " + status);
  }

  @Test
  void sendsAStrictPolicyAndNoCookie() throws Exception {
    for (String path : List.of("", "practice.js", "api/sheets", "nothing")) {
      java.net.http.HttpHeaders headers = served.get(path).headers();
      assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
          .startsWith("default-src 'none'")
          .doesNotContain("unsafe");
      assertThat(headers.allValues("Set-Cookie")).isEmpty();
    }
  }

  @Test
  void clientsThatStopHalfwayHoldUpNoOne() throws Exception {
    List<Socket> stalled = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      stalled.add(served.connect(POST + "Content-Length: 10\n\n{"));
    }
    assertThat(served.verdict(Served.exercise(1), "e^(-2x)")).isEqualTo("correct");
    for (Socket socket : stalled) {
      socket.close();
    }
  }

  @Test
  void aClientThatStopsHalfwayIsLetGo() throws Exception {
    try (Served impatient =
        Served.start(List.of(), Scheduler.forThisMachine(Served.AMPLE), Duration.ofMillis(300))) {
      assertThat(impatient.exchange(POST + "Content-Length: 10\n\n{")).startsWith("HTTP/1.1 408");
      assertThat(impatient.exchange("GET / HT")).doesNotContain("200");
    }
  }

  @Test
  void aClientThatWaitsForItsTurnIsNotTakenForIdle() throws Exception {
    Lane lane = new Lane(1, 2, Served.AMPLE);
    Scheduler scheduler = new Scheduler(lane, lane, lane, lane);
    String body = "{\"equation\": \"y' = y\", \"answer\": \"C e^x\"}";
    String request = POST + "Content-Length: " + body.length() + "\n\n" + body;
    try (Served impatient = Served.start(List.of(), scheduler, Duration.ofMillis(500))) {
      Blockade blockade = new Blockade(lane);
      try (Socket waiting = impatient.connect(request)) {
        // Once a later, silent client has been let go, the first has waited longer than that.
        assertThat(impatient.exchange("")).isEmpty();
        blockade.lift();
        assertThat(new String(waiting.getInputStream().readAllBytes(), UTF_8))
            .contains("\"verdict\":\"correct\"");
      }
    }
  }
}
