package dev.wronski.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski validate}. */
@Command(
    name = "validate",
    description = "Solves and verifies every variant of sheets, and reports their mistakes.",
    footer = {
      "",
      "Examples:",
      "  wronski validate week-1.yaml",
      "  wronski validate exercises --sample 20",
      "  wronski validate --schema > sheet.schema.json"
    })
final class ValidateCommand extends SheetCommand {
  private static final int LARGEST_SAMPLE = 1_000_000;

  @Parameters(paramLabel = "SHEET", description = "Sheets, or folders of them.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--sample",
      paramLabel = "N",
      description =
          "Try at most so many variants of one exercise (default: "
              + Validation.USUAL_SAMPLE
              + ").")
  private int sample = Validation.USUAL_SAMPLE;

  @Option(names = "--schema", description = "Print the JSON Schema of sheets, for an editor.")
  private boolean schema;

  @Override
  public Integer call() throws IOException {
    if (schema) {
      try (InputStream in = requireNonNull(Sheet.class.getResourceAsStream("sheet.schema.json"))) {
        main.out().print(new String(in.readAllBytes(), UTF_8));
      }
      return Status.OK.exitCode();
    }
    return super.call();
  }

  @Override
  Reply reply() {
    if (sheets.isEmpty()) {
      throw new BadRequestException("Name a sheet, or a folder of sheets.");
    } else if (sample < 1 || sample > LARGEST_SAMPLE) {
      throw new BadRequestException("--sample takes a number from 1 to " + LARGEST_SAMPLE + ".");
    }
    Map<Path, Validation> results = new LinkedHashMap<>();
    for (Path sheet : SheetFiles.of(sheets)) {
      results.put(
          sheet, Validation.of(sheet, wronski(), encoding(), sample, done -> tell(sheet, done)));
    }
    return new Result(results);
  }

  private void tell(Path sheet, Validation.Coverage done) {
    String tried =
        done.isComplete()
            ? (done.tried() == 1 ? "its one variant" : "all " + done.tried() + " variants")
            : "a sample of "
                + done.tried()
                + " of "
                + (done.variants().isPresent() ? done.variants().getAsLong() : "very many")
                + " variants";
    PrintWriter writer = format == Format.JSON ? main.err() : main.out();
    writer.println(
        sheet
            + ": "
            + done.id()
            + ": "
            + tried
            + (done.failed() == 0 ? " verified" : " tried, " + done.failed() + " failed"));
    writer.flush();
  }

  private record Result(Map<Path, Validation> sheets) implements Reply {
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
    public Map<String, @Nullable Object> fields() {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      if (status() != Status.OK) {
        fields.put("message", diagnosed().count() + ".");
      }
      List<Map<String, @Nullable Object>> exercises = new ArrayList<>();
      sheets.forEach(
          (file, sheet) ->
              sheet.exercises().forEach(coverage -> exercises.add(object(file, coverage))));
      fields.put("exercises", exercises);
      diagnosed().addTo(fields);
      return fields;
    }

    private static Map<String, @Nullable Object> object(Path file, Validation.Coverage coverage) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("file", file.toString());
      fields.put("id", coverage.id());
      fields.put(
          "variants",
          coverage.variants().isPresent()
              ? new Json.Raw(Long.toString(coverage.variants().getAsLong()))
              : null);
      fields.put("tried", coverage.tried());
      fields.put("failed", coverage.failed());
      return fields;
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
