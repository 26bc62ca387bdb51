package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.rule;

import java.util.List;

/** The commands of LaTeX, as the signs and words that the lexer knows. */
final class LatexSpellings {
  static final List<SpellingRule> RULES =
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
                  + Spellings.NAME
                  + "\\s*+(?:\\^\\{?\\d+\\}?)??)\\s*+\\}",
              " $1/$2 "));

  private LatexSpellings() {}
}
