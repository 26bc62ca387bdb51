package dev.wronski.course.page;

import dev.wronski.api.Internal;
import dev.wronski.course.page.typeset.Glyphs;
import dev.wronski.course.page.typeset.LineBreaks;
import dev.wronski.course.page.typeset.TypesetFormula;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Prose as HTML for one page, or for one part of a page, without Asciidoctor and so without its
 * start-up time. The formulas show only where {@link #glyphs} is in the page too.
 */
@Internal
public final class Fragments {
  private final Glyphs glyphs;

  /** The prefix, a few letters and digits, keeps the ids of several parts of one page apart. */
  public Fragments(String prefix) {
    this.glyphs = new Glyphs(prefix);
  }

  /** Text that stays text, between tags and in an attribute in double quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Paragraphs and displayed formulas. */
  public String html(Prose prose) {

    return prose.blocks().stream()
        .map(
            block ->
                block instanceof Prose.Formula formula
                    ? "<div class=\"stemblock\">" + formula(formula, true) + "</div>"
                    : "<p>" + inline(Prose.of(block)) + "</p>")
        .collect(Collectors.joining());
  }

  /** Everything run into one line, with no element around it. */
  public String inline(Prose prose) {

    return prose.spans().stream()
        .map(
            span ->
                span instanceof Prose.Formula formula
                    ? formula(formula, false)
                    : Caret.marked(((Prose.Words) span).text()))
        .collect(Collectors.joining());
  }

  /** The outlines of all the glyphs used so far. */
  public String glyphs() {
    return glyphs.definitions();
  }

  /** A formula that cannot be typeset, as a student's may be, is given as its text. */
  String formula(Prose.Formula formula, boolean displayed) {
    List<TypesetFormula> pieces = LineBreaks.set(formula.latex(), displayed);
    if (pieces.isEmpty()) {
      return "<code>" + escape(formula.text()) + "</code>";
    }
    return "<span class=\"math\" role=\"img\" aria-label=\""
        + escape(formula.text())
        + "\">"
        + pieces.stream().map(piece -> piece.svg(glyphs)).collect(Collectors.joining("<wbr>"))
        + "</span>";
  }
}
