package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Check;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verdict;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code check}. */
record CheckReply(ReadProblem problem, Check check) implements Reply {

  static Reply of(Wronski wronski, String problemText, String answer) {
    ReadProblem problem = wronski.read(problemText);
    return new CheckReply(problem, wronski.check(problem, answer));
  }

  @Override
  public Status status() {
    return check.ranOutOfTime() ? Status.TIMEOUT : Status.OK;
  }

  @Override
  public int exitCode() {
    return switch (check.verdict()) {
      case CORRECT -> ExitCodes.DONE;
      case INCORRECT -> ExitCodes.INCORRECT;
      case UNREADABLE -> ExitCodes.BAD_INPUT;
      case UNDECIDED -> ExitCodes.NO_RESULT;
    };
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("verdict", check.verdict().word());
    fields.put("reason", check.reason().map(Reason::word).orElse(null));
    fields.put("feedback", check.feedback(Notation.TEXT));
    fields.put(
        "readAs", check.reading().map(reading -> reading.readAs(Notation.PLAIN)).orElse(null));
    fields.put("evidence", check.evidence().map(Evidence::word).orElse(null));
    fields.put("problemReadAs", problem.readAs(Notation.PLAIN));
    fields.put("notes", Json.sentences(problem.notes()));
    if (check.ranOutOfTime()) {
      fields.put("message", check.feedback(Notation.TEXT));
    }
    return fields;
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    if (check.verdict() == Verdict.UNREADABLE) {
      page.error("The answer cannot be read. " + check.feedback(Notation.TEXT));
      return;
    }
    check
        .reading()
        .ifPresent(reading -> page.labelled("Answer: ", reading.readAs(page.notation())));
    page.gap();
    page.say(
        switch (check.verdict()) {
          case CORRECT -> "Correct.";
          case INCORRECT -> "Incorrect (" + check.reason().orElseThrow().word() + ").";
          default -> "Undecided.";
        });
    check.feedback().forEach(page::say);
    check
        .evidence()
        .filter(evidence -> evidence != Evidence.UNDECIDED)
        .ifPresent(evidence -> page.say("Evidence: " + evidence.phrase() + "."));
  }
}
