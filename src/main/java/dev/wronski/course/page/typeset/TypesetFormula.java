package dev.wronski.course.page.typeset;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A formula as it was typeset: glyphs and rules about a baseline. Its measures are in ems. */
public record TypesetFormula(
    double width, double height, double depth, List<Placed> glyphs, List<Outline> rules) {

  /** A character of a font. Its name is made of letters, digits and underscores. */
  record Glyph(String name, Outline outline) {}

  /** A glyph with the six numbers of the matrix that puts it in its place. */
  record Placed(Glyph glyph, String matrix) {
    private static final String SHIFT = "1 0 0 1 ";

    /**
     * The same as the attributes of an SVG element. Most glyphs are only moved along the baseline.
     */
    String attributes() {
      return matrix.startsWith(SHIFT) && matrix.endsWith(" 0")
          ? "x=\"" + matrix.substring(SHIFT.length(), matrix.length() - 2) + "\""
          : "transform=\"matrix(" + matrix + ")\"";
    }
  }

  /** An inline SVG element that sits on the baseline and scales with the text around it. */
  public String svg(Glyphs page) {
    double across = Math.max(width, 0.01);
    StringBuilder svg = new StringBuilder("<svg viewBox=\"");
    svg.append(Outline.units(0, -height, across, Math.max(height + depth, 0.01)));
    svg.append("\" style=\"width:").append(Outline.decimal(across));
    svg.append("em;vertical-align:").append(Outline.decimal(-depth)).append("em\">");
    for (Placed placed : glyphs) {
      svg.append("<use href=\"#").append(page.id(placed.glyph()));
      svg.append("\" ").append(placed.attributes()).append("/>");
    }
    rules.forEach(rule -> svg.append("<path d=\"").append(rule.svg()).append("\"/>"));
    return svg.append("</svg>").toString();
  }

  /** The PDF operators of each glyph, by its name. */
  public Map<String, String> pdfForms() {
    Map<String, String> forms = new TreeMap<>();
    glyphs.forEach(placed -> forms.put(placed.glyph().name(), placed.glyph().outline().pdf()));
    return forms;
  }

  /** The same drawing as PDF operators, for a page that has each glyph as a form of its name. */
  public String pdf() {
    StringBuilder pdf = new StringBuilder();
    for (Placed placed : glyphs) {
      pdf.append("q ").append(placed.matrix()).append(" cm /");
      pdf.append(placed.glyph().name()).append(" Do Q\n");
    }
    rules.forEach(rule -> pdf.append(rule.pdf()));
    return pdf.toString();
  }
}
