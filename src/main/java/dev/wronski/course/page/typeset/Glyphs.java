package dev.wronski.course.page.typeset;

import java.util.HashMap;
import java.util.Map;

/** The outlines of the glyphs on one page of HTML, each kept once. */
public final class Glyphs {
  private final Map<String, String> ids = new HashMap<>();
  private final StringBuilder outlines = new StringBuilder();
  private final String prefix;

  /** With ids that start so, for a page that holds several sets of glyphs. */
  public Glyphs(String prefix) {
    this.prefix = prefix;
  }

  /** The id of the element that holds this glyph. */
  String id(TypesetFormula.Glyph glyph) {
    return ids.computeIfAbsent(glyph.name(), name -> define(glyph));
  }

  /** The element that the page must hold for its formulas to show. */
  public String definitions() {
    return ids.isEmpty()
        ? ""
        : "<svg class=\"glyphs\" aria-hidden=\"true\"><defs>\n" + outlines + "</defs></svg>\n";
  }

  private String define(TypesetFormula.Glyph glyph) {
    String id = prefix + ids.size();
    outlines.append("<path id=\"" + id + "\" d=\"" + glyph.outline().svg() + "\"/>\n");
    return id;
  }
}
