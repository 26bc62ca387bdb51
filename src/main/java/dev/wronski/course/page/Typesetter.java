package dev.wronski.course.page;

import java.util.Optional;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.SymbolNotFoundException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets LaTeX with JLaTeXMath, which keeps its state in static fields and so needs the lock. */
final class Typesetter {
  /** JLaTeXMath measures a few spaces in points, which are right at TeX's own size. */
  private static final int POINTS_PER_EM = 10;

  private static final Pattern PRIMED_INDEX = Pattern.compile("(_\\w|_\\{\\w*+\\})('++)(?! ?\\^)");
  private static boolean started;

  private Typesetter() {}

  static synchronized boolean isSymbol(String command) {
    start();
    try {
      return SymbolAtom.get(command) != null;
    } catch (SymbolNotFoundException unknown) {
      return false;
    }
  }

  /** Why the formula cannot be set, if it cannot. */
  static synchronized Optional<String> fault(String latex) {
    start();
    try {
      box(latex, true);
      return Optional.empty();
    } catch (ParseException malformed) {
      return Optional.of(String.valueOf(malformed.getMessage()).replaceAll("\\s+", " ").strip());
    } catch (RuntimeException | StackOverflowError malformed) {
      return Optional.of("A command lacks an argument, or stands where it cannot.");
    }
  }

  /** In ems. */
  static synchronized double width(String latex, boolean displayed) {
    return box(latex, displayed).getWidth();
  }

  /** An inline SVG element that sits on the baseline and scales with the text around it. */
  static synchronized String svg(String latex, boolean displayed, Glyphs glyphs) {
    Box box = box(latex, displayed);
    SvgCanvas canvas = new SvgCanvas(glyphs);
    box.draw(canvas, 0, 0);
    double width = Math.max(box.getWidth(), 0.01);
    double height = Math.max(box.getHeight() + box.getDepth(), 0.01);
    return String.format(
        "<svg viewBox=\"0 %s %s %s\" style=\"width:%sem;vertical-align:%sem\">%s</svg>",
        Glyphs.units(-box.getHeight()),
        Glyphs.units(width),
        Glyphs.units(height),
        Glyphs.decimal(width),
        Glyphs.decimal(-box.getDepth()),
        canvas.drawing());
  }

  private static void start() {
    if (!started) {
      FontSupport.start();
      started = true;
    }
  }

  private static Box box(String latex, boolean displayed) {
    start();
    return new TeXFormula(adapted(latex))
        .createTeXIcon(
            displayed ? TeXConstants.STYLE_DISPLAY : TeXConstants.STYLE_TEXT, POINTS_PER_EM)
        .getBox();
  }

  /** JLaTeXMath sets a prime after an index, crowds the cases and prints a row's extra space. */
  private static String adapted(String latex) {
    return PRIMED_INDEX
        .matcher(latex)
        .replaceAll(match -> "$1^{" + "\\\\prime".repeat(match.group(2).length()) + "}")
        .replace("\\begin{cases}", "\\left\\{\\begin{array}{ll}")
        .replace("\\end{cases}", "\\end{array}\\right.")
        .replaceAll("(\\\\\\\\)\\[[\\d.]+ ?(?:pt|mm|em|ex)\\]", "$1");
  }
}
