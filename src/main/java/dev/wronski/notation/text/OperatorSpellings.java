package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.rule;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Rewrites the spellings of sums, integrals and shifted steps. A sum ends up as ∑_{n=0}^{∞}, an
 * integral as ∫_{0}^{x}, and either may also be a call with its four arguments in a row.
 */
public final class OperatorSpellings {
  private static final String BOUND = "([-+]?[\\w.∞π/\\\\]{1,12}+)";

  /** What stands between the braces or brackets of a subscript. */
  private static final String BELOW = "(?:[^{}()]|\\{[^{}]*+\\})";

  private static final List<SpellingRule> RULES =
      List.of(
          rule("⌊", "⌊", " floor("),
          rule("⌋", "⌋", ")"),
          rule("'", "(?<![\\w)'])'(?=integrate\\(|sum\\()", ""),
          rule("K[", "K\\[(\\d)\\]", "s$1"),
          rule("_z", "(?<![\\w}])_z(\\d)", "s$1"),
          rule("..", ", *+(\\\\?\\p{L}++\\d?) *+=([^,=]{1,40}?)\\.\\.(?!\\.)", ", $1, $2,"),
          rule("nt", "\\b(?:the )?(?i:int|integral)(?= ?[_^]| from | of )", "∫"),
          rule("um", "\\b(?:the )?[Ss]um(?= ?_| from | for \\p{L} ?=)", "∑"),
          rule("Σ", "Σ(?= ?(?:_?[({]? ?\\p{L} ?[=≥]|from |_[({][^(){}]*(?:odd|even)))", "∑"),
          rule(
              "∫",
              "∫ *+(?:from |[(\\[](?:from )?(?=\\S++ to ))"
                  + BOUND
                  + " to "
                  + BOUND
                  + "[)\\]]?(?: of\\b)?",
              "∫_{$1}^{$2} "),
          rule("∫", "∫\\[" + BOUND + ", ?" + BOUND + "\\]", "∫_{$1}^{$2} "),
          rule("∫", "∫ of ", "∫ "),
          rule(
              "∑",
              "^([^∑]*∑ *+_[({](\\p{L}) ?= ?\\d++)([)}][^∑]*?)(?:[,;]| for| ?\\() ?(?:for )?\\2"
                  + " (?:is )?(odd|even)\\)?(?=[\\s.]*+$)",
              "$1 $4$3"),
          rule(
              "∑",
              "∑ *+[(\\[]?(?:from |for )?(\\p{L}) ?= ?(\\d++)(?: to | ?→ ?| (?=∞))"
                  + BOUND
                  + "[)\\]]?(?: of\\b)?",
              "∑_{$1=$2}^{$3} "),
          rule("∑", "∑_?(\\p{L}) ?= ?(\\d++) ?\\^", "∑_{$1=$2}^"),
          rule("\\substack", "\\{\\\\substack ?(\\{" + BELOW + "*+\\})\\}", "$1"));

  /**
   * An index with its first values, its parity, and a value that it skips. Nothing else may stand
   * there.
   */
  private static final LazyPattern BELOW_A_SUM =
      new LazyPattern(
          "∑ *+_[({][\\s,;]*+(?:(?<lead>odd|even) ++)?(?<index>\\p{L})(?: *+[=≥]"
              + " *+(?<first>\\d{1,6}+)(?:, ?(?<second>\\d{1,6}+)(?:,"
              + " ?\\d++)*+,?[\\s+]*+(?:Q_\\{dots\\}|\\.{3}|\\\\l?dots)?)?)?(?:[\\s,;]*+(?:\\k<index>"
              + " *+)?(?:is )?(?<parity>odd|even))?(?:[\\s,;]*+\\k<index> *+≠"
              + " *+(?<skipped>\\d{1,6}+))?(?:[\\s,;]*+(?:\\k<index>"
              + " *+)?(?<late>odd|even))?\\s*+[)}]");

  /** The u_c(t) of many textbooks, and δ_c(t). */
  private static final LazyPattern SHIFTED =
      new LazyPattern(
          "(?<![A-Za-z&&[^tx]])(?<name>(?<letter>[uUHδ]|\\\\?delta)(?:_(?<index>\\{(?:[^{}]|\\{[^{}]*+\\}){1,24}\\}|\\([^()]{1,12}\\)|[\\w.π\\\\/]{1,8}+)|(?<digits>\\d{0,2}(?:π|pi)|\\d{1,2})))"
              + " ?\\((?<variable>[txsτ])\\)");

  private static final LazyPattern BARE_STEP =
      new LazyPattern(
          "(?<![A-Za-z])[uH](?:_(?:\\{[^{}]{1,12}\\}|(?:\\d++(?:\\.\\d++)?+)?+(?:\\\\?pi|π)|\\d++(?:\\.\\d++)?+)|[₀-₉]++)(?![\\wπ\\\\/.]*+\\(|"
              + " ?(?:[=']|\\\\left|\\(\\w\\)))");

  private OperatorSpellings() {}

  /** Where the problem has steps, an answer's u_2 is u_2(t). */
  public static Source withArguments(Source typed, String variable) {
    return typed.rewrite(BARE_STEP.get(), match -> "$0(" + variable + ")");
  }

  static Source unify(Source typed) {
    Source source = SpellingRule.apply(RULES, typed);
    if (source.text().contains("∑")) {
      source = source.rewrite(BELOW_A_SUM.get(), OperatorSpellings::indexed);
    }
    String text = source.text();
    return text.contains("(t)")
            || text.contains("(x)")
            || text.contains("(s)")
            || text.contains("(τ)")
        ? source.rewrite(SHIFTED.get(), match -> shifted(match, text))
        : source;
  }

  /**
   * Writes "n odd, n ≠ 3" as _{n=1;3}_{3}: the first two values, and then the one that is skipped.
   */
  private static String indexed(Matcher below) {
    Optional<String> parity =
        Stream.of("lead", "parity", "late").map(below::group).filter(Objects::nonNull).findFirst();
    String values =
        below.group("first") == null
            ? ""
            : "="
                + below.group("first")
                + (below.group("second") == null ? "" : ";" + below.group("second"));
    if (parity.isPresent() && below.group("second") == null) {
      int from = Integer.parseInt(Objects.requireNonNullElse(below.group("first"), "1"));
      int first = from % 2 == (parity.get().equals("odd") ? 1 : 0) ? from : from + 1;
      values = "=" + first + ";" + (first + 2);
    }
    return "∑_{"
        + below.group("index")
        + values
        + "}"
        + (below.group("skipped") == null ? "" : "_{" + below.group("skipped") + "}");
  }

  /** A name that the text defines or differentiates is no step, and neither is Hermite's H_n(x). */
  private static String shifted(Matcher match, String text) {
    String letter = match.group("letter");
    String variable = match.group("variable");
    boolean named =
        Pattern.compile(
                "(?:^|[,;:\\n]|[a-z] ) *+"
                    + Pattern.quote(match.group("name"))
                    + "(?:\\(.\\))? *+=|"
                    + Pattern.quote(match.group("name"))
                    + "'|"
                    + Pattern.quote(letter)
                    + "_\\{?[hp]\\b")
            .matcher(text)
            .find();
    if (named || (letter.matches("[UH]") && !variable.equals("t"))) {
      return "$0";
    }
    String shift = Objects.requireNonNullElse(match.group("index"), match.group("digits"));
    return Matcher.quoteReplacement(
        (letter.matches("[uUH]") ? " heaviside(" : " dirac(")
            + variable
            + (shift.matches("0|\\{0\\}") ? "" : " - (" + shift + ")")
            + ")");
  }
}
