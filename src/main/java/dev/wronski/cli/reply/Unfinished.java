package dev.wronski.cli.reply;

import dev.wronski.cli.request.TypedFunction;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.function.Consumer;

/**
 * The reply to a computation that gave up or timed out: how the input was read, and what stopped.
 *
 * @param opening prints how the input was read
 */
public record Unfinished(Consumer<Page> opening, String readAs, Computed<?> ending)
    implements Reply {
  public Unfinished {
    if (ending instanceof Computed.Found) {
      throw new IllegalStateException("A computation that found its value is finished.");
    }
  }

  public Unfinished(ReadProblem problem, Computed<?> ending) {
    this(problem.system(), ending);
  }

  public Unfinished(ReadSystem problem, Computed<?> ending) {
    this(page -> page.opening(problem, List.of()), problem.readAs(Notation.PLAIN), ending);
  }

  public Unfinished(TypedFunction function, Computed<?> ending) {
    this(page -> page.opening(function, List.of()), Notation.PLAIN.print(function.typed()), ending);
  }

  @Override
  public Status status() {
    return ending instanceof Computed.GaveUp ? Status.UNSOLVED : Status.TIMEOUT;
  }

  private Sentence message() {
    return ending instanceof Computed.GaveUp<?> stopped
        ? stopped.reason()
        : Sentence.of("The time limit ran out. Raise it with --time-limit.");
  }

  @Override
  public void write(JsonObject json) {
    json.put("message", message()).put("readAs", readAs);
  }

  @Override
  public void print(Page page) {
    opening.accept(page);
    page.say(message());
  }
}
