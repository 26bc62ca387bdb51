package dev.wronski.course.handout;

import dev.wronski.course.Audience;
import dev.wronski.course.Crew;
import dev.wronski.course.Diagnostic;
import dev.wronski.course.Handout;
import dev.wronski.course.Handout.Format;
import dev.wronski.course.OutputFolder;
import dev.wronski.course.Progress;
import dev.wronski.course.Sheet;
import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Html;
import dev.wronski.course.page.ImageFile;
import dev.wronski.course.page.Pdf;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One writing of a handout. Each document goes to the disk as a draft as soon as it is made. */
public final class PrintRun {
  /** A PDF is made in memory, so that of a larger class comes in volumes. */
  private static final int STUDENTS_IN_A_VOLUME = 250;

  private static final int CHARACTERS_NAMED = 12;
  private static final String UNDRAWN =
      "PDFs lack a part of the image '%s', first in this file. Save the image as a PNG.";
  private static final List<String> KINDS = List.of(Copy.QUESTIONS, Copy.SOLUTIONS);

  private final Sheet sheet;
  private final List<Copy> copies;
  private final boolean forAClass;

  private final Handout.Output output;
  private final OutputFolder folder;
  private final Set<Path> figures = new ConcurrentSkipListSet<>();

  /** Each character that no font has, with the first file that holds it. */
  private final Map<String, Path> unprintable = new ConcurrentSkipListMap<>();

  /** Likewise, the description of each image that a PDF shows only in part. */
  private final Map<String, Path> undrawn = new ConcurrentSkipListMap<>();

  private PrintRun(Sheet sheet, Audience audience, Handout.Output output, OutputFolder folder) {

    this.sheet = sheet;
    this.copies = Copy.of(sheet, audience);
    this.forAClass = audience instanceof Audience.Each;

    this.output = output;
    this.folder = folder;
  }

  public static Handout.Written write(
      Sheet sheet, Audience audience, Handout.Output output, Progress progress) throws IOException {
    List<Path> inputs = Stream.concat(sheet.files().stream(), output.inputs().stream()).toList();
    try (OutputFolder folder = OutputFolder.open(output.folder(), inputs)) {
      return new PrintRun(sheet, audience, output, folder).write(progress);
    }
  }

  private Handout.Written write(Progress progress) throws IOException {

    // The volumes take longest, so they start first.
    Crew.stage(
        "Typesetting",
        volumes() + KINDS.size() * copies.size(),
        progress,
        job -> {
          int number = job - volumes();
          if (number < 0) {
            volume(job);
          } else {
            document(copies.get(number / KINDS.size()), KINDS.get(number % KINDS.size()));
          }
        });
    folder.commit();
    List<Path> documents = names().stream().map(output.folder()::resolve).toList();
    return new Handout.Written(documents, List.copyOf(figures), warnings());
  }

  private void document(Copy copy, String kind) throws IOException {
    AsciiDoc page = kind.equals(Copy.QUESTIONS) ? copy.questions() : copy.solutions();
    if (output.formats().contains(Format.ADOC)) {
      folder.add(name(copy, kind, Format.ADOC), page.source());
      for (Map.Entry<String, String> figure : page.figures().entrySet()) {
        folder.add(place(kind) + figure.getKey(), figure.getValue());
        figures.add(output.folder().resolve(place(kind) + figure.getKey()));
      }
      for (ImageFile image : page.images().values()) {
        if (figures.add(output.folder().resolve(place(kind) + image.name()))) {
          folder.add(place(kind) + image.name(), image.bytes());
        }
      }
    }
    if (output.formats().contains(Format.HTML)) {
      folder.add(name(copy, kind, Format.HTML), Html.page(page));
    }
    if (output.formats().contains(Format.PDF)) {
      String name = name(copy, kind, Format.PDF);
      Path file = output.folder().resolve(name);
      BinaryOperator<Path> first = BinaryOperator.minBy(Comparator.naturalOrder());
      Pdf.Omissions note =
          new Pdf.Omissions(
              character -> unprintable.merge(character, file, first),
              image -> undrawn.merge(image, file, first));
      folder.add(name, Pdf.of(List.of(page), output.paper(), note));
    }
  }

  /** The questions of many students in one file. Their own files warn of the same characters. */
  private void volume(int number) throws IOException {
    List<AsciiDoc> pages =
        copies.stream()
            .skip((long) number * STUDENTS_IN_A_VOLUME)
            .limit(STUDENTS_IN_A_VOLUME)
            .map(Copy::questions)
            .toList();
    folder.add(volumeName(number), Pdf.of(pages, output.paper(), Pdf.Omissions.UNTOLD));
  }

  private int volumes() {
    return forAClass && output.formats().contains(Format.PDF)
        ? (copies.size() + STUDENTS_IN_A_VOLUME - 1) / STUDENTS_IN_A_VOLUME
        : 0;
  }

  /** No student's name ends so, since theirs are in the folders. */
  private String volumeName(int number) {
    return sheet.name()
        + "-questions-to-print"
        + (volumes() > 1 ? "-" + (number + 1) : "")
        + ".pdf";
  }

  /** In the order that {@link Handout.Written} promises. */
  private List<String> names() {
    List<String> names = new ArrayList<>();
    for (Copy copy : copies) {
      for (List<Format> formats : List.of(List.of(Format.ADOC, Format.HTML), List.of(Format.PDF))) {
        for (String kind : KINDS) {
          formats.stream()
              .filter(output.formats()::contains)
              .forEach(format -> names.add(name(copy, kind, format)));
        }
      }
    }
    IntStream.range(0, volumes()).mapToObj(this::volumeName).forEach(names::add);
    return names;
  }

  private String name(Copy copy, String kind, Format format) {
    return place(kind) + copy.fileName(kind) + "." + format.name().toLowerCase(Locale.ROOT);
  }

  private String place(String kind) {
    return forAClass ? sheet.name() + "-" + kind + "/" : "";
  }

  private List<Diagnostic> warnings() {
    Map<Path, List<String>> byFile = new TreeMap<>();
    unprintable.forEach(
        (character, file) -> byFile.computeIfAbsent(file, any -> new ArrayList<>()).add(character));
    return Stream.concat(
            byFile.entrySet().stream()
                .map(file -> new Diagnostic(file.getKey().toString(), 0, warning(file.getValue()))),
            undrawn.entrySet().stream()
                .map(
                    image ->
                        new Diagnostic(
                            image.getValue().toString(), 0, UNDRAWN.formatted(image.getKey()))))
        .toList();
  }

  private static String warning(List<String> characters) {
    return "PDFs show a box in place of "
        + characters.stream()
            .limit(CHARACTERS_NAMED)
            .map(character -> "%s (U+%04X)".formatted(character, character.codePointAt(0)))
            .collect(Collectors.joining(", "))
        + (characters.size() > CHARACTERS_NAMED ? " and more" : "")
        + ", first in this file. Install a font that has them, or print the HTML from a browser.";
  }
}
