package dev.wronski.course.page;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import org.apache.batik.ext.awt.g2d.DefaultGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** Records what JLaTeXMath draws, which is glyphs and rules, as SVG elements. One unit is an em. */
final class SvgCanvas extends DefaultGraphics2D {
  private final StringBuilder drawing = new StringBuilder();
  private final Glyphs glyphs;

  SvgCanvas(Glyphs glyphs) {
    super(true);
    this.gc = new GraphicContext();
    this.glyphs = glyphs;
  }

  String drawing() {
    return drawing.toString();
  }

  @Override
  public void drawString(String text, float x, float y) {
    AffineTransform place = getTransform();
    place.translate(x, y);
    place.scale(getFont().getSize2D(), getFont().getSize2D());
    drawing.append(
        String.format(
            "<use href=\"#%s\" transform=\"matrix(%s %s %s %s %s %s)\"/>",
            glyphs.id(getFont(), text),
            Glyphs.decimal(place.getScaleX()),
            Glyphs.decimal(place.getShearY()),
            Glyphs.decimal(place.getShearX()),
            Glyphs.decimal(place.getScaleY()),
            Glyphs.units(place.getTranslateX()),
            Glyphs.units(place.getTranslateY())));
  }

  @Override
  public void fill(Shape shape) {
    drawing.append("<path d=\"").append(Glyphs.path(shape, getTransform())).append("\"/>");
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
