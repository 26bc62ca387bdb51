package dev.wronski.cli.reply;

import dev.wronski.cli.request.BadRequestException;
import dev.wronski.notation.UnreadableException;
import java.util.function.Supplier;

/** The result of one request, ready to be printed in any format. */
public interface Reply {
  /** Adds the fields of the JSON object, apart from id, millis and status. */
  void write(JsonObject json);

  /** Prints the result for a person. */
  void print(Page page);

  default Status status() {
    return Status.OK;
  }

  default int exitCode() {
    return status().exitCode();
  }

  /** The reply that the request gives, or the failure that it runs into. */
  static Reply guarded(Supplier<Reply> request) {
    try {
      return request.get();
    } catch (UnreadableException malformed) {
      return Failure.invalid("The problem cannot be read. " + malformed.withCaret());
    } catch (BadRequestException refused) {
      return Failure.invalid(String.valueOf(refused.getMessage()));
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
      return Failure.unsolved(
          "Wronski ran into a fault of its own (" + fault + "). Please report it, with the input.");
    }
  }
}
