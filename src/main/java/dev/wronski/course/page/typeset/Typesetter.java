package dev.wronski.course.page.typeset;

import dev.wronski.course.cache.Recent;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.ParseException;
import org.scilab.forge.jlatexmath.SymbolAtom;
import org.scilab.forge.jlatexmath.SymbolNotFoundException;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** Sets LaTeX with JLaTeXMath, which keeps its state in static fields and so needs the lock. */
public final class Typesetter {
  /** JLaTeXMath measures a few spaces in points, which are right at TeX's own size. */
  private static final int POINTS_PER_EM = 10;

  private static final Pattern PRIMED_INDEX = Pattern.compile("(_\\w|_\\{\\w*+\\})('++)(?! ?\\^)");
  private static final Pattern ROW_SPACE =
      Pattern.compile("(\\\\\\\\)\\[[\\d.]+ ?(?:pt|mm|em|ex)\\]");
  private static final Pattern CASES = Pattern.compile("\\\\begin\\{cases\\}.*?\\\\end\\{cases\\}");

  private static final int SETTINGS_KEPT = 4000;
  private static final int LONGEST_KEPT = 600;

  /** The handouts of a class share most of their formulas. */
  private static final Recent<String, TypesetFormula> RECENT = new Recent<>(SETTINGS_KEPT);

  private static final Map<String, TypesetFormula.Glyph> GLYPHS = new HashMap<>();

  private static volatile boolean started;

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
  public static Optional<String> fault(String latex) {
    return fault(latex, true);
  }

  /** Likewise, by setting it in the style in which it will be needed. */
  static Optional<String> fault(String latex, boolean displayed) {
    start();
    try {
      set(latex, displayed);
      return Optional.empty();
    } catch (ParseException malformed) {
      return Optional.of(String.valueOf(malformed.getMessage()).replaceAll("\\s+", " ").strip());
    } catch (RuntimeException | StackOverflowError malformed) {
      return Optional.of("A command lacks an argument, or stands where it cannot.");
    }
  }

  /** Whether this Java can load the fonts. */
  public static boolean isAvailable() {
    try {
      start();
      return true;
    } catch (UnsupportedOperationException noFonts) {
      return false;
    }
  }

  /** In ems. */
  public static double width(String latex, boolean displayed) {
    return set(latex, displayed).width();
  }

  /** Sets a formula that has no {@link #fault}. One that is kept does not wait for the lock. */
  static TypesetFormula set(String latex, boolean displayed) {
    Supplier<TypesetFormula> tracing = () -> traced(latex, displayed);
    return latex.length() <= LONGEST_KEPT
        ? RECENT.get((displayed ? "D" : "T") + latex, tracing)
        : tracing.get();
  }

  private static synchronized TypesetFormula traced(String latex, boolean displayed) {
    return Tracing.of(box(latex, displayed), GLYPHS);
  }

  static void start() {
    if (!started) {
      synchronized (Typesetter.class) {
        if (!started) {
          FontSupport.start();
          started = true;
        }
      }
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
    String adapted =
        PRIMED_INDEX
            .matcher(latex)
            .replaceAll(match -> "$1^{" + "\\\\prime".repeat(match.group(2).length()) + "}")
            .transform(Typesetter::withRoomInCases)
            .replace("\\begin{cases}", "\\left\\{\\begin{array}{ll}")
            .replace("\\end{cases}", "\\end{array}\\right.");
    return ROW_SPACE.matcher(adapted).replaceAll("$1");
  }

  /** Rows with fractions would touch, so each gets a strut. */
  private static String withRoomInCases(String latex) {
    return CASES
        .matcher(latex)
        .replaceAll(
            cases ->
                Matcher.quoteReplacement(
                    cases.group().contains("frac")
                        ? cases.group().replace("&", "\\vphantom{\\Bigg|} &")
                        : cases.group()));
  }
}
