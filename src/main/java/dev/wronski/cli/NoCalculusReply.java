package dev.wronski.cli;

import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.derivative.CalculusResult;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A derivative or an integral that was not found. */
record NoCalculusReply(TypedFunction function, CalculusResult result) implements Reply {
  @Override
  public Status status() {
    return result instanceof CalculusResult.TimedOut ? Status.TIMEOUT : Status.UNSOLVED;
  }

  private Sentence message() {
    return result instanceof CalculusResult.NotFound missing
        ? missing.reason()
        : Sentence.of("The time limit ran out. Raise it with --time-limit.");
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("message", Notation.PLAIN.print(message()));
    fields.put("readAs", Notation.PLAIN.print(function.typed()));
    return fields;
  }

  @Override
  public void print(Page page) {
    function.print(page);
    page.gap();
    page.say(message());
  }
}
