package dev.wronski.course.page.typeset;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.scilab.forge.jlatexmath.Box;

/** Records what JLaTeXMath draws, which is glyphs and rules. One unit is an em. */
final class Tracing extends DefaultGraphics2D {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private final List<TypesetFormula.Placed> glyphs = new ArrayList<>();
  private final List<Outline> rules = new ArrayList<>();
  private final Map<String, TypesetFormula.Glyph> known;

  private Tracing(Map<String, TypesetFormula.Glyph> known) {
    super(true);
    this.gc = new GraphicContext();
    this.known = known;
  }

  /** Traces a box, adding the glyphs that are not known yet. */
  static TypesetFormula of(Box box, Map<String, TypesetFormula.Glyph> known) {
    Tracing tracing = new Tracing(known);
    box.draw(tracing, 0, 0);
    return new TypesetFormula(
        box.getWidth(),
        box.getHeight(),
        box.getDepth(),
        List.copyOf(tracing.glyphs),
        List.copyOf(tracing.rules));
  }

  @Override
  public void drawString(String text, float x, float y) {
    Font font = getFont();
    AffineTransform place = getTransform();
    place.translate(x, y);
    place.scale(font.getSize2D(), font.getSize2D());
    String matrix =
        String.join(
            " ",
            Outline.decimal(place.getScaleX()),
            Outline.decimal(place.getShearY()),
            Outline.decimal(place.getShearX()),
            Outline.decimal(place.getScaleY()),
            Outline.units(place.getTranslateX(), place.getTranslateY()));
    String key = font.getFontName() + " " + text;
    // Text in a font of the system comes in whole words, of which there is no end.
    TypesetFormula.Glyph glyph =
        text.length() == 1
            ? known.computeIfAbsent(key, absent -> glyph(font, text))
            : glyph(font, text);
    glyphs.add(new TypesetFormula.Placed(glyph, matrix));
  }

  private static TypesetFormula.Glyph glyph(Font font, String text) {
    Shape shape =
        font.deriveFont((float) Outline.UNITS_PER_EM)
            .createGlyphVector(UNHINTED, text)
            .getOutline();
    double toEms = 1.0 / Outline.UNITS_PER_EM;
    return new TypesetFormula.Glyph(
        font.getFontName().replaceAll("\\W", "")
            + text.chars().mapToObj(code -> "_" + code).collect(Collectors.joining()),
        Outline.of(shape, AffineTransform.getScaleInstance(toEms, toEms)));
  }

  @Override
  public void fill(Shape shape) {
    rules.add(Outline.of(shape, getTransform()));
  }

  @Override
  public void draw(Shape shape) {
    fill(getStroke().createStrokedShape(shape));
  }

  @Override
  public void dispose() {
    // Nothing is held; the inherited method would print to standard error.
  }
}
