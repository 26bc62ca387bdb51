package dev.wronski.course.page.typeset;

import dev.wronski.course.cache.Recent;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Sets words that the fonts of a PDF lack, such as a Korean or an Arabic name, in a font of the
 * system. Java joins the letters and puts them in their order, and the result is an outline.
 */
public final class SystemFonts {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
  private static final int WORDS_KEPT = 4000;
  private static final Recent<String, Optional<TypesetFormula>> RECENT = new Recent<>(WORDS_KEPT);

  private SystemFonts() {}

  /** Listed when a word first needs one. The order is by name, with the plain faces first. */
  private static final class Installed {
    static final Pattern SPECIAL =
        Pattern.compile("(?i)bold|italic|oblique|light|thin|black|condensed|mono|math");
    static final List<Font> FONTS = list();

    private static List<Font> list() {
      Typesetter.start();
      return Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts())
          .filter(
              font ->
                  !font.getFamily(Locale.ROOT)
                      .matches("Dialog(Input)?|Monospaced|(Sans)?Serif|jlm.*"))
          .sorted(
              Comparator.comparing((Font font) -> SPECIAL.matcher(font.getName()).find())
                  .thenComparing(Font::getName))
          .toList();
    }
  }

  /** The word in the first font that has outlines for all of it, if there is one. */
  public static Optional<TypesetFormula> set(String word, boolean rightToLeft) {
    return RECENT.get(
        (rightToLeft ? "R" : "L") + word,
        () ->
            Installed.FONTS.stream()
                .filter(font -> font.canDisplayUpTo(word) < 0)
                .flatMap(font -> set(word, rightToLeft, font).stream())
                .findFirst());
  }

  /** A font of coloured bitmaps has no outlines. */
  private static Optional<TypesetFormula> set(String word, boolean rightToLeft, Font font) {
    TextLayout layout =
        new TextLayout(
            word,
            Map.of(
                TextAttribute.FONT,
                font.deriveFont((float) Outline.UNITS_PER_EM),
                TextAttribute.RUN_DIRECTION,
                rightToLeft ? TextAttribute.RUN_DIRECTION_RTL : TextAttribute.RUN_DIRECTION_LTR),
            UNHINTED);
    Shape shape = layout.getOutline(null);
    Rectangle2D ink = shape.getBounds2D();
    double toEms = 1.0 / Outline.UNITS_PER_EM;
    return ink.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TypesetFormula(
                toEms * layout.getAdvance(),
                toEms * -ink.getMinY(),
                toEms * ink.getMaxY(),
                List.of(),
                List.of(Outline.of(shape, AffineTransform.getScaleInstance(toEms, toEms)))));
  }
}
