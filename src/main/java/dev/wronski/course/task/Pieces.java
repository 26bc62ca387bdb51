package dev.wronski.course.task;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A typed function of x and ξ in two pieces, with the words and inequalities that say where each
 * holds taken out.
 *
 * @param formulas what is left: the formulas, with commas between
 * @param ranges the chains of inequalities, such as 0 ≤ x < ξ
 * @param secondOnly whether a lone range, if that is all there is, belongs to the second formula
 */
record Pieces(String formulas, List<String> ranges, boolean secondOnly) {
  private static final String RELATION = "\\s*+[<>≤≥]=?\\s*+";
  private static final String END = "-?(?:[\\p{L}\\d/._]|\\\\frac\\{[^{}]*+\\}\\{[^{}]*+\\})++";
  private static final Pattern RANGE =
      Pattern.compile("(?<![\\p{L}\\d/._])" + END + "(?:" + RELATION + END + ")++");
  private static final Pattern FILLER =
      Pattern.compile(
          "\\\\(?:begin|end)\\{cases\\}|\\\\\\\\|\\\\q?quad|[&:\\n"
              + "]|(?i:\\b(?:for|if|when|where|on|otherwise|else)\\b)");
  private static final String PAIR =
      "\\s*+[({]\\s*+([\\p{L}\\d_]++)\\s*+,\\s*+([\\p{L}\\d_]++)\\s*+[)}]";
  private static final Pattern FOLLOWS_TWO =
      Pattern.compile("(?is).*(?:;|\\botherwise\\b|\\belse\\b).*");

  static Pieces of(String answer) {
    String text =
        answer
            .replaceAll("\\\\?xi(?![a-z])", "ξ")
            .replaceAll("\\\\pi(?![a-z])", "π")
            .replaceAll("\\\\le(?:q|qslant)?(?![a-z])", "≤")
            .replaceAll("\\\\ge(?:q|qslant)?(?![a-z])", "≥")
            .replaceAll("\\\\?min" + PAIR, " (($1 + $2 - abs($1 - $2))/2) ")
            .replaceAll("\\\\?max" + PAIR, " (($1 + $2 + abs($1 - $2))/2) ")
            .replaceAll("\\\\text\\{([^{}]*+)\\}", " $1 ");
    List<MatchResult> ranges = RANGE.matcher(text).results().toList();
    String before = ranges.isEmpty() ? "" : text.substring(0, ranges.get(0).start());
    return new Pieces(
        bare(RANGE.matcher(text).replaceAll(";")),
        ranges.stream().map(MatchResult::group).toList(),
        ranges.size() == 1
            && (FOLLOWS_TWO.matcher(before).matches() || bare(before).contains(", ")));
  }

  private static String bare(String text) {
    String bare = FILLER.matcher(text.replaceAll("\\(\\s*+;\\s*+\\)", ";")).replaceAll(";");
    return Typed.unlabelled(bare.replaceAll("(?<![,\\s])[,\\s]*+;[;,\\s]*+", ";"))
        .replaceAll("^[,\\s]++|(?<![,\\s])[,\\s]++$", "")
        .replaceFirst("^\\{([^{}]*?)[,\\s]*+\\}?$", "$1");
  }

  /** Whether the first formula is for x ≤ ξ; empty if the answer does not say. */
  Optional<Boolean> firstIsBelow(Symbol variable, Symbol source) {
    String letter = Notation.TEXT.print(source).replace("_", "");
    for (int i = 0; i < ranges.size(); i++) {
      List<String> names = List.of(ranges.get(i).replace("_", "").split(RELATION, -1));
      int x = names.indexOf(variable.name());
      int xi = Math.max(names.indexOf(letter), names.indexOf(source.name()));
      if (x >= 0 && xi >= 0) {
        boolean below = (x < xi) == ranges.get(i).matches("(?s).*[<≤].*");
        return Optional.of(below != (secondOnly || (i == 1 && ranges.size() == 2)));
      }
    }
    return Optional.empty();
  }
}
