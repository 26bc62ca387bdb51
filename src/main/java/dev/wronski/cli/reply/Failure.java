package dev.wronski.cli.reply;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;

/** A request that led to nothing but a message. */
public record Failure(Status status, String message) implements Reply {
  public static Reply invalid(String message) {
    return new Failure(Status.INVALID, message);
  }

  public static Reply unsolved(String message) {
    return new Failure(Status.UNSOLVED, message);
  }

  public static Reply unsolved(Sentence reason) {
    return unsolved(Notation.TEXT.print(reason));
  }

  /** The time limit ended a request that could ask for fewer "terms" or "digits". */
  public static Reply outOfTime(String items) {
    return new Failure(
        Status.TIMEOUT,
        "The time limit ran out. Ask for fewer " + items + ", or raise --time-limit.");
  }

  @Override
  public void write(JsonObject json) {
    json.put("message", message);
  }

  @Override
  public void print(Page page) {
    page.error(message);
  }
}
