package dev.wronski.cli;

import dev.wronski.Wronski;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code wronski batch}: JSON Lines in, one flushed reply a line out. */
@Command(
    name = "batch",
    description = "Answers requests in JSON Lines on standard input, one reply a line.",
    footer = {
      "",
      "Example:",
      "  echo '{\"id\": 1, \"problem\": \"dy/dx = y\", \"answer\": \"C e^x\"}' |",
      "    wronski batch check"
    })
final class BatchCommand implements Callable<Integer> {
  /** The commands that can be run in a batch. */
  enum Job {
    SOLVE,
    CHECK,
    GREEN,
    SERIES,
    VALUE,
    EIGEN,
    LAGUTINSKY
  }

  @ParentCommand private Main main = Main.UNATTACHED;
  @Mixin private TimeLimitOption limit = new TimeLimitOption();

  @Parameters(paramLabel = "COMMAND", description = "Any command but handout.")
  private Job job = Job.CHECK;

  @Override
  public Integer call() throws IOException {
    Wronski wronski = limit.wronski();
    RequestLines lines = new RequestLines(main.in());
    for (Optional<String> line = lines.next();
        line.isPresent() && !main.out().checkError();
        line = lines.next()) {
      long start = System.nanoTime();
      String text = line.get();
      Map<String, Object> request = new HashMap<>();
      Reply reply = Reply.guarded(() -> answer(wronski, text, request));
      main.out().println(Json.line(request.get("id"), start, reply));
      main.out().flush();
    }
    return ExitCodes.DONE;
  }

  private Reply answer(Wronski wronski, String line, Map<String, Object> request) {
    try {
      Json.readObject(line, request);
    } catch (BadRequestException malformed) {
      throw line.length() > RequestLines.LONGEST
          ? new BadRequestException(
              "The line has more than " + RequestLines.LONGEST + " characters, which is the limit.")
          : malformed;
    }
    return switch (job) {
      case SOLVE ->
          SolveReply.of(
              wronski,
              text(request, "problem"),
              request.containsKey("method")
                  ? Optional.of(text(request, "method"))
                  : Optional.empty(),
              List.of(),
              new Json.Raw("true").equals(request.get("steps")));
      case CHECK -> CheckReply.of(wronski, text(request, "problem"), text(request, "answer"));
      case GREEN -> GreenReply.of(wronski, text(request, "problem"), request);
      case SERIES -> SeriesReply.of(wronski, text(request, "problem"), request);
      case VALUE -> NumberReply.value(wronski, text(request, "problem"), request);
      case EIGEN -> NumberReply.eigenvalue(wronski, text(request, "problem"), request);
      case LAGUTINSKY -> LagutinskyReply.of(wronski, text(request, "problem"), request);
    };
  }

  static String text(Map<String, Object> request, String field) {
    if (!(request.get(field) instanceof String text)) {
      throw new BadRequestException("The request needs the field \"" + field + "\", as a string.");
    } else if (text.indexOf('\uFFFD') >= 0) {
      throw new BadRequestException(
          "The field \"" + field + "\" is not valid UTF-8. Save the requests as UTF-8.");
    }
    return text;
  }
}
