package dev.wronski.web;

import org.eclipse.jetty.http.HttpStatus;

/** A request that is not served. The message is shown to the student. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  static Refusal malformed(String message) {
    return new Refusal(HttpStatus.BAD_REQUEST_400, message);
  }

  static Refusal missing(String what) {
    return new Refusal(HttpStatus.NOT_FOUND_404, "There is no " + what + ".");
  }

  static Refusal busy() {
    return new Refusal(
        HttpStatus.SERVICE_UNAVAILABLE_503, "The server is busy. Try again in a moment.");
  }

  HttpReply reply() {
    return HttpReply.failure(status, String.valueOf(getMessage()));
  }
}
