package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Evidence;
import dev.wronski.verify.Check;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verdict;

/** {@code wronski check}. */
public final class CheckCommand extends Calculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "The equation or the system, with any conditions after commas.");
  private static final Option<String> ANSWER =
      Option.argument(
          "answer",
          "A formula, y = formula, or an implicit equation; for a system, components or a vector.");

  public CheckCommand() {
    super(
        "check",
        "Checks an answer by substituting it, and says what is wrong.",
        """
        Examples:
          wronski check "y'' + y = x" "x + A cos(x - B)"
          wronski check "y y' = x, y(0) = -2" "-sqrt(x^2 + 4)"
          wronski check "x' = y, y' = x" "A e^t (1, 1) + B e^(-t) (1, -1)"
        """,
        PROBLEM,
        ANSWER);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    String answer = given.get(ANSWER);
    ReadSystem problem = given.system(text);
    return new CheckReply(problem, wronski.check(problem, answer));
  }

  private record CheckReply(ReadSystem problem, Check check) implements Reply {
    @Override
    public Status status() {
      return check.ranOutOfTime() ? Status.TIMEOUT : Status.OK;
    }

    @Override
    public int exitCode() {
      return ExitCodes.of(check.verdict());
    }

    @Override
    public void write(JsonObject json) {
      json.put("verdict", check.verdict().word())
          .put("reason", check.reason().map(Reason::word))
          .put("feedback", check.feedback(Notation.TEXT))
          .put("readAs", check.reading().map(reading -> reading.readAs(Notation.PLAIN)))
          .put("evidence", check.evidence())
          .put("problemReadAs", problem.readAs(Notation.PLAIN))
          .put("notes", problem.notes());
      if (check.ranOutOfTime()) {
        json.put("message", check.feedback(Notation.TEXT));
      }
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
          .ifPresent(evidence -> page.evidence("Evidence", evidence));
    }
  }
}
