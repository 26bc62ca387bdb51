package dev.wronski.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wronski.course.SheetException;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.UnreadableException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Promise;

/** Admits requests and hands their work to the scheduler. No thread waits here. */
final class Routes extends Handler.Abstract {
  static final int LARGEST_BODY = 32 * 1024;

  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127(?:\\.\\d{1,3}){3}|\\[(?::|0(?::0){6}):1\\]");
  private static final HttpReply TOO_SLOW =
      HttpReply.failure(
          HttpStatus.UNPROCESSABLE_ENTITY_422,
          "That took too long. If the server is busy, it may work later.");

  private final Map<String, HttpReply> fixed;
  private final Map<String, Route> computed;
  private final Scheduler scheduler;
  private final InetSocketAddress address;
  private final Duration patience;

  /** Some work, the lane that it starts in, and what to say if the time limit ends it. */
  private record Route(Function<Query, HttpReply> work, Lane lane, HttpReply late) {}

  Routes(Practice practice, Scheduler scheduler, InetSocketAddress address, Duration patience) {
    this.scheduler = scheduler;
    this.address = address;
    this.patience = patience;
    this.fixed =
        Map.of(
            "/",
            HttpReply.file("index.html", "text/html"),
            "/practice.css",
            HttpReply.file("practice.css", "text/css"),
            "/practice.js",
            HttpReply.file("practice.js", "text/javascript"),
            "/server.js",
            HttpReply.file("server.js", "text/javascript"),
            "/show.js",
            HttpReply.file("show.js", "text/javascript"),
            "/trajectories.js",
            HttpReply.file("trajectories.js", "text/javascript"),
            "/icon.svg",
            HttpReply.file("icon.svg", "image/svg+xml"),
            "/api/sheets",
            practice.sheets());
    this.computed =
        Map.of(
            "/api/notes",
            new Route(practice::notes, scheduler.reading(), TOO_SLOW),
            "/api/question",
            new Route(practice::question, scheduler.reading(), TOO_SLOW),
            "/api/hint",
            new Route(practice::hint, scheduler.reading(), TOO_SLOW),
            "/api/preview",
            new Route(practice::preview, scheduler.reading(), TOO_SLOW),
            "/api/check",
            new Route(practice::check, scheduler.checking(), Practice.outOfTime()),
            "/api/plot",
            new Route(practice::plot, scheduler.drawing(), TOO_SLOW),
            "/api/trajectory",
            new Route(practice::trajectory, scheduler.drawing(), TOO_SLOW),
            "/api/solution",
            new Route(practice::solution, scheduler.drawing(), TOO_SLOW));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // failures have become replies, and sending ends it
  public boolean handle(Request request, Response response, Callback done) {
    CompletableFuture<HttpReply> reply;
    try {
      reply = reply(request, response);
    } catch (Refusal refused) {
      reply = CompletableFuture.failedFuture(refused);
    }
    reply.exceptionally(Routes::explained).thenAccept(ready -> ready.send(response, done));
    return true;
  }

  /** Words what Jetty refuses by itself, such as a broken request line or huge headers. */
  static boolean malformed(Request request, Response response, Callback done) {
    int status = response.getStatus();
    HttpReply.failure(status, "The request was refused: " + HttpStatus.getMessage(status) + ".")
        .send(response, done);
    return true;
  }

  private CompletableFuture<HttpReply> reply(Request request, Response response) {
    refuseForeignHost(request);
    String path = Request.getPathInContext(request);
    HttpReply file = fixed.get(path);
    Route route = computed.get(path);
    if (file != null) {
      allow(List.of("GET", "HEAD"), request, response);
      return CompletableFuture.completedFuture(file);
    } else if (route == null) {
      throw Refusal.missing("such page");
    }
    allow(List.of("POST"), request, response);
    return body(request)
        .thenApply(Query::read)
        .thenCompose(query -> scheduler.run(route.lane(), () -> worked(route, query)))
        .thenApply(reply -> reply.orElse(route.late()));
  }

  /** Half-typed text is what the page sends most of the time, so it is no error. */
  private static HttpReply worked(Route route, Query query) {
    try {
      return route.work().apply(query);
    } catch (UnreadableException malformed) {
      String message = malformed.withCaret();
      return HttpReply.of(
          Map.of("unreadable", message, "html", Markup.ofStudent("u", Prose.of(message))));
    }
  }

  /** Another site can point its own name at 127.0.0.1; its requests then carry that name. */
  private void refuseForeignHost(Request request) {
    String host = Request.getServerName(request);
    if (address.getAddress().isLoopbackAddress()
        && !LOOPBACK.matcher(host).matches()
        && !host.equalsIgnoreCase(address.getHostString())) {
      throw new Refusal(
          HttpStatus.FORBIDDEN_403, "This server answers only to localhost and 127.0.0.1.");
    }
  }

  private static void allow(List<String> methods, Request request, Response response) {
    if (!methods.contains(request.getMethod())) {
      response.getHeaders().put(HttpHeader.ALLOW, String.join(", ", methods));
      throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "Use " + methods.get(0) + " here.");
    }
  }

  /** It must be declared as JSON, which no form or script of another site can do unasked. */
  private CompletableFuture<String> body(Request request) {
    String type = String.valueOf(request.getHeaders().get(HttpHeader.CONTENT_TYPE));
    if (!type.replaceFirst(";.*", "").strip().equalsIgnoreCase(HttpReply.JSON_TYPE)) {
      throw new Refusal(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE_415, "Send JSON, with Content-Type: application/json.");
    } else if (request.getLength() < 0) {
      throw new Refusal(HttpStatus.LENGTH_REQUIRED_411, "Send the header Content-Length.");
    } else if (request.getLength() > LARGEST_BODY) {
      throw new Refusal(
          HttpStatus.PAYLOAD_TOO_LARGE_413,
          "The request has more than " + LARGEST_BODY + " bytes, which is the limit.");
    }
    // A client that waits for its turn is not idle. One that stops sending or reading still is.
    request.addIdleTimeoutListener(timeout -> false);
    Promise.Completable<ByteBuffer> bytes = new Promise.Completable<>();
    Content.Source.asByteBuffer(request, bytes);
    return bytes
        .orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
        .exceptionally(
            unfinished -> {
              throw new Refusal(
                  HttpStatus.REQUEST_TIMEOUT_408, "The request did not arrive whole in time.");
            })
        .thenApply(whole -> UTF_8.decode(whole).toString());
  }

  /** Only a refusal's own words go out: a sheet's diagnostics name its file and parameters. */
  private static HttpReply explained(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
    if (cause instanceof Refusal refused) {
      return refused.reply();
    } else if (cause instanceof SheetException) {
      return HttpReply.failure(
          HttpStatus.UNPROCESSABLE_ENTITY_422,
          "Wronski could not work out this variant. Try again or take a new one; if that does not"
              + " help, ask your instructor to validate the sheet.");
    }
    return HttpReply.failure(
        HttpStatus.INTERNAL_SERVER_ERROR_500,
        "Wronski ran into a fault of its own. Please report it, with what you typed.");
  }
}
