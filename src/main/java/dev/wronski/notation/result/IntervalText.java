package dev.wronski.notation.result;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Rewrites the spellings of an interval as inequalities: (3, ∞) becomes 3 &lt; x &lt; ∞. */
final class IntervalText {
  private static final Pattern INFINITY =
      Pattern.compile("(?i)(?<![a-z])(?:\\\\?inf(?:ty|inity)?|oo)(?![a-z])");
  private static final String END =
      "((?:[^,;()\\[\\]=<>≤≥\\n]|\\((?:[^(),;]|\\([^(),;]*+\\))*+\\))";
  private static final Pattern BRACKETS =
      Pattern.compile(
          "(?<![\\w)'])([(\\[\\]])"
              + END
              + "+?)(?:;|, |(?<!\\d),|,(?![^()\\[\\]]*(?:;|, ))|\\.\\.)"
              + END
              + "++)([)\\]\\[])");
  private static final String REALS =
      "(?:\\\\mathbb ?\\{?R\\}?|\\\\?R|IR|(?i:(?:the )?(?:(?:whole|entire) )?(?:real"
          + " (?:numbers|line|axis|values)|reals)))(?![\\p{L}\\d])";
  private static final String VALUE = "([-+]? ?[^\\s,;]+?)(?=\\.?(?:[\\s,;]|$))";

  private IntervalText() {}

  /** The text in the one spelling that the reader of statements knows. */
  static Source of(String text, Symbol variable) {
    String x = variable.name();
    String letter = "(?:" + Pattern.quote(Notation.TEXT.print(variable)) + "|" + x + "|[xt])";
    Map<String, String> rules = new LinkedHashMap<>();
    rules.put("!=|=/=|<>", "≠");
    rules.put("(?<=\\d),(?=\\d++ ?;)|(?<=; ?-?\\d{1,9}),(?=\\d)", ".");
    rules.put("^\\s*+(?=\\S++ to \\S++\\s*+$)", "from ");
    rules.put("<=", "≤");
    rules.put(">=", "≥");
    rules.put("(?i)\\bpositive (?=∞)", "");
    rules.put("(?i)\\b(?:negative|minus) (?=∞|\\d)", "-");
    rules.put("(?<=[)\\]\\[]) ?(?:[Uu∪]|\\\\cup|union|and|,) ?(?=[(\\[\\]])", " or ");
    rules.put("\\{ ?LETTER(?: ?(?:∈|in) ?REALS)? ?[|:] ?([^{}]*)\\}", "$1");
    rules.put(
        "\\b(?:LETTER ?(?:∈|in\\b|is in\\b|belongs to\\b|ε)|[IJD](?:_?\\{?max\\}?)? ?=)"
            + " ?(?=[(\\[\\]]|REALS)",
        "");
    rules.put("REALS ?(?:\\\\setminus|[-\\\\∖])? *+\\{([^{},]*)\\}", "X ≠ $1");
    rules.put("(?i)\\b(?:except|but)(?: at| for)?(?: LETTER ?=)? ?(?=[-\\d])", ", X ≠ ");
    rules.put(
        "(?<![\\p{L}])R(?:\\^|_)?\\{?\\+\\}?|(?i:\\b(?:all )?positive (?:LETTER\\b|reals|(?:real"
            + " )?numbers))",
        "X > 0");
    rules.put("(?i)\\b(?:is )?(?:greater|larger|more|bigger) than\\b", ">");
    rules.put("(?i)\\b(?:is )?(?:less|smaller) than\\b", "<");
    rules.put(
        "(?i)(?:\\bLETTER (?:is )?)?\\b(?:between|from) (?:LETTER ?= ?)?(\\S+) (?:and|to) (?:LETTER"
            + " ?= ?)?"
            + VALUE,
        "$1 < X < $2");
    rules.put("(?i)\\b(?:all|every|any) (?:real )?(?:values of )?(?=LETTER ?[<>≤≥≠])", "");
    rules.put(
        "(?i:\\b(?:all|every|any) (?:real )?(?:values of"
            + " )?(?:LETTER|numbers)\\b|\\beverywhere\\b)|(?<![\\p{L}])(?:(?i:all) (?:of )?)?REALS",
        " -∞ < X < ∞ ");
    Source source = Spellings.unify(text).replace(INFINITY, "∞");
    for (Map.Entry<String, String> rule : rules.entrySet()) {
      source =
          source.replace(
              Pattern.compile(rule.getKey().replace("LETTER", letter).replace("REALS", REALS)),
              rule.getValue().replace("X", x));
    }
    return source.rewrite(
        BRACKETS,
        match ->
            " $2 "
                + (match.group(1).equals("[") ? "≤ " : "< ")
                + x
                + (match.group(4).equals("]") ? " ≤" : " <")
                + " $3 ");
  }
}
