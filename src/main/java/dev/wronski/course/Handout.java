package dev.wronski.course;

import dev.wronski.Wronski;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The questions and the worked solutions of an exercise sheet.
 *
 * <pre>{@code
 * Handout handout = Handout.of(Path.of("week-1.yaml"), new Wronski());
 * List<Path> files = handout.write(Path.of("handouts"));
 * }</pre>
 */
public final class Handout {
  private final Path file;
  private final WorkedSheet worked;
  private final List<Diagnostic> warnings;

  private Handout(Path file, WorkedSheet worked, List<Diagnostic> warnings) {
    this.file = file;
    this.worked = worked;
    this.warnings = warnings;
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
    Diagnostics diagnostics = new Diagnostics(sheet.toString());
    WorkedSheet worked =
        WorkedSheet.solve(
            SheetReader.read(sheet, wronski, diagnostics), wronski, diagnostics, progress);
    return new Handout(sheet, worked, diagnostics.warnings());
  }

  /** The reader's notes on problems that can be read in two ways. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * Writes both documents into the folder, as AsciiDoc and as self-contained HTML, under the
   * sheet's name. Each file appears whole or not at all. The first call takes some seconds.
   *
   * @return the files written
   */
  public List<Path> write(Path folder) throws IOException {
    Map<String, AsciiDoc> pages = new LinkedHashMap<>();
    pages.put("questions", QuestionsPage.of(worked.sheet()));
    pages.put("solutions", SolutionsPage.of(worked));
    Map<String, String> files = new LinkedHashMap<>();
    pages.forEach(
        (kind, page) -> {
          files.put(name() + "-" + kind + ".adoc", page.source());
          files.put(
              name() + "-" + kind + ".html",
              Html.page(page.title() + ": " + kind, page.source(), page::textOf));
        });
    return OutputFolder.write(folder, files, Optional.of(file));
  }

  /** The sheet's file name without its extension, in characters that are safe everywhere. */
  private String name() {
    String name =
        String.valueOf(file.getFileName())
            .replaceFirst("\\.[^.]*$", "")
            .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-")
            .replaceAll("^[.-]+|-+$", "");
    return name.isEmpty() ? "sheet" : name;
  }
}
