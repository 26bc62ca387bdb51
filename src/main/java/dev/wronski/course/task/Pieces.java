package dev.wronski.course.task;

import dev.wronski.algebra.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A typed function of x and ξ in two pieces, with the words and inequalities that say where each
 * holds taken out.
 *
 * @param formulas what is left: the formulas, with commas between
 * @param firstIsBelow whether the first is for x ≤ ξ; empty if the answer does not say
 */
record Pieces(String formulas, Optional<Boolean> firstIsBelow) {
  private static final String RELATION = "\\s*+[<>≤≥]=?\\s*+";
  private static final Pattern RANGE =
      Pattern.compile("(?<![\\p{L}\\d/.])-?[\\p{L}\\d/.]++(?:" + RELATION + "-?[\\p{L}\\d/.]++)++");
  private static final Pattern FILLER =
      Pattern.compile(
          "\\\\(?:begin|end)\\{cases\\}|\\\\\\\\|\\\\q?quad|[&:\\n"
              + "]|(?i:\\b(?:for|if|when|where|on|otherwise|else)\\b)");

  static Pieces of(String answer, Symbol variable) {
    String text =
        answer
            .replaceAll("\\\\?xi(?![a-z])", "ξ")
            .replaceAll("\\\\le(?:q|qslant)?(?![a-z])", "≤")
            .replaceAll("\\\\ge(?:q|qslant)?(?![a-z])", "≥")
            .replaceAll("\\\\text\\{([^{}]*+)\\}", " $1 ");
    Matcher range = RANGE.matcher(text);
    Optional<Boolean> firstIsBelow =
        range.results().flatMap(found -> isBelow(found.group(), variable).stream()).findFirst();
    String bare =
        FILLER.matcher(range.replaceAll(";").replaceAll("\\(\\s*+;\\s*+\\)", ";")).replaceAll(";");
    String list = Typed.unlabelled(bare.replaceAll("[,\\s]*+;[;,\\s]*+", ";"));
    return new Pieces(
        list.replaceAll("^[,\\s]++|[,\\s]++$", "").replaceFirst("^\\{([^{}]*?)[,\\s]*+\\}?$", "$1"),
        firstIsBelow);
  }

  /** Whether a chain such as 0 ≤ x < ξ puts x below the letter that stands for ξ. */
  private static Optional<Boolean> isBelow(String chain, Symbol variable) {
    List<String> names = List.of(chain.split(RELATION, -1));
    int x = names.indexOf(variable.name());
    int source =
        Stream.of("ξ", "s", "t", "z", "u", "τ", "ζ")
            .filter(name -> !name.equals(variable.name()))
            .mapToInt(names::indexOf)
            .filter(i -> i >= 0)
            .findFirst()
            .orElse(-1);
    return x < 0 || source < 0
        ? Optional.empty()
        : Optional.of((x < source) == chain.matches(".*[<≤].*"));
  }
}
