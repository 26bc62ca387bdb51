package dev.wronski.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wronski.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Map;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** What is sent back, with the headers that every response has. */
record HttpReply(int status, String type, String body) {
  static final String JSON_TYPE = "application/json";

  private static final int RETRY_SECONDS = 2;
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src"
          + " 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  /** A JSON object. Its values are texts, whole numbers, truth values, lists and maps. */
  static HttpReply of(Map<String, ?> fields) {
    return new HttpReply(HttpStatus.OK_200, JSON_TYPE, Json.sorted(fields));
  }

  static HttpReply failure(int status, String message) {
    return new HttpReply(status, JSON_TYPE, Json.sorted(Map.of("message", message)));
  }

  /** One of the page's own files. */
  static HttpReply file(String name, String type) {
    try (InputStream in = requireNonNull(HttpReply.class.getResourceAsStream(name))) {
      return new HttpReply(HttpStatus.OK_200, type, new String(in.readAllBytes(), UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void send(Response response, Callback done) {
    response.setStatus(status);
    HttpFields.Mutable headers = response.getHeaders();
    headers.put(HttpHeader.CONTENT_TYPE, type + "; charset=utf-8");
    headers.put(HttpHeader.CACHE_CONTROL, "no-store");
    headers.put("Content-Security-Policy", POLICY);
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put("Referrer-Policy", "no-referrer");
    if (status == HttpStatus.SERVICE_UNAVAILABLE_503) {
      headers.put(HttpHeader.RETRY_AFTER, RETRY_SECONDS);
    }
    response.write(true, ByteBuffer.wrap(body.getBytes(UTF_8)), done);
  }
}
