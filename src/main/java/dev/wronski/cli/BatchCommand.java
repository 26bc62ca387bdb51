package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.command.Command;
import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.JsonArguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.RequestLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code wronski batch}: JSON Lines in, one flushed reply a line out. */
final class BatchCommand extends Command {
  private final Option<Calculation> job;

  private BatchCommand(Option<Calculation> job) {
    super(
        "batch",
        "Answers requests in JSON Lines on standard input, one reply a line.",
        """
        Example:
          echo '{"id": 1, "problem": "dy/dx = y", "answer": "C e^x"}' |
            wronski batch check
        """,
        TIME_LIMIT,
        job);
    this.job = job;
  }

  /** The batch that runs any of these commands that is a calculation. */
  static BatchCommand of(List<Command> commands) {
    List<Calculation> jobs = new ArrayList<>();
    for (Command command : commands) {
      if (command instanceof Calculation calculation) {
        jobs.add(calculation);
      }
    }
    String help = "A command that takes no sheet, such as solve or check.";
    return new BatchCommand(Option.choice("command", "COMMAND", help, jobs).required());
  }

  @Override
  public int run(Arguments given, Terminal terminal) throws IOException {
    Wronski wronski = wronski(given);
    RequestLines lines = new RequestLines(terminal.in());
    for (Optional<String> line = lines.next();
        line.isPresent() && !terminal.out().checkError();
        line = lines.next()) {
      long start = System.nanoTime();
      String text = line.get();
      JsonArguments request = new JsonArguments();
      Reply reply =
          Reply.guarded(
              () -> {
                request.read(text);
                return given.get(job).answer(wronski, request);
              });
      terminal.printJson(
          request.id(),
          given.get(job).noted(reply, request),
          request.get(Calculation.STEPS),
          start);
    }
    return ExitCodes.DONE;
  }
}
