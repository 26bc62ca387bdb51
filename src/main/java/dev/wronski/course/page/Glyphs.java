package dev.wronski.course.page;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/** The outlines of the glyphs on one page, each kept once, in thousandths of an em. */
final class Glyphs {
  private static final int UNITS_PER_EM = 1000;
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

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
  String id(Font font, String glyph) {
    return ids.computeIfAbsent(font.getFontName() + " " + glyph, key -> define(font, glyph));
  }

  /** The element that the page must hold for its formulas to show. */
  String definitions() {
    return ids.isEmpty()
        ? ""
        : "<svg class=\"glyphs\" aria-hidden=\"true\"><defs>\n" + outlines + "</defs></svg>\n";
  }

  private String define(Font font, String glyph) {
    String id = prefix + ids.size();
    Shape outline =
        font.deriveFont((float) UNITS_PER_EM).createGlyphVector(UNHINTED, glyph).getOutline();
    AffineTransform toEms =
        AffineTransform.getScaleInstance(1.0 / UNITS_PER_EM, 1.0 / UNITS_PER_EM);
    outlines.append("<path id=\"" + id + "\" d=\"" + path(outline, toEms) + "\"/>\n");
    return id;
  }

  /** SVG path data for a shape that the transform takes to ems. */
  static String path(Shape shape, AffineTransform toEms) {
    StringBuilder data = new StringBuilder();
    double[] point = new double[6];
    for (PathIterator part = shape.getPathIterator(toEms); !part.isDone(); part.next()) {
      int kind = part.currentSegment(point);
      data.append("MLQCZ".charAt(kind));
      int coordinates = kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind);
      for (int i = 0; i < coordinates; i++) {
        data.append(i > 0 ? " " : "").append(units(point[i]));
      }
    }
    return data.toString();
  }

  static long units(double ems) {
    return Math.round(ems * UNITS_PER_EM);
  }

  static String decimal(double number) {
    return BigDecimal.valueOf(Math.round(number * 1000), 3).stripTrailingZeros().toPlainString();
  }
}
