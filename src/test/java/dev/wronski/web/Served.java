package dev.wronski.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.fixtures.Sheets;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A server of a test's own, on a free port of loopback, and a client for it. */
record Served(PracticeServer server, HttpClient client) implements AutoCloseable {
  static final Duration AMPLE = Duration.ofMinutes(1);
  static final InetSocketAddress LOOPBACK =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String SHEET =
      """
      format: 1
      title: Week <b>1</b>
      secret: marmalade
      notes: Try $y = e^{rx}$.
      exercises:
        - id: decay
          problem: y' + k y = 0, y(0) = 1
          parameters: {k: [2, 3]}
          solutions: shown
          hints: [Separate the variables., "The exponent holds $<<k>>x$."]
        - id: telltale-roots
          problem: y'' - (p + q)y' + p q y = 0
          parameters: {p: [7919], q: [104729]}
          hints: [Factor the characteristic polynomial.]
        - {id: telltale-value, task: value, problem: "y' = y, y(0) = 1", at: 1, field: true}
        - {id: telltale-pole, problem: "y' = y/(p - 7919)", parameters: {p: [7919, 1..200]}}
      """;

  static List<Sheet> sheets(Path folder) {
    return List.of(Sheet.read(Sheets.save(folder, SHEET), new Wronski(AMPLE)));
  }

  static Served start(List<Sheet> sheets) throws IOException {
    return of(PracticeServer.start(sheets, LOOPBACK, AMPLE));
  }

  static Served start(List<Sheet> sheets, Scheduler scheduler, Duration patience)
      throws IOException {
    return of(
        PracticeServer.start(
            new Practice(sheets, new Wronski(AMPLE)), LOOPBACK, scheduler, patience));
  }

  private static Served of(PracticeServer server) {
    return new Served(server, HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
  }

  HttpResponse<String> get(String path) throws Exception {
    return send(HttpRequest.newBuilder(server.uri().resolve(path)));
  }

  HttpResponse<String> post(String route, String type, String body) throws Exception {
    return send(
        HttpRequest.newBuilder(server.uri().resolve("api/" + route))
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  /** Posts the fields of a problem, and further names and values in turn. */
  HttpResponse<String> post(String route, Map<String, ?> problem, Object... more) throws Exception {
    Map<Object, Object> fields = new HashMap<>(problem);
    for (int i = 0; i < more.length; i += 2) {
      fields.put(more[i], more[i + 1]);
    }
    return post(route, "application/json", JSON.writeValueAsString(fields));
  }

  /** The reply to a request that must succeed. */
  JsonNode ask(String route, Map<String, ?> problem, Object... more) throws Exception {
    HttpResponse<String> response = post(route, problem, more);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return json(response);
  }

  String html(String route, Map<String, ?> problem, Object... more) throws Exception {
    return ask(route, problem, more).get("html").asText();
  }

  String verdict(Map<String, ?> problem, String answer) throws Exception {
    return ask("check", problem, "answer", answer).get("verdict").asText();
  }

  static JsonNode json(HttpResponse<String> response) throws IOException {
    return JSON.readTree(response.body());
  }

  /** The first variant of an exercise on the first sheet. */
  static Map<String, ?> exercise(int position) {
    return Map.of("sheet", 1, "exercise", position, "variant", 0);
  }

  static Map<String, ?> equation(String text) {
    return Map.of("equation", text);
  }

  /** A connection on which this has been sent, for what no HTTP client would send. */
  Socket connect(String text) throws IOException {
    Socket socket = new Socket(LOOPBACK.getAddress(), server.uri().getPort());
    socket.setSoTimeout((int) AMPLE.toMillis());
    socket.getOutputStream().write(text.replace("\n", "\r\n").getBytes(UTF_8));
    return socket;
  }

  /** All that the server says to this before it hangs up. */
  String exchange(String text) throws IOException {
    try (Socket socket = connect(text)) {
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.timeout(AMPLE).build(), HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    server.close();
  }
}
