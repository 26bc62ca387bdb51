package dev.wronski.cli;

import dev.wronski.course.Diagnostic;
import dev.wronski.course.Handout;
import dev.wronski.course.SheetException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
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
    long start = System.nanoTime();
    Reply reply = Reply.guarded(this::reply);
    if (format == Format.JSON) {
      main.out().println(Json.line(null, start, reply));
    } else {
      reply.print(new Page(main.out(), main.err(), Format.TEXT));
    }
    return reply.exitCode();
  }

  private Reply reply() {
    if (format == Format.LATEX) {
      throw new BadRequestException("Handouts are AsciiDoc and HTML; --format takes text or json.");
    }
    System.setProperty("java.awt.headless", "true");
    try {
      Handout handout = Handout.of(Path.of(sheet), limit.wronski(), main.err()::println);
      main.err().println("Typesetting");
      return new Result(Status.OK, handout.write(Path.of(folder)), List.of(), handout.warnings());
    } catch (SheetException wrong) {
      Status status = wrong.isWellFormed() ? Status.UNSOLVED : Status.INVALID;
      return new Result(status, List.of(), wrong.mistakes(), wrong.warnings());
    } catch (UnsupportedOperationException noFonts) {
      return new Reply.Failure(Status.UNSOLVED, String.valueOf(noFonts.getMessage()));
    } catch (IOException failure) {
      throw new BadRequestException(
          "The handout cannot be written to "
              + folder
              + " ("
              + (failure instanceof AccessDeniedException ? "no permission" : failure.getMessage())
              + "). Name another folder with --out.");
    }
  }

  private record Result(
      Status status, List<Path> files, List<Diagnostic> mistakes, List<Diagnostic> warnings)
      implements Reply {

    @Override
    public Map<String, @Nullable Object> fields() {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      if (!mistakes.isEmpty()) {
        fields.put("message", summary());
      }
      fields.put("files", files.stream().map(Path::toString).toList());
      fields.put("mistakes", mistakes.stream().map(Result::object).toList());
      fields.put("warnings", warnings.stream().map(Result::object).toList());
      return fields;
    }

    @Override
    public void print(Page page) {
      for (Diagnostic warning : warnings) {
        page.error(warning.file() + ":" + warning.line() + ": warning: " + warning.message());
      }
      mistakes.forEach(mistake -> page.error(mistake.toString()));
      if (!mistakes.isEmpty()) {
        page.error(summary());
      }
      files.forEach(file -> page.say(file.toString()));
    }

    private String summary() {
      return (mistakes.size() == 1 ? "1 mistake" : mistakes.size() + " mistakes")
          + "; nothing was written.";
    }

    private static Map<String, Object> object(Diagnostic diagnostic) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("file", diagnostic.file());
      fields.put("line", diagnostic.line());
      fields.put("message", diagnostic.message());
      return fields;
    }
  }
}
