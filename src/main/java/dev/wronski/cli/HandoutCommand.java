package dev.wronski.cli;

import static java.util.Objects.requireNonNull;

import dev.wronski.course.Audience;
import dev.wronski.course.Diagnostic;
import dev.wronski.course.Handout;
import dev.wronski.course.SheetException;
import dev.wronski.course.page.Paper;
import dev.wronski.course.table.Roster;
import dev.wronski.course.table.Student;
import dev.wronski.course.table.TableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski handout}. */
@Command(
    name = "handout",
    description = "Makes the questions and worked solutions of a sheet, as AsciiDoc, HTML and PDF.",
    footer = {
      "",
      "Examples:",
      "  wronski handout exercises/constant-coefficients.yaml",
      "  wronski handout week-1.yaml --out site/week-1 --to html",
      "  wronski handout week-1.yaml --roster class.csv --to pdf --paper letter",
      "",
      "The smallest sheet (docs/sheets.md has the rest):",
      "  format: 1",
      "  title: Week 1",
      "  exercises:",
      "    - id: spring",
      "      problem: y'' + y = x, y(0) = 1, y'(0) = 0"
    })
final class HandoutCommand extends SheetCommand {
  @Parameters(paramLabel = "SHEET", description = "The exercise sheet, in YAML.")
  private String sheet = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to (default: handouts).")
  private String folder = "handouts";

  @Option(
      names = "--to",
      paramLabel = "KINDS",
      description = "Any of adoc, html and pdf, with commas between them (default: all).")
  private String kinds = "adoc,html,pdf";

  @Option(names = "--paper", paramLabel = "SIZE", description = "a4 (the default) or letter.")
  private String paper = "a4";

  @Option(
      names = "--roster",
      paramLabel = "FILE",
      description = "Make a handout for each student of this list, CSV or xlsx file.")
  private @Nullable String roster;

  @Option(names = "--student", paramLabel = "ID", description = "Make only this student's handout.")
  private @Nullable String student;

  @Override
  Reply reply() {
    Optional<Path> rosterFile = Optional.ofNullable(roster).map(SheetFiles::path);
    Handout.Output output =
        new Handout.Output(
            SheetFiles.path(folder),
            Stream.of(kinds.split(",", -1))
                .map(kind -> choice("--to", kind, Handout.Format.values()))
                .collect(Collectors.toSet()),
            choice("--paper", paper, Paper.values()),
            rosterFile.stream().toList());
    try (ProgressDisplay progress =
        new ProgressDisplay(main.err(), ProgressDisplay.isOnATerminal())) {
      Optional<Roster> read = rosterFile.map(file -> Roster.read(file, encoding()));
      Audience audience = audience(read);
      Handout handout =
          Handout.of(SheetFiles.path(sheet), wronski(), encoding(), audience, progress);
      Handout.Written written = handout.write(output, progress);
      List<Diagnostic> warnings = new ArrayList<>(handout.warnings());
      read.ifPresent(list -> list.warnings().forEach(text -> warnings.add(aboutRoster(text))));
      warnings.addAll(written.warnings());
      List<Path> files =
          Stream.concat(written.documents().stream(), written.figures().stream()).toList();
      return new Result(
          Status.OK,
          files,
          audience instanceof Audience.Each ? outermost(output.folder(), files) : files,
          new Diagnosed(List.of(), warnings));
    } catch (SheetException wrong) {
      return new Result(
          Diagnosed.status(wrong),
          List.of(),
          List.of(),
          new Diagnosed(wrong.mistakes(), wrong.warnings()));
    } catch (TableException wrong) {
      return new Reply.Failure(Status.INVALID, String.valueOf(wrong.getMessage()));
    } catch (UnsupportedOperationException noFonts) {
      return new Reply.Failure(Status.UNSOLVED, String.valueOf(noFonts.getMessage()));
    } catch (LinkageError noRuby) {
      return new Reply.Failure(
          Status.UNSOLVED,
          "Asciidoctor could not start ("
              + Objects.requireNonNullElse(noRuby.getCause(), noRuby)
              + "). Only --to adoc works without it.");
    } catch (IOException failure) {
      throw BadRequestException.unwritable("The handout", folder, failure);
    }
  }

  private static <T extends Enum<T>> T choice(String option, String typed, T[] choices) {
    return Stream.of(choices)
        .filter(choice -> choice.name().equalsIgnoreCase(typed.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadRequestException(
                    "%s does not take '%s'. The choices are: %s."
                        .formatted(
                            option,
                            typed,
                            Stream.of(choices)
                                .map(choice -> choice.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", ")))));
  }

  private Audience audience(Optional<Roster> read) {
    if (student == null) {
      return read.<Audience>map(list -> new Audience.Each(list.students()))
          .orElseGet(Audience.Everyone::new);
    } else if (Student.folded(student).isEmpty()) {
      throw new BadRequestException("--student takes a student's id, such as s001.");
    }
    Student named = Student.withId(student);
    return new Audience.One(
        read.isEmpty()
            ? named
            : read.get().students().stream()
                .filter(named::equals)
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadRequestException(
                            "No student in %s has the id '%s'. Check it, or leave out --roster."
                                .formatted(roster, named.id()))));
  }

  /** The roster's warnings start with its file, which a diagnostic holds apart. */
  private Diagnostic aboutRoster(String warning) {
    String file = SheetFiles.path(requireNonNull(roster)).toString();
    return new Diagnostic(file, 0, warning.replaceFirst("^" + Pattern.quote(file) + "[,:] ", ""));
  }

  /** What the folder itself holds of these files: a class has too many to list. */
  private static List<Path> outermost(Path folder, List<Path> files) {
    return files.stream()
        .map(file -> folder.resolve(folder.relativize(file).getName(0)))
        .distinct()
        .toList();
  }

  private record Result(Status status, List<Path> files, List<Path> listed, Diagnosed diagnosed)
      implements Reply {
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
      listed.forEach(file -> page.say(file.toString()));
    }

    private String summary() {
      return diagnosed.count() + "; nothing was written.";
    }
  }
}
