package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.course.sheet.SheetReader;
import dev.wronski.course.yaml.Diagnostics;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An exercise sheet as its author wrote it. It may be shared between threads.
 *
 * <pre>{@code
 * Sheet sheet = Sheet.read(Path.of("week-1.yaml"), new Wronski());
 * Mark mark = sheet.exercises().get(0).variantFor("s001").task().check("A cos 2x + B sin 2x");
 * }</pre>
 */
public final class Sheet {
  private final List<Path> files;
  private final Prose title;
  private final Prose introduction;
  private final Prose notes;
  private final List<Exercise> exercises;
  private final List<Diagnostic> warnings;

  @Internal
  public Sheet(
      List<Path> files,
      Prose title,
      Prose introduction,
      Prose notes,
      List<Exercise> exercises,
      List<Diagnostic> warnings) {
    this.files = List.copyOf(files);
    this.title = title;
    this.introduction = introduction;
    this.notes = notes;
    this.exercises = List.copyOf(exercises);
    this.warnings = warnings;
  }

  /**
   * Reads a sheet. Nothing is solved yet; when it is, this Wronski and its time limit are used.
   *
   * @throws SheetException with every mistake in it
   */
  public static Sheet read(Path file, Wronski wronski) {
    return read(file, wronski, Optional.empty());
  }

  /** Likewise, for a file that may be in a code page. */
  public static Sheet read(Path file, Wronski wronski, Optional<Charset> encoding) {
    Diagnostics diagnostics = new Diagnostics(file.toString());
    Sheet sheet = new SheetReader(file, encoding, wronski, diagnostics).read();
    diagnostics.stopAtMistakes();
    return sheet;
  }

  /** The sheet's file, and then any that it includes. */
  public List<Path> files() {
    return files;
  }

  /** The file's name without its extension, in characters that are safe everywhere. */
  public String name() {
    String name =
        String.valueOf(files.get(0).getFileName())
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-")
            .replaceAll("^[.-]+|-+$", "");
    return name.isEmpty() ? "sheet" : name;
  }

  public Prose title() {
    return title;
  }

  public Prose introduction() {
    return introduction;
  }

  /** The notes on the method. */
  public Prose notes() {
    return notes;
  }

  public List<Exercise> exercises() {
    return exercises;
  }

  /** All that students answer, in order: each part, and each exercise that has none. */
  @Internal
  public List<Exercise> questions() {
    return exercises.stream().flatMap(exercise -> exercise.parts().stream()).toList();
  }

  /** What its author should look at, such as a problem that can be read in two ways. */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
