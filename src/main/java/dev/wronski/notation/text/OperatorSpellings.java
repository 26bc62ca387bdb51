package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.rule;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the spellings of sums, integrals and shifted steps. A sum ends up as ∑_{n=0}^{∞}, an
 * integral as ∫_{0}^{x}, and either may also be a call with its four arguments in a row.
 */
final class OperatorSpellings {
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
              "∑ *+[(\\[]?(?:from |for )?(\\p{L}) ?= ?(\\d++)(?: to | ?→ ?| (?=∞))"
                  + BOUND
                  + "[)\\]]?(?: of\\b)?",
              "∑_{$1=$2}^{$3} "),
          rule("∑", "∑_?(\\p{L}) ?= ?(\\d++) ?\\^", "∑_{$1=$2}^"),
          rule("\\substack", "\\{\\\\substack ?(\\{" + BELOW + "*+\\})\\}", "$1"),
          rule(
              "odd",
              "∑ *+_[({](?="
                  + BELOW
                  + "*odd)\\W*+(?:odd ++)?(\\p{L})\\b(?! ?[=≥] ?[2-9])"
                  + BELOW
                  + "*+[)}]",
              "∑_{$1=1,3}"),
          rule(
              "odd",
              "∑ *+_[({](?=" + BELOW + "*odd) *+(\\p{L}) ?[=≥] ?3" + BELOW + "*+[)}]",
              "∑_{$1=3,5}"),
          rule(
              "even",
              "∑ *+_[({](?=" + BELOW + "*even) *+(\\p{L}) ?[=≥] ?[12]" + BELOW + "*+[)}]",
              "∑_{$1=2,4}"),
          rule(
              "even",
              "∑ *+_[({](?=" + BELOW + "*even) *+(\\p{L}) ?[=≥] ?0" + BELOW + "*+[)}]",
              "∑_{$1=0,2}"),
          rule("∑", "(∑ *+_[({] *+\\p{L} ?= ?\\d++), ?(\\d++)" + BELOW + "*+(?=[)}])", "$1;$2"),
          rule("∑", "(∑ *+_[({] *+\\p{L}) ?≥", "$1="));

  /** The u_c(t) of many textbooks, and δ_c(t). */
  private static final LazyPattern SHIFTED =
      new LazyPattern(
          "(?<![A-Za-z&&[^tx]])(?<name>(?<letter>[uUHδ]|\\\\?delta)(?:_(?<index>\\{(?:[^{}]|\\{[^{}]*+\\}){1,24}\\}|\\([^()]{1,12}\\)|[\\w.π\\\\/]{1,8}+)|(?<digits>\\d{1,2}π?)))"
              + " ?\\((?<variable>[txsτ])\\)");

  private OperatorSpellings() {}

  static Source unify(Source typed) {
    Source source = SpellingRule.apply(RULES, typed);
    String text = source.text();
    return text.contains("(t)")
            || text.contains("(x)")
            || text.contains("(s)")
            || text.contains("(τ)")
        ? source.rewrite(SHIFTED.get(), match -> shifted(match, text))
        : source;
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
