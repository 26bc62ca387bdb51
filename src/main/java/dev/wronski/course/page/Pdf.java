package dev.wronski.course.page;

import dev.wronski.api.Internal;
import dev.wronski.course.page.typeset.LineBreaks;
import dev.wronski.course.page.typeset.SystemFonts;
import dev.wronski.course.page.typeset.TypesetFormula;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.asciidoctor.jruby.internal.JRubyRuntimeContext;
import org.jruby.Ruby;

/**
 * Turns AsciiDoc into PDF, with the converter in {@code converter.rb}. Everything is handed over in
 * memory, so nothing but fonts is read, and nothing is written.
 */
@Internal
public final class Pdf {
  private Pdf() {}

  /**
   * Who is told what a PDF cannot show.
   *
   * @param character is told each one that no font has, and that is shown as a box
   * @param image is told the description of each SVG of which something is not drawn
   */
  public record Omissions(Consumer<String> character, Consumer<String> image) {
    public static final Omissions UNTOLD = new Omissions(character -> {}, image -> {});
  }

  /** Loaded once, when the first PDF is needed. Threads may share it. */
  private static final class Converter {
    static final Function<Map<String, Object>, byte[]> PRINT = load();

    @SuppressWarnings("unchecked")
    private static Function<Map<String, Object>, byte[]> load() {
      Ruby ruby = JRubyRuntimeContext.get(Engine.ASCIIDOCTOR);
      for (String script :
          List.of("fonts.rb", "lines.rb", "figure.rb", "images.rb", "pages.rb", "converter.rb")) {
        ruby.executeScript(Engine.resource(script), script);
      }
      return ruby.evalScriptlet("Wronski::Converter.printer").toJava(Function.class);
    }
  }

  /**
   * One file of the documents. Each has its own header and page numbers; if there are several, each
   * starts on a fresh sheet when they are printed on both sides.
   */
  public static byte[] of(List<AsciiDoc> documents, Paper paper, Omissions omissions) {
    BiFunction<String, Boolean, List<Map<String, Object>>> shaped = Pdf::shaped;
    return Converter.PRINT.apply(
        Map.of(
            "title",
            documents.get(0).title(),
            "paper",
            paper.name(),
            "documents",
            documents.stream().map(Pdf::document).toList(),
            "shaped",
            shaped,
            "unprintable",
            omissions.character(),
            "undrawn",
            omissions.image()));
  }

  private static Map<String, Object> document(AsciiDoc document) {
    BiFunction<String, Boolean, List<Map<String, Object>>> pieces = Pdf::pieces;
    UnaryOperator<String> textOf = document::textOf;
    return Map.of(
        "source",
        document.source(),
        "title",
        document.title(),
        "student",
        document.student(),
        "figures",
        List.copyOf(document.figures().values()),
        "images",
        document.images(),
        "pieces",
        pieces,
        "text",
        textOf);
  }

  /** The parts between which a line may break; none if the formula cannot be typeset. */
  private static List<Map<String, Object>> pieces(String latex, boolean displayed) {
    return LineBreaks.set(latex, displayed).stream().map(Pdf::drawing).toList();
  }

  /** The word in a font of the system; nothing if no font has all of it. */
  private static List<Map<String, Object>> shaped(String word, boolean rightToLeft) {
    return SystemFonts.set(word, rightToLeft).map(Pdf::drawing).stream().toList();
  }

  private static Map<String, Object> drawing(TypesetFormula formula) {

    return Map.of(
        "width", formula.width(),
        "height", formula.height(),
        "depth", formula.depth(),
        "operators", formula.pdf(),
        "glyphs", formula.pdfForms());
  }
}
