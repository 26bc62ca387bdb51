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

  /** The blocks, each as an element. */
  public String html(Prose prose) {
    return prose.blocks().stream().map(this::block).collect(Collectors.joining());
  }

  private String block(Prose.Block block) {
    if (block instanceof Prose.Formula formula) {
      return "<div class=\"stemblock\">" + formula(formula, true) + "</div>";
    } else if (block instanceof Prose.Illustration image) {
      return "<div class=\"illustration\">" + image(image) + "</div>";
    } else if (block instanceof Prose.Listing list) {
      String items =
          list.items().stream()
              .map(item -> "<li>" + html(item) + "</li>")
              .collect(Collectors.joining());
      return list.first().isPresent()
          ? "<ol start=\"" + list.first().getAsInt() + "\">" + items + "</ol>"
          : "<ul>" + items + "</ul>";
    }
    return "<p>" + inline(((Prose.Paragraph) block).spans()) + "</p>";
  }

  /** The element holds the file. A browser runs and loads nothing that an SVG in it asks for. */
  static String image(Prose.Illustration image) {
    return "<img src=\"%s\" alt=\"%s\" width=\"%s\">"
        .formatted(image.file().address(), escape(image.description()), image.width());
  }

  /** Everything run into one line, with no element around it. */
  public String inline(Prose prose) {
    return inline(prose.spans());
  }

  private String inline(List<Prose.Span> spans) {
    return spans.stream().map(this::span).collect(Collectors.joining());
  }

  private String span(Prose.Span span) {
    if (span instanceof Prose.Emphasis emphasis) {
      return "<%s>%s</%1$s>"
          .formatted(emphasis.strong() ? "strong" : "em", inline(emphasis.spans()));
    }
    return span instanceof Prose.Formula formula
        ? formula(formula, false)
        : Caret.marked(((Prose.Words) span).text());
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
