package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.problem.SeriesOutcome;
import dev.wronski.solve.algebraic.IntegralSearch;
import dev.wronski.solve.value.Approximation;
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
    SERIES,
    VALUE,
    GREEN,
    EIGEN,
    DERIVATIVE,
    INTEGRATE,
    NIMAGE,
    TRANSSERIES,
    LAGUTINSKY
  }

  @ParentCommand private Main main = Main.UNATTACHED;
  @Mixin private TimeLimitOption limit = new TimeLimitOption();

  @Parameters(
      paramLabel = "COMMAND",
      description = "A command that takes no sheet, such as solve or check.")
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
    Fields fields = new Fields(request);
    return switch (job) {
      case SOLVE ->
          SolveReply.of(
              wronski,
              fields.text("problem"),
              request.get("method") == null ? Optional.empty() : Optional.of(fields.text("method")),
              List.of(),
              fields.isTrue("steps"));
      case CHECK -> CheckReply.of(wronski, fields.text("problem"), fields.text("answer"));
      case SERIES ->
          SeriesReply.of(
              wronski,
              fields.text("problem"),
              fields.formula("about"),
              fields.count("terms").orElse(SeriesOutcome.USUAL_TERMS),
              fields.isTrue("steps"));
      case VALUE ->
          NumberReply.value(
              wronski,
              fields.text("problem"),
              fields.formula("at").orElseGet(() -> fields.text("at")),
              digits(fields));
      case GREEN ->
          GreenReply.of(
              wronski,
              fields.text("problem"),
              new GreenReply.Question(
                  fields.formula("x"), fields.formula("xi"), digits(fields), fields.count("terms")),
              fields.isTrue("steps"));
      case EIGEN ->
          NumberReply.eigenvalue(
              wronski, fields.text("problem"), fields.count("index").orElse(0), digits(fields));
      case DERIVATIVE ->
          DerivativeReply.of(wronski, fields.text("expression"), fields.isTrue("steps"));
      case INTEGRATE ->
          IntegrateReply.of(
              wronski,
              fields.text("expression"),
              new IntegrateReply.Question(
                  fields.count("times").orElse(1),
                  fields.formula("from"),
                  fields.formula("to"),
                  fields.count("order")),
              fields.isTrue("steps"));
      case NIMAGE ->
          NImageReply.of(
              wronski,
              fields.text("problem"),
              new NImageReply.Question(
                  fields.count("terms"),
                  fields.formula("base"),
                  fields.isTrue("removeFirst"),
                  fields.formula("tolerance"),
                  fields.formula("range")),
              fields.isTrue("steps"));
      case TRANSSERIES -> TransseriesReply.of(wronski, fields);
      case LAGUTINSKY ->
          LagutinskyReply.of(
              wronski,
              fields.text("problem"),
              fields.count("degree").orElse(IntegralSearch.USUAL_DEGREE),
              fields.count("determinant"),
              fields.isTrue("steps"));
    };
  }

  private static int digits(Fields fields) {
    return fields.count("digits").orElse(Approximation.USUAL_DIGITS);
  }
}
