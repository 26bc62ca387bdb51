package dev.wronski.cli.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.wronski.cli.reply.ExitCodes;
import dev.wronski.cli.reply.Format;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.course.Sheet;
import dev.wronski.course.Validation;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code wronski validate}. */
public final class ValidateCommand extends SheetCommand {
  private static final int LARGEST_SAMPLE = 1_000_000;

  private static final Option<List<String>> SHEETS =
      Option.texts("sheets", "SHEET", "Sheets, or folders of them.");
  private static final Option<Integer> SAMPLE =
      Option.count(
              "--sample",
              "N",
              "Try at most so many variants of one exercise (default: "
                  + Validation.USUAL_SAMPLE
                  + ").")
          .orElse(Validation.USUAL_SAMPLE);
  private static final Option<Boolean> SCHEMA =
      Option.flag("--schema", "Print the JSON Schema of sheets, for an editor.");

  public ValidateCommand() {
    super(
        "validate",
        "Solves and verifies every variant of sheets, and reports their mistakes.",
        """
        Examples:
          wronski validate week-1.yaml
          wronski validate exercises --sample 20
          wronski validate --schema > sheet.schema.json
        """,
        SHEETS,
        SAMPLE,
        SCHEMA);
  }

  @Override
  public int run(Arguments given, Terminal terminal) throws IOException {
    if (given.get(SCHEMA)) {
      try (InputStream in = requireNonNull(Sheet.class.getResourceAsStream("sheet.schema.json"))) {
        terminal.out().print(new String(in.readAllBytes(), UTF_8));
      }
      return ExitCodes.DONE;
    }
    return super.run(given, terminal);
  }

  @Override
  Reply answer(Arguments given, Terminal terminal) {
    List<String> sheets = given.get(SHEETS);
    int sample = given.get(SAMPLE);
    if (sheets.isEmpty()) {
      throw new BadRequestException("Name a sheet, or a folder of sheets.");
    } else if (sample < 1 || sample > LARGEST_SAMPLE) {
      throw new BadRequestException("--sample takes a number from 1 to " + LARGEST_SAMPLE + ".");
    }
    PrintWriter progress = given.get(FORMAT) == Format.JSON ? terminal.err() : terminal.out();
    Map<Path, Validation> results = new LinkedHashMap<>();
    for (Path sheet : SheetFiles.of(sheets)) {
      results.put(
          sheet,
          Validation.of(
              sheet, wronski(given), encoding(given), sample, done -> tell(progress, sheet, done)));
    }
    return new ValidateReply(results);
  }

  private static void tell(PrintWriter writer, Path sheet, Validation.Coverage done) {
    String tried =
        done.isComplete()
            ? (done.tried() == 1 ? "its one variant" : "all " + done.tried() + " variants")
            : "a sample of "
                + done.tried()
                + " of "
                + (done.variants().isPresent() ? done.variants().getAsLong() : "very many")
                + " variants";
    writer.println(
        sheet
            + ": "
            + done.id()
            + ": "
            + tried
            + (done.failed() == 0 ? " verified" : " tried, " + done.failed() + " failed"));
    writer.flush();
  }

  private record ValidateReply(Map<Path, Validation> sheets) implements Reply {
    private Diagnosed diagnosed() {
      return new Diagnosed(
          sheets.values().stream().flatMap(sheet -> sheet.mistakes().stream()).toList(),
          sheets.values().stream().flatMap(sheet -> sheet.warnings().stream()).toList());
    }

    @Override
    public Status status() {
      return !sheets.values().stream().allMatch(Validation::wellFormed)
          ? Status.INVALID
          : diagnosed().mistakes().isEmpty() ? Status.OK : Status.UNSOLVED;
    }

    @Override
    public void write(JsonObject json) {
      if (status() != Status.OK) {
        json.put("message", diagnosed().count() + ".");
      }
      List<JsonObject> exercises = new ArrayList<>();
      sheets.forEach(
          (file, sheet) ->
              sheet.exercises().forEach(coverage -> exercises.add(object(file, coverage))));
      diagnosed().write(json.put("exercises", exercises));
    }

    private static JsonObject object(Path file, Validation.Coverage coverage) {
      return new JsonObject()
          .put("file", file)
          .put("id", coverage.id())
          .put("variants", coverage.variants().stream().boxed().findFirst())
          .put("tried", coverage.tried())
          .put("failed", coverage.failed());
    }

    @Override
    public void print(Page page) {
      diagnosed().print(page);
      List<Validation.Coverage> all =
          sheets.values().stream().flatMap(sheet -> sheet.exercises().stream()).toList();
      if (status() == Status.OK) {
        long sampled = all.stream().filter(coverage -> !coverage.isComplete()).count();
        page.say(
            "No mistakes. Exercises: "
                + all.size()
                + ". Variants verified: "
                + all.stream().mapToLong(Validation.Coverage::tried).sum()
                + "."
                + (sampled == 0
                    ? ""
                    : " Exercises of which only a sample was tried: "
                        + sampled
                        + "; --sample widens it."));
      } else {
        page.error(diagnosed().count() + ".");
      }
    }
  }
}
