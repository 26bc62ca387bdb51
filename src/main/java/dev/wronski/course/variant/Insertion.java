package dev.wronski.course.variant;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import java.util.regex.Pattern;

/**
 * Puts a value into the place of a blank within an author's formula, with the brackets and the sign
 * that its neighbours call for: x + -3 becomes x - 3, and -3^2 becomes (-3)^2.
 *
 * @param before the formula up to the blank
 * @param after the rest of it
 * @param latex whether the result is LaTeX, and not the text that stands in for it
 */
record Insertion(String before, String after, boolean latex) {
  private static final String FUNCTION = "\\\\(?:(?:sin|cos|tan)h?|cot|ln|log|exp)(?![a-z])";
  private static final Pattern OPERATOR_BEFORE =
      Pattern.compile("(?:/|\\\\cdot|\\\\times|" + FUNCTION + ")$");
  private static final Pattern FACTOR_BEFORE =
      Pattern.compile("(?:[\\d)']|\\{\\d++\\}|\\^\\{[^{}]*+\\}|(?<![\\\\a-zA-Z])[a-zA-Z]++)$");
  private static final Pattern TERM_BEFORE =
      Pattern.compile(
          "(?:[\\d)'}\\]|!]|(?<![\\\\a-zA-Z])[a-zA-Z]++|\\\\(?:pi|xi|lambda|omega|alpha|beta|theta))$");
  private static final Pattern FACTOR_AFTER =
      Pattern.compile("[a-zA-Z(/]|<<|\\\\(?:left|cdot|times|sqrt|frac|pi)|" + FUNCTION);

  /** What cannot be a unit, so that a factor 1 before it is left out. */
  private static final Pattern VARIABLE_AFTER =
      Pattern.compile("[xyt](?![a-z])|e\\^|\\(|\\\\(?:left|sqrt|pi)|" + FUNCTION);

  /** What stands before the blank, and then the value, which is printed so. */
  String with(Expr value, String printed) {
    String left = before.stripTrailing();
    String right = after.stripLeading();
    boolean negative = printed.startsWith("-");
    boolean sum = value instanceof Sum;
    boolean simple = value instanceof Symbol || printed.matches("[\\d.]++|\\\\pi|π");
    if (left.endsWith("^") || left.endsWith("_")) {
      return before + (latex || simple ? group(printed) : bracketed(printed));
    }
    boolean multiplied = FACTOR_BEFORE.matcher(left).find();
    if ((right.matches("[\\^!].*") && !simple)
        || ((sum || negative) && (multiplied || OPERATOR_BEFORE.matcher(left).find()))
        || (sum && (left.endsWith("-") || FACTOR_AFTER.matcher(right).lookingAt()))
        || (left.endsWith("/") && !simple)) {
      return before + bracketed(printed);
    } else if (multiplied && printed.matches("(?:\\d|\\\\frac).*")) {
      return left + (latex ? " \\cdot " : "*") + group(printed);
    }
    String size = negative ? printed.substring(1).stripLeading() : printed;
    boolean unit =
        size.equals("1")
            && !OPERATOR_BEFORE.matcher(left).find()
            && VARIABLE_AFTER.matcher(right).lookingAt();
    String shown = unit ? "" : group(size);
    if (!negative || !left.matches(".*[-+]")) {
      return before + (unit ? (negative ? "-" : "") : group(printed));
    }
    String start = left.substring(0, left.length() - 1);
    boolean binary = TERM_BEFORE.matcher(start.stripTrailing()).find();
    return start + (left.endsWith("+") ? "- " : binary ? "+ " : "") + shown;
  }

  private String group(String printed) {
    return latex ? "{" + printed + "}" : printed;
  }

  private String bracketed(String printed) {
    return latex ? "\\left(" + printed + "\\right)" : "(" + printed + ")";
  }
}
