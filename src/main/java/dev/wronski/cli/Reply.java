package dev.wronski.cli;

import dev.wronski.notation.UnreadableException;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The result of one request, ready to be printed in any format. */
interface Reply {
  Status status();

  /** The fields of the JSON object, apart from id, millis and status. */
  Map<String, @Nullable Object> fields();

  /** Prints the result for a person. */
  void print(Page page);

  default int exitCode() {
    return status().exitCode();
  }

  /** The reply that the request gives, or the failure that it runs into. */
  static Reply guarded(Supplier<Reply> request) {
    try {
      return request.get();
    } catch (UnreadableException malformed) {
      return new Failure(Status.INVALID, "The problem cannot be read. " + malformed.withCaret());
    } catch (BadRequestException refused) {
      return new Failure(Status.INVALID, String.valueOf(refused.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      return new Failure(
          Status.UNSOLVED,
          "Wronski ran into a fault of its own (" + fault + "). Please report it, with the input.");
    }
  }

  /** A request that led to nothing but a message. */
  record Failure(Status status, String message) implements Reply {
    /** The time limit ended a request that could ask for fewer "terms" or "digits". */
    static Reply outOfTime(String items) {
      return new Failure(
          Status.TIMEOUT,
          "The time limit ran out. Ask for fewer " + items + ", or raise --time-limit.");
    }

    @Override
    public Map<String, @Nullable Object> fields() {
      return Map.of("message", message);
    }

    @Override
    public void print(Page page) {
      page.error(message);
    }
  }
}
