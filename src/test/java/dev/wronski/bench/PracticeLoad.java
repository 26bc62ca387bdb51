package dev.wronski.bench;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet;
import dev.wronski.web.PracticeServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Starts a practice server on loopback and lets a class loose on it, all at the same moment. Prints
 * the errors and the latencies, and exits with 1 if there was an error. A 503 is one, and so is a
 * wrong verdict.
 *
 * <p>Arguments: clients (50), of which hard (3), seconds (30), mean pause between a client's
 * requests in milliseconds (250).
 */
public final class PracticeLoad {
  private static final String SHEET =
      """
      format: 1
      title: Load
      secret: load
      solutions: shown
      notes: Try $y = e^{rx}$, and find the roots of $P(r) = 0$.
      exercises:
        - {id: a, problem: "y'' + k^2 y = x", parameters: {k: 2..21}, hints: ["Try $y = cx$."]}
        - {id: b, problem: "y' + k y = k x, y(0) = 0", parameters: {k: 2..21}, hints: [Multiply.]}
        - {id: c, task: value, problem: "y' = y/k, y(0) = 1", at: 1, parameters: {k: 2..21}, hints: [Sum.]}
      """;
  private static final int VARIANTS = 20;

  /** Close to the longest answer allowed, with five places that can be read in two ways. */
  private static final String HARD =
      IntStream.range(1, 100)
              .mapToObj(k -> "sin(%1$sx)^%1$s/(x+%1$s)".formatted(k))
              .collect(Collectors.joining("+"))
          + " + e^2x + 1/2x + x^1/2 + sin x/2 + 1/3x";

  private final URI home;
  private final int pause;
  private final long end;
  private final Map<String, Collection<Long>> millis = new ConcurrentHashMap<>();
  private final Collection<String> errors = new ConcurrentLinkedQueue<>();

  private PracticeLoad(URI home, int seconds, int pause) {
    this.home = home;
    this.pause = pause;
    this.end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
  }

  public static void main(String[] arguments) throws Exception {
    int[] settings = {50, 3, 30, 250};
    for (int i = 0; i < arguments.length; i++) {
      settings[i] = Integer.parseInt(arguments[i]);
    }
    System.setProperty("java.awt.headless", "true");
    Duration limit = Duration.ofSeconds(5);
    Path file = Files.writeString(Files.createTempFile("load", ".yaml"), SHEET);
    Sheet sheet = Sheet.read(file, new Wronski(limit));
    Files.delete(file);
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    PracticeLoad load;
    try (PracticeServer server = PracticeServer.start(List.of(sheet), address, limit)) {
      load = new PracticeLoad(server.uri(), settings[2], settings[3]);
      load.run(settings[0], settings[1]);
    }
    System.out.printf(
        "%d clients, %d of them with hard answers; %d s; pauses of %d ms; %d cores%n",
        settings[0],
        settings[1],
        settings[2],
        settings[3],
        Runtime.getRuntime().availableProcessors());
    load.print();
    System.exit(load.errors.isEmpty() ? 0 : 1);
  }

  private void run(int clients, int hard) throws InterruptedException, ExecutionException {
    List<Callable<Client>> all = new ArrayList<>();
    for (int i = 0; i < clients; i++) {
      Client client = new Client(i);
      boolean isHard = i < hard;
      all.add(() -> client.work(isHard));
    }
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      for (Future<Client> client : threads.invokeAll(all)) {
        client.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  private void print() {
    System.out.printf("%-12s %8s %8s %8s %8s%n", "ms", "requests", "median", "95%", "most");
    new TreeMap<>(millis)
        .forEach(
            (kind, times) -> {
              List<Long> sorted = times.stream().sorted().toList();
              int n = sorted.size();
              System.out.printf(
                  "%-12s %8d %8d %8d %8d%n",
                  kind, n, sorted.get(n / 2), sorted.get(n * 95 / 100), sorted.get(n - 1));
            });
    int requests = millis.values().stream().mapToInt(Collection::size).sum();
    System.out.printf("Errors: %d in %d requests%n", errors.size(), requests);
    errors.stream().distinct().limit(10).forEach(System.out::println);
  }

  /** One student, with connections of their own. */
  private final class Client {
    private final HttpClient http =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final SplittableRandom random;

    Client(int seed) {
      random = new SplittableRandom(seed);
    }

    Client work(boolean hard) throws InterruptedException {
      for (String path :
          List.of("", "practice.css", "practice.js", "server.js", "show.js", "api/sheets")) {
        send("page", HttpRequest.newBuilder(home.resolve(path)), "");
      }
      post("notes", "notes", "\"sheet\":1", "html");
      while (System.nanoTime() < end) {
        if (hard) {
          String fields = "\"equation\":\"y'' + y = 0\",\"answer\":\"" + HARD + "\"";
          post("hard preview", "preview", fields, "html");
          post("hard check", "check", fields, "verdict");
        } else {
          practise();
        }
      }
      return this;
    }

    /** Opens a problem, types a wrong answer, takes a hint and then gets it right. */
    private void practise() throws InterruptedException {
      int exercise = random.nextInt(1, 5);
      int variant = random.nextInt(VARIANTS);
      int k = variant + 2;
      boolean typed = exercise == 4;
      String problem =
          typed
              ? "\"equation\":\"y' = %sx y\"".formatted(2 * k)
              : "\"sheet\":1,\"exercise\":%s,\"variant\":%s".formatted(exercise, variant);
      String right =
          switch (exercise) {
            case 1 -> "A cos(%1$sx) + B sin(%1$sx) + x/%2$s".formatted(k, k * k);
            case 2 -> "x - 1/%1$s + e^(-%1$sx)/%1$s".formatted(k);
            case 3 -> String.format(Locale.ROOT, "%.4f", Math.exp(1.0 / k));
            default -> "C e^(%sx^2)".formatted(k);
          };
      post("question", "question", problem, "html");
      for (int part = 1; part <= 4; part++) {
        post(
            "preview", "preview", with(problem, right.substring(0, right.length() * part / 4)), "");
      }
      post("check", "check", with(problem, right + " + 1"), "\"incorrect\"");
      post("plot", "plot", with(problem, right + " + 1"), "html");
      if (!typed) {
        post("hint", "hint", problem + ",\"hint\":1", "html");
      }
      post("check", "check", with(problem, right), "\"correct\"");
      post("plot", "plot", with(problem, right), exercise == 3 ? "html" : "<figure>");
      if (!typed && random.nextInt(3) == 0) {
        post("solution", "solution", problem, "result");
      }
    }

    private String with(String problem, String answer) {
      return problem + ",\"answer\":\"" + answer + "\"";
    }

    private void post(String kind, String route, String fields, String expected)
        throws InterruptedException {
      send(
          kind,
          HttpRequest.newBuilder(home.resolve("api/" + route))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{" + fields + "}")),
          expected);
      Thread.sleep(random.nextInt(2 * pause + 1));
    }

    private void send(String kind, HttpRequest.Builder request, String expected)
        throws InterruptedException {
      long start = System.nanoTime();
      try {
        HttpResponse<String> response =
            http.send(
                request.timeout(Duration.ofMinutes(2)).build(),
                HttpResponse.BodyHandlers.ofString());
        String body = response.body();
        if (response.statusCode() != 200 || !body.contains(expected)) {
          errors.add(
              kind
                  + ": "
                  + response.statusCode()
                  + " "
                  + body.substring(0, Math.min(120, body.length())));
        }
      } catch (IOException failure) {
        errors.add(kind + ": " + failure);
      }
      millis
          .computeIfAbsent(kind, absent -> new ConcurrentLinkedQueue<>())
          .add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
    }
  }
}
