package dev.wronski.course.page;

import java.util.HashMap;
import java.util.Map;

/** The outlines of the glyphs on one page of HTML, each kept once. */
final class Glyphs {
  private final Map<String, String> ids = new HashMap<>();
  private final StringBuilder outlines = new StringBuilder();
  private final String prefix;

  Glyphs() {
    this("g");
  }

  /** With ids that start so, for a page that holds several sets of glyphs. */
  Glyphs(String prefix) {
    this.prefix = prefix;
  }

  /** The id of the element that holds this glyph. */
  String id(Setting.Glyph glyph) {
    return ids.computeIfAbsent(glyph.name(), name -> define(glyph));
  }

  /** The element that the page must hold for its formulas to show. */
  String definitions() {
    return ids.isEmpty()
        ? ""
        : "<svg class=\"glyphs\" aria-hidden=\"true\"><defs>\n" + outlines + "</defs></svg>\n";
  }

  private String define(Setting.Glyph glyph) {
    String id = prefix + ids.size();
    outlines.append("<path id=\"" + id + "\" d=\"" + glyph.outline().svg() + "\"/>\n");
    return id;
  }
}
