package dev.wronski.course.page.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a long formula into pieces between which a line may break: at the loosest joints that make
 * them short enough. A piece that is still wider than the page is scaled down by the style sheet.
 */
public final class LineBreaks {
  /** In ems. About the width of a phone. */
  private static final double WIDEST_DISPLAYED = 20;

  private static final double WIDEST_INLINE = 12;
  private static final double WIDEST_TERM = 34;
  private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]++|\\\\.|.");
  private static final Pattern SIGN = Pattern.compile("(?<=[^=<>,_^ ] )[+-] ");

  /** A sign that is not in a short argument, such as that of H(t - 1). */
  private static final Pattern INNER_SIGN =
      Pattern.compile(SIGN.pattern() + "(?![\\w ]{0,6}(?:\\\\pi[\\w ]{0,2})?\\))");

  private static final List<Pattern> JOINTS =
      List.of(
          Pattern.compile("(?<=\\\\quad|\\\\qquad) "),
          Pattern.compile("(?<!\\\\not|\\\\not |[<>:])=|\\\\approx\\b"),
          SIGN);

  private LineBreaks() {}

  /** The pieces as they are set; none if the formula cannot be typeset. */
  public static List<TypesetFormula> set(String latex, boolean displayed) {
    return Typesetter.fault(latex, displayed).isPresent()
        ? List.of()
        : pieces(latex, displayed).stream().map(piece -> Typesetter.set(piece, displayed)).toList();
  }

  public static List<String> pieces(String latex, boolean displayed) {
    return pieces(latex, displayed, 0);
  }

  private static List<String> pieces(String latex, boolean displayed, int level) {
    if (Typesetter.width(latex, displayed) <= (displayed ? WIDEST_DISPLAYED : WIDEST_INLINE)) {
      return List.of(latex);
    } else if (level == JOINTS.size()) {
      return opened(latex, displayed);
    }
    return cut(latex, JOINTS.get(level), true).stream()
        .flatMap(piece -> pieces(piece, displayed, level + 1).stream())
        .toList();
  }

  /**
   * A term that is wider than the page, cut inside its brackets and numerators, outermost first.
   */
  private static List<String> opened(String latex, boolean displayed) {
    if (Typesetter.width(latex, displayed) <= WIDEST_TERM) {
      return List.of(latex);
    }
    String looser = withFixedBrackets(withoutWideNumerators(latex));
    List<String> pieces = cut(looser, INNER_SIGN, false);
    return looser.equals(latex) || Typesetter.fault(looser).isPresent()
        ? cut(latex, INNER_SIGN, false)
        : pieces.stream().flatMap(piece -> opened(piece, displayed).stream()).toList();
  }

  /** The formula with each outermost fraction a/b whose numerator is wide written as (1/b)(a). */
  private static String withoutWideNumerators(String latex) {
    Matcher token = TOKEN.matcher(latex);
    for (int at = 0; token.find(at); ) {
      at = token.group().equals("{") ? endOfGroup(latex, token.start()) : token.end();
      if (token.group().equals("\\frac") && latex.startsWith("{", at)) {
        int middle = endOfGroup(latex, at);
        String top = latex.substring(at + 1, middle - 1);
        if (latex.startsWith("{", middle) && Typesetter.width(top, true) > WIDEST_DISPLAYED) {
          int end = endOfGroup(latex, middle);
          return latex.substring(0, at)
              + ("{1}" + latex.substring(middle, end) + " \\left(" + top + "\\right)")
              + withoutWideNumerators(latex.substring(end));
        }
      }
    }
    return latex;
  }

  private static int endOfGroup(String latex, int start) {
    Matcher token = TOKEN.matcher(latex).region(start, latex.length());
    int depth = 0;
    while (token.find()) {
      depth += token.group().equals("{") ? 1 : token.group().equals("}") ? -1 : 0;
      if (depth == 0) {
        return token.end();
      }
    }
    return latex.length();
  }

  private static List<String> cut(String latex, Pattern joint, boolean keepBrackets) {
    List<String> pieces = new ArrayList<>();
    Matcher token = TOKEN.matcher(latex);
    Matcher joints = joint.matcher(latex).useTransparentBounds(true);
    int start = 0;
    int groups = 0;
    int brackets = 0;
    while (token.find()) {
      int at = token.start();
      if (at > start
          && groups == 0
          && (brackets <= 0 || !keepBrackets)
          && joints.region(at, latex.length()).lookingAt()) {
        pieces.add(latex.substring(start, at));
        start = at;
      }
      switch (token.group()) {
        case "{", "\\left", "\\begin" -> groups++;
        case "}", "\\right", "\\end" -> groups--;
        case "(", "[" -> brackets++;
        case ")", "]" -> brackets--;
        default -> {}
      }
    }
    pieces.add(latex.substring(start));
    // The empty symbol stands for what came before, so that a sign keeps its spacing.
    for (int i = 1; i < pieces.size(); i++) {
      pieces.set(
          i, (pieces.get(i).startsWith(" ") ? "" : "\\mathord{\\hspace{0pt}}") + pieces.get(i));
    }
    return pieces.stream().allMatch(piece -> Typesetter.fault(piece).isEmpty())
        ? pieces
        : List.of(latex);
  }

  /** The formula with its outermost brackets at a fixed size: those that grow cannot be parted. */
  private static String withFixedBrackets(String latex) {
    String size = latex.contains("\\frac") ? "\\bigg" : "\\big";
    StringBuilder fixed = new StringBuilder();
    Matcher token = TOKEN.matcher(latex);
    int depth = 0;
    while (token.find()) {
      String text = token.group();
      depth -= text.equals("}") || text.equals("\\right") ? 1 : 0;
      boolean outermost = depth == 0 && (text.equals("\\left") || text.equals("\\right"));
      fixed.append(outermost ? size + text.charAt(1) : text);
      depth += text.equals("{") || text.equals("\\left") ? 1 : 0;
    }
    return fixed.toString();
  }
}
