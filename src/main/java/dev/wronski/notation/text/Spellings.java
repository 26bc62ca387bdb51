package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.apply;
import static dev.wronski.notation.text.SpellingRule.rule;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites Unicode, LaTeX and computer-algebra spellings into the one that the lexer knows. */
public final class Spellings {
  /** A variable's name in a derivative. */
  static final String NAME = "(?:[A-Za-z]+|\\\\[A-Za-z]+|[Α-ω])(?:_?\\d+|_\\{\\w+\\}|_[A-Za-z])?";

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱˣʸᶻᵗᵃᵇᶜᵈᵉᶠᵍʰʲᵏˡᵐᵒᵖʳˢᵘᵛʷᶿᴬᴮᴰᴷᴿᵀ";
  private static final Pattern SUPERSCRIPT =
      Pattern.compile("[" + RAISED + "][" + RAISED + "ᐟ˙]*+");

  /** Nobody means a power by C^1, so beside it C^2 has an index too. */
  private static final Pattern FIRST_RAISED = Pattern.compile("[CcKk]\\^(?:1(?![\\d./])|\\{1\\})");

  private static final Pattern RAISED_INDEX =
      Pattern.compile("([CcKk])\\^(?:([1-4])(?![\\d./])|\\{([1-4])\\})");
  private static final Pattern SUBSCRIPT = Pattern.compile("[₀-₌ₐ-ₜᵢᵣᵤᵥⱼ]+");
  private static final Pattern MIXED_NUMBER = Pattern.compile("(?<![\\w.^])(\\d++)([¼-¾⅐-⅞])");
  private static final Pattern NOT_ASCII = Pattern.compile("[^ -~\\n]");

  /** The accents of words such as Lösung. A dot on a letter that stands alone is a derivative. */
  private static final Pattern ACCENTED =
      Pattern.compile(
          "[\\u0300\\u0301\\u0327]|(?<=\\p{L})[\\u0302\\u0303\\u0308](?=[a-z]{2})|(?<=\\p{L}{2})[\\u0303\\u0308](?=[a-z])");

  private static final Pattern MARKED = Pattern.compile("(?<=\\p{L})[\\u0302-\\u0305](?!_)");
  private static final Pattern DOTTED = Pattern.compile("([\\u0307\\u0308\\u20DB]|\")");
  private static final Pattern DOT_COMMAND =
      Pattern.compile(
          "\\\\(d{1,4})ot(?!s)\\s*+(?:\\{\\s*+(" + NAME + ")\\s*+\\}|(\\\\[A-Za-z]+|[A-Za-z]))");
  private static final Pattern RAISED_PRIMES = Pattern.compile("\\^\\{([' ]++)\\}|\\^(')");
  private static final Pattern DIFF =
      Pattern.compile(
          "(?:'?diff|Diff|Derivative|\\\\d|\\bD)[(\\[]\\s*+("
              + NAME
              + ")(?:[(\\[]\\s*+"
              + NAME
              + "\\s*+[)\\]])?\\s*+,\\s*+(?:[({\\[]\\s*+("
              + NAME
              + ")\\s*+[,$]\\s*+(\\d{1,3})\\s*+[)}\\]]|("
              + NAME
              + ")(?:\\s*+[,$]\\s*+(\\d{1,3})|((?:\\s*+,\\s*+\\4){0,60})))\\s*+[)\\]]");
  private static final Pattern MAPLE_D =
      Pattern.compile(
          "(?:\\(D@@(\\d\\d?)\\)|\\bD)\\(("
              + NAME
              + ")\\)(?=\\()|Derivative\\[(\\d\\d?)\\]\\[("
              + NAME
              + ")\\]");

  private static final List<SpellingRule> SYSTEMS =
      List.of(
          rule("{(", "(?<=[A-Za-z])\\{(\\([^(){}]*+\\))\\}", "$1"),
          rule("arc ", "\\barc\\s++(?=sin|cos|t[ag]|c[ot])", "arc"),
          rule("loge", "loge(?=\\s*+[(|])", "ln"),
          rule("Function[", "Function\\[\\{\\w++\\},(.*)\\]", "($1)"),
          rule("C(", "(?<![A-Za-z])C\\(([1-9])\\)", "C$1 "),
          rule("SPACE", "^\\s*+SPACE\\s*+=[^;]*+;", ""),
          rule("solveDE", "(?s)^\\s*+\\\\solveDE\\s*+\\((.*)\\)\\s*+;?\\s*+$", "$1"),
          rule("**", "\\*\\*", "^"),
          rule(".", "\\.([*/^])", "$1"),
          rule("=", "==(?!>)|:=", "="),
          rule(">", "<?=+>", "⇒"),
          rule(">", "-+>|:>", "→"),
          rule("+/", "\\+/-", "±"),
          rule("-/", "-/\\+", "∓"),
          rule("%", "%(pi|[ei])", " $1"),
          rule("C[", "C\\[(\\d+)\\]", "C$1 "),
          rule("__", "([A-Za-z])__(\\d)", "$1$2"),
          rule("_C", "(?<![A-Za-z0-9])_C", "C"),
          rule(
              "∈",
              "(?<![\\w)])\\( *+(\\p{L}[\\w{}]*+(?: *+, *+\\p{L}[\\w{}]*+)++) *+\\)(?= *+∈)",
              "$1"),
          rule(
              ",",
              "(?<![\\w)])\\( *+(\\p{L}[\\w{}]*+) *+, *+(\\p{L}[\\w{}]*+) *+\\) *+="
                  + " *+\\(([^,]++),([^,\\n"
                  + "]+)\\)",
              "$1 = $3, $2 = $4"),
          rule(
              ",",
              "(?<=^|[,;\\n"
                  + "] ?|where |with )(\\p{L}(?:_?\\d)?)(?:, ?| and )(\\p{L}(?:_?\\d)?) *+(?:=|are)"
                  + " *+(-?[\\d./]++)(?:, ?| and )(-?[\\d./]++)(?: respectively)?(?=[\\s.]*+$)",
              "$1 = $3, $2 = $4"),
          rule("∞", "(?<=\\p{L})_(?:∞|\\{∞\\})", "_{inf}"),
          rule(
              "2",
              "(?<![A-Za-z])([tT])(?:_(?:\\{1/2\\}|\\(1/2\\)|1/2|\\{1\\}/_\\{2\\})|_?\\{?\\\\frac\\{1\\}\\{2\\}\\}?)(?="
                  + " *+[=≈])",
              "$1_half"),
          rule("Eq(", "(?s)^\\s*+Eq\\(([^,]*+),(.*)\\)\\s*+$", "$1=$2"));

  private Spellings() {}

  public static Source unify(String text) {
    return unify(Source.of(text));
  }

  public static Source unify(Source typed) {
    return unify(typed, source -> source);
  }

  /** Likewise, with a way to mark the vectors before their brackets are taken for anything else. */
  public static Source unify(Source typed, UnaryOperator<Source> vectors) {
    Source source = VectorSpellings.withoutLatex(apply(Wrappers.RULES, typed));
    String text = source.text();
    if (NOT_ASCII.matcher(text).find() || text.contains("\"")) {
      source =
          source
              .rewrite(
                  SUPERSCRIPT,
                  match ->
                      "^{"
                          + plain(match.group())
                              .replace('ᐟ', '/')
                              .replace('−', '-')
                              .replace(" \u0307", ".")
                          + "}")
              .rewrite(SUBSCRIPT, match -> "_{" + plain(match.group()) + "}")
              .replace(MIXED_NUMBER, "($1 + $2)")
              .rewrite(NOT_ASCII, match -> Matcher.quoteReplacement(character(match.group())))
              .replace(ACCENTED, "")
              .replace(MARKED, "_{tilde}")
              .rewrite(
                  DOTTED,
                  match ->
                      "'"
                          .repeat(
                              1
                                  + "\u0307\u0308\u20DB"
                                      .indexOf(match.group().replace('"', '\u0308'))));
    }
    if (text.indexOf('d') >= 0 || text.indexOf('D') >= 0) {
      source =
          source
              .rewrite(DIFF, Spellings::leibniz)
              .rewrite(MAPLE_D, Spellings::primed)
              .rewrite(
                  DOT_COMMAND,
                  match ->
                      Matcher.quoteReplacement(" " + either(match, 2, 3))
                          + "'".repeat(match.group(1).length()));
    }
    source =
        OperatorSpellings.unify(apply(SYSTEMS, vectors.apply(apply(LatexSpellings.RULES, source))));
    if (FIRST_RAISED.matcher(source.text()).find()) {
      source = source.rewrite(RAISED_INDEX, match -> "$1_{" + either(match, 2, 3) + "}");
    }
    return source.text().contains("'")
        ? source.rewrite(RAISED_PRIMES, match -> either(match, 1, 2).replace(" ", ""))
        : source;
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD);
  }

  private static String character(String typed) {
    int code = typed.codePointAt(0);
    if (Character.getType(code) == Character.FORMAT) {
      return "";
    } else if (Character.isWhitespace(code) || Character.isSpaceChar(code)) {
      return " ";
    } else if (Character.getType(code) == Character.DASH_PUNCTUATION) {
      return "-";
    } else if (plain(typed).contains("⁄") && plain(typed).length() > 1) {
      return "\\frac{" + plain(typed).replace("⁄", "}{") + "}";
    }
    return switch (typed) {
      case "−" -> "-";
      case "·", "⋅", "×", "∗", "∙", "•" -> "*";
      case "÷", "∕", "⁄" -> "/";
      case "′", "’", "‘", "ʹ", "´", "ʼ" -> "'";
      case "″", "”", "“" -> "''";
      case "‴" -> "'''";
      case "⁗" -> "''''";
      case "∣", "│" -> "|";
      case "ˆ" -> "^";
      case "≡" -> "=";
      case "⟶", "↦", "➔" -> "→";
      case "⟹", "∴", "⇔", "⟺" -> "⇒";
      case "∀" -> " for all ";
      case "✓", "✔", "∎", "□", "■", "▒", "█" -> " ";
      case "〖", "├" -> "(";
      case "〗", "┤" -> ")";
      case "⩽" -> "≤";
      case "⩾" -> "≥";
      case "ℓ", "ħ" -> typed;
      case "ℏ" -> "ħ";
      case "º" -> "°";
      case "℮" -> "e";
      case "。" -> ".";
      case "、" -> ",";
      case "≠" -> typed;
      case "≃", "∼", "≅" -> "≈";
      // Cyrillic letters that look the same as Latin ones.
      case "А", "В", "С", "К", "М", "Т", "а", "с", "е", "о", "р", "х", "у" ->
          String.valueOf("ABCKMTaceopxy".charAt("АВСКМТасеорху".indexOf(typed)));
      default -> plain(typed);
    };
  }

  private static String leibniz(Matcher match) {
    String order = either(match, 3, 5);
    if (order.isEmpty()) {
      order = String.valueOf(1 + match.group(6).chars().filter(c -> c == ',').count());
    }
    return Matcher.quoteReplacement(
        "(d^" + order + " " + match.group(1) + "/d" + either(match, 2, 4) + "^" + order + ")");
  }

  private static String primed(Matcher match) {
    String order = either(match, 1, 3);
    return Matcher.quoteReplacement(either(match, 2, 4))
        + "'".repeat(order.isEmpty() ? 1 : Integer.parseInt(order));
  }

  private static String either(Matcher match, int first, int second) {
    return Objects.requireNonNullElse(
        match.group(first), Objects.requireNonNullElse(match.group(second), ""));
  }
}
