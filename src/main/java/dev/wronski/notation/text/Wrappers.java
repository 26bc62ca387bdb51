package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.rule;

import java.util.List;

/** What Markdown, HTML, Word and everyday writing leave around and inside a formula. */
final class Wrappers {
  static final List<SpellingRule> RULES =
      List.of(
          rule("~~", "~~[^~]++~~", " "),
          rule("</", "(?is)<(s|del|strike)>.*?</\\1>", " "),
          rule("\\", "\\\\(?:[bx]?cancel|sout)\\{(?=[^{}]*=)(?:[^{}]|\\{[^{}]*+\\})*+\\}", " "),
          rule("\u0336", "(?:.\u0336)++", " "),
          rule("c.c", "\\bc\\.c\\.?", "conjugate"),
          rule("—", "(?<=[,;(] ?\\p{L}{1,3} ?\\p{L}{0,2}) — (?=\\p{L}{4})", " is "),
          rule("ark", "[(\\[] ?\\d++ marks? ?[)\\]]", " "),
          rule(
              "+",
              "(?<=[^\\s+*/=^-] )[(\\[] ?\\+ ?([A-DKa-dk]_?\\d?|const(?:ant)?) ?[)\\]]",
              "+ $1"),
          rule("(", " (?:—|--++) ?\\(\\d{1,2}\\)(?= *+(?:$|\\n))", ""),
          rule(":", " [:;]-?[)D](?= *+$)", ""),
          rule("(%o", "\\(%o\\d++\\)", " "),
          rule("\n- ", "(?<=^- (?s:.{0,400})\\n)- |^- ", " "),
          rule("€", "€", " "),
          rule("£", "£", " "),
          rule("i think", "\\bi think\\b", ", I think"),
          rule("\n", "(?<=\\b(?:so|is|take|choose|use|sign)) *+[-+−–] *+(?=\\n)", " "),
          rule("--", "(?m)^ *+-{4,}+ *+$(?=\\n.*=)", " "),
          rule("1n", "(?<![\\w.^])1n(?=[(|])", "ln"),
          rule("IR", "(?<=∈ ?)IR\\b", "R"),
          rule("!)", "\\( ?\\+ ?[A-Za-z] ?!++ ?\\)", " "),
          rule("Ans", "(?<= )[-–—]++ ?Ans\\.?(?= *+$)", " "),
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
          rule("(b)", "(?<=^\\s?\\(a\\) (?s:.{1,400})) (?=\\([b-d]\\) ++\\S{1,6} ?=)", "\n"),
          rule("/", "(?i)\\(n/a\\)", "(rejected)"),
          rule("•", "(?m)^ *+•", " "),
          rule("* ", "(?<=^\\* (?s:.{0,400})\\n) *+\\* |^ *+\\* ", " "),
          rule("\n", "([-+=−]) *+\\n *+\\1", "$1"),
          rule("l", "(?<=ln|log)( ?)([lI])([^lI|=]{1,12}?)\\2(?![a-z])", "$1|$3|"),
          rule("on-", "\\b([Nn]on)-(?=[a-z]{4})", "$1"));

  private Wrappers() {}
}
