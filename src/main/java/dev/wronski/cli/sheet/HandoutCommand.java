package dev.wronski.cli.sheet;

import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.reply.Terminal;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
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
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code wronski handout}. */
public final class HandoutCommand extends SheetCommand {
  private static final Option<String> OUT =
      Option.text("--out", "DIR", "The folder to write to (default: handouts).").orElse("handouts");
  private static final Option<String> TO =
      Option.text(
              "--to",
              "KINDS",
              "Any of adoc, html and pdf, with commas between them (default: all).")
          .orElse("adoc,html,pdf");
  private static final Option<String> PAPER =
      Option.text("--paper", "SIZE", "a4 (the default) or letter.").orElse("a4");
  private static final Option<String> ROSTER =
      Option.text(
          "--roster", "FILE", "Make a handout for each student of this list, CSV or xlsx file.");
  private static final Option<String> STUDENT =
      Option.text("--student", "ID", "Make only this student's handout.");

  public HandoutCommand() {
    super(
        "handout",
        "Makes the questions and worked solutions of a sheet, as AsciiDoc, HTML and PDF.",
        """
        Examples:
          wronski handout exercises/constant-coefficients.yaml
          wronski handout week-1.yaml --out site/week-1 --to html
          wronski handout week-1.yaml --roster class.csv --to pdf --paper letter

        The smallest sheet (docs/sheets.md has the rest):
          format: 1
          title: Week 1
          exercises:
            - id: spring
              problem: y'' + y = x, y(0) = 1, y'(0) = 0
        """,
        SHEET,
        OUT,
        TO,
        PAPER,
        ROSTER,
        STUDENT);
  }

  @Override
  Reply answer(Arguments given, Terminal terminal) {
    Optional<Path> rosterFile = given.find(ROSTER).map(SheetFiles::path);
    Handout.Output output =
        new Handout.Output(
            SheetFiles.path(given.get(OUT)),
            Stream.of(given.get(TO).split(",", -1))
                .map(kind -> choice("--to", kind, Handout.Format.values()))
                .collect(Collectors.toSet()),
            choice("--paper", given.get(PAPER), Paper.values()),
            rosterFile.stream().toList());
    try (ProgressDisplay progress =
        new ProgressDisplay(terminal.err(), ProgressDisplay.isOnATerminal())) {
      Optional<Roster> read = rosterFile.map(file -> Roster.read(file, encoding(given)));
      Audience audience = audience(given, read);
      Handout handout =
          Handout.of(
              SheetFiles.path(given.get(SHEET)),
              wronski(given),
              encoding(given),
              audience,
              progress);
      Handout.Written written = handout.write(output, progress);
      List<Diagnostic> warnings = new ArrayList<>(handout.warnings());
      read.ifPresent(
          list -> list.warnings().forEach(text -> warnings.add(aboutRoster(given, text))));
      warnings.addAll(written.warnings());
      List<Path> files =
          Stream.concat(written.documents().stream(), written.figures().stream()).toList();
      return new HandoutReply(
          Status.OK,
          files,
          audience instanceof Audience.Each ? outermost(output.folder(), files) : files,
          new Diagnosed(List.of(), warnings));
    } catch (SheetException wrong) {
      return new HandoutReply(
          Diagnosed.status(wrong),
          List.of(),
          List.of(),
          new Diagnosed(wrong.mistakes(), wrong.warnings()));
    } catch (TableException wrong) {
      return Failure.invalid(String.valueOf(wrong.getMessage()));
    } catch (UnsupportedOperationException noFonts) {
      return Failure.unsolved(String.valueOf(noFonts.getMessage()));
    } catch (LinkageError noRuby) {
      return Failure.unsolved(
          "Asciidoctor could not start ("
              + Objects.requireNonNullElse(noRuby.getCause(), noRuby)
              + "). Only --to adoc works without it.");
    } catch (IOException failure) {
      throw BadRequestException.unwritable("The handout", given.get(OUT), failure);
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

  private static Audience audience(Arguments given, Optional<Roster> read) {
    String student = given.find(STUDENT).orElse(null);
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
                                .formatted(given.get(ROSTER), named.id()))));
  }

  /** The roster's warnings start with its file, which a diagnostic holds apart. */
  private static Diagnostic aboutRoster(Arguments given, String warning) {
    String file = SheetFiles.path(given.get(ROSTER)).toString();
    return new Diagnostic(file, 0, warning.replaceFirst("^" + Pattern.quote(file) + "[,:] ", ""));
  }

  /** What the folder itself holds of these files: a class has too many to list. */
  private static List<Path> outermost(Path folder, List<Path> files) {
    return files.stream()
        .map(file -> folder.resolve(folder.relativize(file).getName(0)))
        .distinct()
        .toList();
  }

  private record HandoutReply(
      Status status, List<Path> files, List<Path> listed, Diagnosed diagnosed) implements Reply {
    @Override
    public void write(JsonObject json) {
      if (status != Status.OK) {
        json.put("message", summary());
      }
      diagnosed.write(json.put("files", files));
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
