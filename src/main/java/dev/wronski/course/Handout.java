package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.course.page.AsciiDoc;
import dev.wronski.course.page.Html;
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
  private final Sheet sheet;
  private final List<Variant> variants;

  private Handout(Sheet sheet, List<Variant> variants) {
    this.sheet = sheet;
    this.variants = variants;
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
    Sheet read = SheetReader.read(sheet, Optional.empty(), wronski, diagnostics);
    List<Variant> variants =
        read.exercises().stream().map(exercise -> exercise.variantFor("")).toList();
    for (int i = 0; i < variants.size(); i++) {
      progress.accept("Solving " + (i + 1) + " of " + variants.size());
      diagnostics.catching(variants.get(i)::solution);
    }
    diagnostics.stopAtMistakes();
    return new Handout(read, variants);
  }

  /** The reader's notes on problems that can be read in two ways. */
  public List<Diagnostic> warnings() {
    return sheet.warnings();
  }

  /**
   * Writes both documents into the folder, as AsciiDoc and as self-contained HTML, under the
   * sheet's name. Each file appears whole or not at all. The first call takes some seconds.
   *
   * @return the files written
   */
  public List<Path> write(Path folder) throws IOException {
    Map<String, AsciiDoc> pages = new LinkedHashMap<>();
    pages.put("questions", QuestionsPage.of(sheet, variants));
    pages.put("solutions", SolutionsPage.of(sheet, variants));
    Map<String, String> files = new LinkedHashMap<>();
    pages.forEach(
        (kind, page) -> {
          files.put(sheet.name() + "-" + kind + ".adoc", page.source());
          files.put(
              sheet.name() + "-" + kind + ".html",
              Html.page(page.title() + ": " + kind, page.source(), page::textOf));
        });
    return OutputFolder.write(folder, files, Optional.of(sheet.files().get(0)));
  }
}
