package dev.wronski.cli;

import dev.wronski.course.Handout;
import dev.wronski.course.SheetException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code wronski handout}. */
@Command(
    name = "handout",
    description = "Makes the questions and worked solutions of a sheet, as AsciiDoc and HTML.",
    footer = {
      "",
      "Examples:",
      "  wronski handout exercises/constant-coefficients.yaml",
      "  wronski handout week-1.yaml --out site/week-1",
      "",
      "The smallest sheet (docs/sheets.md has the rest):",
      "  format: 1",
      "  title: Week 1",
      "  exercises:",
      "    - id: spring",
      "      problem: y'' + y = x, y(0) = 1, y'(0) = 0"
    })
final class HandoutCommand implements Callable<Integer> {
  @ParentCommand private Main main = Main.UNATTACHED;
  @Mixin private TimeLimitOption limit = new TimeLimitOption();

  @Parameters(paramLabel = "SHEET", description = "The exercise sheet, in YAML.")
  private String sheet = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to (default: handouts).")
  private String folder = "handouts";

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
  private Format format = Format.TEXT;

  @Override
  public Integer call() {
    return main.answer(format, this::reply);
  }

  private Reply reply() {
    try {
      Handout handout = Handout.of(Path.of(sheet), limit.wronski(), main.err()::println);
      main.err().println("Typesetting");
      return new Result(
          Status.OK, handout.write(Path.of(folder)), new Diagnosed(List.of(), handout.warnings()));
    } catch (SheetException wrong) {
      return new Result(
          Diagnosed.status(wrong), List.of(), new Diagnosed(wrong.mistakes(), wrong.warnings()));
    } catch (UnsupportedOperationException noFonts) {
      return new Reply.Failure(Status.UNSOLVED, String.valueOf(noFonts.getMessage()));
    } catch (IOException failure) {
      throw BadRequestException.unwritable("The handout", folder, failure);
    }
  }

  private record Result(Status status, List<Path> files, Diagnosed diagnosed) implements Reply {
    @Override
    public Map<String, @Nullable Object> fields() {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      if (status != Status.OK) {
        fields.put("message", summary());
      }
      fields.put("files", files.stream().map(Path::toString).toList());
      diagnosed.addTo(fields);
      return fields;
    }

    @Override
    public void print(Page page) {
      diagnosed.print(page);
      if (status != Status.OK) {
        page.error(summary());
      }
      files.forEach(file -> page.say(file.toString()));
    }

    private String summary() {
      return diagnosed.count() + "; nothing was written.";
    }
  }
}
