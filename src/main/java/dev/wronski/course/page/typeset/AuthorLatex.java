package dev.wronski.course.page.typeset;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The LaTeX that an author may use: symbols, and a fixed list of commands that lay them out. None
 * of them reads a file, makes a link or defines a macro.
 */
public final class AuthorLatex {
  private static final int LONGEST = 1000;
  private static final int DEEPEST = 10;
  private static final Pattern TOKEN =
      Pattern.compile("\\\\(begin|end) ?\\{([^{}]*+)\\}|\\\\([a-zA-Z]++|.?)|.");
  private static final Set<String> ENVIRONMENTS =
      Set.of("cases", "aligned", "matrix", "pmatrix", "bmatrix", "vmatrix");
  private static final Set<String> COMMANDS =
      Set.of(
          """
          frac dfrac tfrac binom sqrt left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr
          text mathrm mathbf mathit mathbb mathcal mathsf boldsymbol operatorname Re Im
          overline underline overbrace underbrace overset underset widehat widetilde
          displaystyle textstyle limits quad qquad dots ldots cdots vdots ddots
          not ne neq notin to mapsto iff implies int iint oint
          sin cos tan cot sec csc sinh cosh tanh coth arcsin arccos arctan exp ln log
          lim max min sup inf det deg dim ker arg , ; : ! { } | % & # _ \\
          """
              .split("\\s"));

  private AuthorLatex() {}

  /** The formula on one line, with the primes and dashes of a word processor put back. */
  public static String tidy(String latex) {
    return latex
        .replaceAll("[‘’′]", "'")
        .replaceAll("[”″]", "''")
        .replaceAll("[−–]", "-")
        .replaceAll("\\s+", " ")
        .strip();
  }

  /** Why this formula cannot be used, if it cannot. */
  public static Optional<String> fault(String latex) {
    if (latex.isEmpty()) {
      return Optional.of("It is empty.");
    } else if (latex.length() > LONGEST) {
      return Optional.of("It is longer than " + LONGEST + " characters: split it.");
    }
    int depth = 0;
    Matcher token = TOKEN.matcher(latex);
    while (token.find()) {
      Optional<String> refusal = refusal(token);
      if (refusal.isPresent()) {
        return refusal;
      }
      String text = token.group();
      depth += text.matches("\\{|\\\\left|\\\\begin.*") ? 1 : 0;
      depth -= text.matches("\\}|\\\\right|\\\\end.*") ? 1 : 0;
      if (depth > DEEPEST) {
        return Optional.of("It is nested more than " + DEEPEST + " deep.");
      } else if (depth < 0) {
        break;
      }
    }
    return depth == 0
        ? Typesetter.fault(latex)
        : Optional.of("Each { needs its }, each \\left its \\right and each \\begin its \\end.");
  }

  private static Optional<String> refusal(Matcher token) {
    String command = token.group(3);
    if (token.group(2) != null) {
      return ENVIRONMENTS.contains(token.group(2))
          ? Optional.empty()
          : Optional.of("Sheets have no environment " + "'" + token.group(2) + "'.");
    } else if (command != null) {
      return command.equals(" ") || COMMANDS.contains(command) || Typesetter.isSymbol(command)
          ? Optional.empty()
          : Optional.of("Sheets have no command " + token.group() + ".");
    } else if (token.group().matches("[%#]")) {
      return Optional.of("Type \\" + token.group() + " for " + token.group() + ".");
    }
    return token.group().matches("[ -~&&[^$`\"@]]")
        ? Optional.empty()
        : Optional.of(
            "Write " + token.group() + " as a LaTeX command, or put it outside the formula.");
  }
}
