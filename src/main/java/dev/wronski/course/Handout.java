package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.course.handout.Copy;
import dev.wronski.course.handout.PrintRun;
import dev.wronski.course.page.Paper;
import dev.wronski.course.sheet.SheetReader;
import dev.wronski.course.yaml.Diagnostics;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The questions and the worked solutions of an exercise sheet.
 *
 * <pre>{@code
 * Handout handout = Handout.of(Path.of("week-1.yaml"), new Wronski());
 * List<Path> files = handout.write(Path.of("handouts"));
 * }</pre>
 */
public final class Handout {
  /** After so many, an exercise's other variants are not tried: each may take the time limit. */
  private static final int MOST_MISTAKES = 3;

  private final Sheet sheet;
  private final Audience audience;

  /** A kind of file. */
  public enum Format {
    ADOC,
    HTML,
    PDF
  }

  /**
   * What to write.
   *
   * @param inputs files besides the sheet's that must not be replaced, such as the roster
   */
  public record Output(Path folder, Set<Format> formats, Paper paper, List<Path> inputs) {
    public Output {
      formats = Set.copyOf(formats);
      inputs = List.copyOf(inputs);
    }

    /** These formats, on A4. */
    public static Output to(Path folder, Format... formats) {
      return new Output(folder, Set.copyOf(List.of(formats)), Paper.A4, List.of());
    }
  }

  /**
   * What was written.
   *
   * @param documents of each student in turn, AsciiDoc and HTML and then PDF, the questions first;
   *     after those of a class, the PDF of all its questions
   * @param figures the plots and images that the AsciiDoc files refer to
   * @param warnings about characters that the PDF has no font for, and images that it cannot draw
   */
  public record Written(List<Path> documents, List<Path> figures, List<Diagnostic> warnings) {}

  private Handout(Sheet sheet, Audience audience) {
    this.sheet = sheet;
    this.audience = audience;
  }

  /**
   * Reads a sheet and solves its exercises.
   *
   * @throws SheetException with every mistake in the sheet
   */
  public static Handout of(Path sheet, Wronski wronski) {
    return of(sheet, wronski, step -> {});
  }

  /** As {@link #of(Path, Wronski)}, telling the listener in a few words what is being done. */
  public static Handout of(Path sheet, Wronski wronski, Consumer<String> progress) {
    return of(
        sheet,
        wronski,
        Optional.empty(),
        new Audience.Everyone(),
        (stage, done, total) -> {
          if (done < total) {
            progress.accept(stage + " " + (done + 1) + " of " + total);
          }
        });
  }

  /**
   * Reads a sheet, which may be in a code page, and solves the variants of an audience.
   *
   * @throws SheetException with every mistake in the sheet and in those variants
   */
  public static Handout of(
      Path sheet,
      Wronski wronski,
      Optional<Charset> encoding,
      Audience audience,
      Progress progress) {
    Diagnostics diagnostics = new Diagnostics(sheet.toString());
    Handout handout =
        new Handout(new SheetReader(sheet, encoding, wronski, diagnostics).read(), audience);
    handout.solve(diagnostics, progress);
    diagnostics.stopAtMistakes();
    return handout;
  }

  private void solve(Diagnostics diagnostics, Progress progress) {
    List<Copy> copies = Copy.of(sheet, audience);
    int exercises = sheet.questions().size();
    List<Set<String>> mistakes =
        Stream.<Set<String>>generate(ConcurrentHashMap::newKeySet).limit(exercises).toList();
    Crew.stage(
        "Solving",
        copies.size() * exercises,
        progress,
        job -> {
          Set<String> found = mistakes.get(job % exercises);
          try {
            if (found.size() < MOST_MISTAKES) {
              Variant variant = copies.get(job / exercises).variant(job % exercises);
              variant.solution();
              variant.questionInset();
            }
          } catch (SheetException wrong) {
            synchronized (diagnostics) {
              if (found.size() < MOST_MISTAKES && found.add(String.valueOf(wrong.getMessage()))) {
                diagnostics.add(wrong);
              }
            }
          }
        });
  }

  /** The reader's notes on problems that can be read in two ways. */
  public List<Diagnostic> warnings() {
    return sheet.warnings();
  }

  /**
   * Writes both documents into the folder, as AsciiDoc and as self-contained HTML, under the
   * sheet's name. Each file appears whole or not at all. The first call takes some seconds.
   *
   * @return the documents written, without the figures that lie beside the AsciiDoc
   */
  public List<Path> write(Path folder) throws IOException {
    return write(Output.to(folder, Format.ADOC, Format.HTML), Progress.SILENT).documents();
  }

  /** Writes the documents. None takes its place until all are made. */
  public Written write(Output output, Progress progress) throws IOException {
    return PrintRun.write(sheet, audience, output, progress);
  }
}
