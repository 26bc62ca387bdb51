package dev.wronski.course;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts a long formula into pieces between which a line may break: at the loosest joints that make
 * them short enough. A piece that is still wider than the page is scaled down by the style sheet.
 */
final class LineBreaks {
  /** In ems. About the width of a phone. */
  private static final double WIDEST_DISPLAYED = 20;

  private static final double WIDEST_INLINE = 12;
  private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]++|\\\\.|.");
  private static final List<Pattern> JOINTS =
      List.of(
          Pattern.compile("(?<=\\\\quad|\\\\qquad) "),
          Pattern.compile("=|\\\\approx\\b"),
          Pattern.compile("(?<=[^=<>,_^ ] )[+-] "));

  private LineBreaks() {}

  static List<String> pieces(String latex, boolean displayed) {
    return pieces(latex, displayed, 0);
  }

  private static List<String> pieces(String latex, boolean displayed, int level) {
    if (Typesetter.width(latex, displayed) <= (displayed ? WIDEST_DISPLAYED : WIDEST_INLINE)) {
      return List.of(latex);
    } else if (level == JOINTS.size()) {
      // Brackets that grow cannot be parted; those of a fixed size can.
      return Typesetter.width(latex, displayed) > 1.6 * WIDEST_DISPLAYED
          ? cut(withFixedBrackets(latex), JOINTS.get(level - 1), false)
          : List.of(latex);
    }
    return cut(latex, JOINTS.get(level), true).stream()
        .flatMap(piece -> pieces(piece, displayed, level + 1).stream())
        .toList();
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
    // The empty group stands for what came before, so that a sign keeps its spacing.
    for (int i = 1; i < pieces.size(); i++) {
      pieces.set(i, (pieces.get(i).startsWith(" ") ? "" : "{}") + pieces.get(i));
    }
    return pieces.stream().allMatch(piece -> Typesetter.fault(piece).isEmpty())
        ? pieces
        : List.of(latex);
  }

  /** The formula with its outermost \left( and \right) at a fixed size. */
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
