package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.apply;
import static dev.wronski.notation.text.SpellingRule.rule;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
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

  /** What Markdown, HTML and Word leave around and inside a formula. */
  private static final List<SpellingRule> WRAPPERS =
      List.of(
          rule("~~", "~~[^~]++~~", " "),
          rule("</", "(?is)<(s|del|strike)>.*?</\\1>", " "),
          rule("\\", "\\\\(?:[bx]?cancel|sout)\\{(?=[^{}]*=)(?:[^{}]|\\{[^{}]*+\\})*+\\}", " "),
          rule("\u0336", "(?:.\u0336)++", " "),
          rule("c.c", "\\bc\\.c\\.?", "conjugate"),
          rule("—", "(?<=[,;(] ?\\p{L}{1,3} ?\\p{L}{0,2}) — (?=\\p{L}{4})", " is "),
          rule("ark", "[(\\[] ?\\d++ marks? ?[)\\]]", " "),
          rule("+", "(?<=[\\w)}] )\\( ?\\+ ?([A-DKa-dk]_?\\d?) ?\\)", "+ $1"),
          rule(":", " [:;]-?[)D](?= *+$)", ""),
          rule("(%o", "\\(%o\\d++\\)", " "),
          rule("\n- ", "(?<=^- (?s:.{0,400})\\n)- |^- ", " "),
          rule("lamda", "lamda", "lambda"),
          rule("<", "(?is)<sup>(.*?)</sup>", "^{$1}"),
          rule("<", "(?is)<sub>(.*?)</sub>", "_{$1}"),
          rule("<", "(?i)<(?:br ?/?|/p|/div|/li)>", "\n"),
          rule(
              "<",
              "(?i)</?(?:p|div|span|b|i|em|strong|u|code|pre|ul|ol|li|font)(?:"
                  + " [a-z-]++=\"[^\"<>]*+\")*+>",
              ""),
          rule("&", "&nbsp;", " "),
          rule("&", "&minus;", "-"),
          rule("&", "&(?:times|middot|sdot);", "*"),
          rule("&", "&lt;", "<"),
          rule("&", "&gt;", ">"),
          rule("&", "&(" + String.join("|", Greek.NAMES) + ");", " $1 "),
          rule("`", "```[a-z]*+(?=\\s)|`", " "),
          rule(
              "*",
              "(?<![^\\s:])(\\*\\*?)(?=[\\p{L}$\\\\])((?:[^*\\n"
                  + "]|(?<=[\\w)])\\*(?=[\\w(]))++)(?<=\\S)\\1(?![^\\s.,:])",
              "$2"),
          rule("\"", "(?s)^\\s*+\"([^\"]*+)\"(?=[\\s.]*+$)", "$1"),
          rule("“", "(?s)^\\s*+“([^“”]*+)”(?=[\\s.]*+$)", "$1"),
          rule("\r", "\\r\\n?", "\n"),
          rule("i.e", "\\bi\\.e\\.?(?=[ ,])", " so "),
          rule("e.g.", "\\be\\.g\\.,?", ", example "),
          rule("onst", "(?<=[,;(] ?\\w{1,3}) ?[-–—] ?(?=(?:arbitrary |any |a )?const)", " is "),
          rule(
              " is ",
              "(?<=(?:^|[\\s,(])[A-Ka-dk]_?\\d?) is (?:equal to )?(?=-?\\d[\\d./]*+ *+(?:$|[,;)\\n"
                  + "]|and ))",
              " = "),
          rule(" equals ", "(?<=[\\d)}]|\\b\\p{L}) equals ", " = "),
          rule(":-", "(?<=\\p{L}{3}) ?:-(?= )", " -"),
          rule("³√", "(?<![\\w)])³√", "∛"),
          rule(
              "\\overline", "(?<=\\d[.,]\\d{0,9})\\\\(?:overline|bar|dot)\\{(\\d{1,9})\\}", "($1)"),
          rule("↦", "(?<![\\w)])([xt]) *+↦", "f($1) ="),
          rule("up to", "\\bup to\\b", "upto"),
          rule("•", "(?m)^ *+•", " "),
          rule("* ", "(?<=^\\* (?s:.{0,400})\\n) *+\\* |^ *+\\* ", " "),
          rule("\n", "([-+=−]) *+\\n *+\\1", "$1"),
          rule("l", "(?<=ln|log)( ?)([lI])([^lI|=]{1,12}?)\\2(?![a-z])", "$1|$3|"),
          rule("on-", "\\b([Nn]on)-(?=[a-z]{4})", "$1"));

  private static final List<SpellingRule> LATEX =
      List.of(
          rule("$", "\\$", " "),
          rule("~", "~=|(?<=^[^=~+]{0,24})~(?=[^=~]*+$)", "≈"),
          rule("~", "~", " "),
          rule("<=", "<=(?!>)", "≤"),
          rule(">=", ">=", "≥"),
          rule("\\le", "\\\\le(?:q|qslant)?(?![A-Za-z])", "≤"),
          rule("\\ge", "\\\\ge(?:q|qslant)?(?![A-Za-z])", "≥"),
          rule("\\ne", "\\\\neq?(?![A-Za-z])", "≠"),
          rule("\\infty", "\\\\infty", "∞"),
          rule("!=", "(?<=\\p{L} ?)!=", "≠"),
          rule("\\in", "\\\\in(?![A-Za-z])", "∈"),
          rule("\\", "\\\\(?:approx|simeq|sim)(?![A-Za-z])", "≈"),
          rule("\\left\\{", "(?s)(\\\\left\\\\\\{(?:(?!\\\\right\\\\\\}).)*?)\\\\right\\.", "$1}"),
          rule("\\begin", "&(?=(?s:.*)\\\\end\\{(?:d?cases|array|matrix))", ", "),
          rule("\\begin", "(?<=\\\\begin\\{array\\})\\{[lcr| ]*+\\}", ""),
          rule("\\begin", "\\\\begin\\{d?cases\\*?\\}", "{"),
          rule("\\end", "\\\\end\\{d?cases\\*?\\}", "}"),
          rule("\\\\[", "(?<=\\\\\\\\)\\[[\\d.]++[a-z]{2}\\]", ""),
          rule("\\int", "\\\\int(?:op)?(?![A-Za-z])", "∫"),
          rule("\\sum", "\\\\sum(?![A-Za-z])", "∑"),
          rule("\\prod", "\\\\prod(?![A-Za-z])", "∏"),
          rule("\\l", "\\\\lfloor", "⌊"),
          rule("\\r", "\\\\rfloor", "⌋"),
          rule("\\lt", "\\\\lt(?![A-Za-z])", "<"),
          rule("\\gt", "\\\\gt(?![A-Za-z])", ">"),
          rule("mod", "\\\\b?mod(?![A-Za-z])", " mod "),
          rule("\\math", "\\\\math(?:cal|scr) ?\\{?([UH])\\}?", "$1"),
          rule("\\_", "\\\\_", "_"),
          rule(
              "box",
              "(?<=^|\\n|\\$|[.,;] )\\s*+\\\\[bf]?box(?:ed)?(?=\\s*+\\{[^{}=]{1,8}=(?s:.*)\\n.*=)",
              " answer "),
          rule("box", "\\\\[bf]?box(?:ed)?(?=\\s*+\\{)", ""),
          rule(
              "\\",
              "\\\\(?:tag|label)\\*?\\{[^{}]*+\\}|\\\\(?:checkmark|(?:black)?square|qed|nonumber|textstyle|(?:no)?limits)(?![A-Za-z])",
              " "),
          rule(
              "\\",
              "\\\\(?:[Ll]ong)?(?:[Ll]eft)?(?:Right|right(?<=[Ll]eftright))arrow|\\\\Longrightarrow|\\\\(?:implies|therefore|iff)\\b",
              "⇒"),
          rule("\\", "\\\\(?:(?:long)?rightarrow|to)(?![A-Za-z])", "→"),
          rule("\\", "\\\\forall", " for all "),
          rule("\\", "\\\\(?:emptyset|varnothing)", "∅"),
          rule("\\", "\\\\equiv", "="),
          rule("\\", "\\\\colon", ":"),
          rule("\\", "\\^\\{?\\\\circ\\}?|\\\\degree", "°"),
          rule(
              "brace",
              "\\\\(?:und|ov)erbrace *+\\{((?:[^{}]|\\{(?:[^{}]|\\{[^{}]*+\\})*+\\})*+)\\}"
                  + " *+[_^](?:\\{(?:[^{}]|\\{[^{}]*+\\})*+\\}|\\w)",
              " $1 "),
          rule("frac", "\\\\(?:nice|s)frac", "\\\\frac"),
          rule("rm ", "\\{\\\\(?:math)?rm\\s++([^{}]*+)\\}", "$1"),
          rule(
              "\\over",
              "\\{((?:[^{}]|\\{[^{}]*+\\}){1,400}?)\\\\over(?![a-z])((?:[^{}]|\\{[^{}]*+\\})*+)\\}",
              "\\\\frac{$1}{$2}"),
          rule(
              "\\",
              "(?<![_^]\\{?)\\\\(?:text|textrm|textbf|textit|mbox)\\s*+\\{([^{}]*+)\\}",
              " $1 "),
          rule("_\\", "_\\\\(?:text|mathrm)\\{(\\w++)\\}", "_{$1}"),
          rule("\\", "\\\\(tilde|bar|hat|overline|widetilde)\\s*+\\{([A-Za-z])\\}(?!_)", "$2_{$1}"),
          rule("\\frac", "\\\\frac\\s++([A-Za-z0-9])([A-Za-z0-9])", "\\\\frac{$1}{$2}"),
          rule("{,}", "\\{,\\}", ","),
          rule("\\", "\\\\(?:begin|end)\\{[a-z*]+\\}|\\\\displaystyle", " "),
          rule("\\", "\\\\\\\\", "\n"),
          rule(
              "\\", "\\\\(?:left|right)\\.|\\\\(?:left|right|[bB]igg?[lr]?)(?![A-Za-z])|\\\\!", ""),
          rule("\\", "\\\\[()\\[\\],;: ]|\\\\q?quad", " "),
          rule("&", "(?<!&)&(?!&)", " "),
          rule(
              "\\",
              "\\\\(?:mathrm|mathit|mathbf|mathbb|boldsymbol|mathsf|underline|operatorname|text|textrm|mbox)\\s*+\\{([^{}]*+)\\}",
              "$1"),
          rule("\\", "\\\\(?:cdot|times|ast)(?![a-z])", "*"),
          rule("\\", "\\\\div\\b", "/"),
          rule("\\", "\\\\pm", "±"),
          rule("\\", "\\\\mp", "∓"),
          rule("\\", "\\\\[lr]?vert|\\\\mid\\b", "|"),
          rule("\\", "\\\\prime", "'"),
          rule("\\", "\\\\([{}])", "$1"),
          rule("\\", "\\\\[dtc]frac", "\\\\frac"),
          rule(
              "\\",
              "\\\\frac\\s*+\\{\\s*+(d(?:[^{}]|\\{\\d+\\}){0,40})\\}\\s*+\\{\\s*+(d\\s*+"
                  + NAME
                  + "\\s*+(?:\\^\\{?\\d+\\}?)??)\\s*+\\}",
              " $1/$2 "));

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
          rule("Eq(", "(?s)^\\s*+Eq\\(([^,]*+),(.*)\\)\\s*+$", "$1=$2"));

  private Spellings() {}

  public static Source unify(String text) {
    return unify(Source.of(text));
  }

  public static Source unify(Source typed) {
    Source source = apply(WRAPPERS, typed);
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
    source = OperatorSpellings.unify(apply(SYSTEMS, apply(LATEX, source)));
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
