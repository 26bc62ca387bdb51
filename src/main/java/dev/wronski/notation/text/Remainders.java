package dev.wronski.notation.text;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Remainder;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the end of a series: "+ ..." or "+ O(x^5)". Each passes through the parser as a letter with
 * an index, and then becomes a {@link Remainder}.
 */
public final class Remainders {
  private static final Pattern DOTS =
      Pattern.compile(
          "(?:(?:[-+−±∓\\s]|\\\\pm|\\\\mp|\\\\[,; ]){1,12}+|(?<![\\d.]))(?!\\.\\. ?[\\w∞])(?:\\.(?:"
              + " ?\\.){1,9}+|[…⋯]|(?i:h\\.o\\.t\\.?|higher[- ]order"
              + " terms)|[·⋅]{3}|\\\\[cl]?dots[bc]?(?![A-Za-z]))");
  private static final Pattern ORDER =
      Pattern.compile(
          "[-+−]\\s*+(?:\\\\(?:mathcal|mathrm|operatorname)\\s*+\\{?O\\}?|𝒪|([Oo]))\\s*+"
              + "(?=[(\\[]|\\\\!|\\\\left|\\\\[bB]ig)");

  /** Dots that lead to an equation's number, as in "… (ii)", end no series. */
  private static final Pattern NUMBERED =
      Pattern.compile("(?m)(?<=[\\w)] )(?:\\.{3,9}+|…) ?\\((?:\\d{1,2}|[ivx]{1,4})\\) *+$");

  private static final Symbol DOTS_MARK = Symbol.of("Q_dots");
  private static final Symbol BIG_MARK = Symbol.of("Q_bigO");
  private static final Symbol LITTLE_MARK = Symbol.of("Q_littleO");

  private Remainders() {}

  /** The text with its remainders marked; a letter that the problem uses is not one. */
  public static Source marked(String text, Set<String> names) {
    return Source.of(text)
        .replace(NUMBERED, " ")
        .replace(DOTS, " + Q_{dots} ")
        .rewrite(
            ORDER,
            match -> {
              String letter = match.group(1) == null ? "" : match.group(1);
              return names.contains(letter)
                  ? "$0"
                  : letter.equals("o") ? " + Q_{littleO}*" : " + Q_{bigO}*";
            });
  }

  public static Expr restored(Expr node) {
    if (!node.anyMatch(List.of(DOTS_MARK, BIG_MARK, LITTLE_MARK)::contains)) {
      return node;
    } else if (node.equals(DOTS_MARK)) {
      return Remainder.DOTS;
    }
    List<Expr> factors = node.factors();
    Expr first = factors.get(0);
    return first.equals(BIG_MARK) || first.equals(LITTLE_MARK)
        ? Remainder.of(
            first.equals(BIG_MARK) ? Remainder.BIG_O : Remainder.LITTLE_O,
            Product.asGiven(factors.subList(1, factors.size())))
        : node.mapAsGiven(Remainders::restored);
  }
}
