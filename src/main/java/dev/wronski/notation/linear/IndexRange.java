package dev.wronski.notation.linear;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an answer says of the values of an index, such as "n = 0, 1, 2, …", "n ≥ 1" or "n odd".
 *
 * @param place where it stands in the text
 * @param first the least value, if it names one
 * @param step 2 for every other whole number
 * @param mayStartAtZero whether it is a set such as ℕ, which some start at 0 and some at 1
 */
record IndexRange(int place, Optional<Integer> first, int step, boolean mayStartAtZero) {
  private static final String INDEX = "(?<![\\p{L}\\d_^{+*/-])[i-np]";
  private static final String DOTS =
      "(?:\\.{2,}+|(?:\\. ){2}\\.|\\\\[lc]?dots[bc]?|etc\\.?|and so on)";
  private static final String INFINITY = "(?:∞|oo|inf(?:inity)?)";
  private static final String WHOLE = "(?:integers?|whole numbers?|numbers?)";
  private static final String KIND =
      "(?:(?:positive|non-?negative|natural|odd|even)[ ,]*+(?:and )?){1,2}";
  private static final String SET =
      "(?:\\\\math[a-z]{2} ?)?\\{?[NZ]\\}?(?:[_^]?\\{?(?:[+*0]|[>≥] ?[01])\\}?)?(?:"
          + " ?(?:∪|\\\\cup|U) ?\\\\?\\{0\\\\?\\})?";

  private static final Pattern STATED =
      Pattern.compile(
          "(?<open>\\( *+(?:for |where )?)?(?:(?:all|any|each|every) )?(?:"
              + String.join(
                  "|",
                  INDEX + " ?= ?(?<zero>0) (?:and|or) (?:for )?" + INDEX + " ?(?:≥ ?1|> ?0)",
                  INDEX
                      + " ?(?:=|∈|in) ?\\\\?\\{? ?(?<first>-?\\d{1,3}), ?±?"
                      + " ?(?<second>-?\\d{1,3})(?:, ?±? ?\\d{1,3})*+(?:[, ]*+"
                      + DOTS
                      + ")?(?:,? ?"
                      + INFINITY
                      + ")?(?: ?\\\\?\\})?",
                  INDEX
                      + " ?(?:=|from) ?(?<from>\\d{1,3})(?:,? ?"
                      + DOTS
                      + ",? ?"
                      + INFINITY
                      + "?| to "
                      + INFINITY
                      + ")",
                  "(?:"
                      + WHOLE
                      + " )?"
                      + INDEX
                      + " ?(?<sign>≥|>=?) ?(?<least>-?\\d{1,3})(?![\\d/])",
                  INDEX + " ?(?:∈|in) ?" + SET + "(?!\\p{L})",
                  INDEX
                      + " (?:is |being |= ?)?(?:an? |any )?(?:"
                      + KIND
                      + WHOLE
                      + "?|"
                      + WHOLE
                      + ")",
                  "(?:"
                      + KIND
                      + "(?:"
                      + WHOLE
                      + " )?|"
                      + WHOLE
                      + " )"
                      + INDEX
                      + "(?![\\p{L}\\d^]| ?[≥>=])")
              + ")(?<close> *+\\))?");

  /** The ranges of a text, in their order. */
  static List<IndexRange> in(Source source) {
    List<IndexRange> ranges = new ArrayList<>();
    for (Matcher match = STATED.matcher(source.text()); match.find(); ) {
      ranges.add(of(match));
    }
    return ranges;
  }

  /** The text without its ranges, and with every place kept. */
  static Source without(Source source) {
    return source.overwritten(
        source
            .rewrite(
                STATED,
                match -> {
                  boolean opens = match.group("open") != null;
                  boolean closes = match.group("close") != null;
                  return (opens && !closes ? "(" : ";")
                      + " ".repeat(match.group().length() - 2)
                      + (closes && !opens ? ")" : " ");
                })
            .text());
  }

  /** The values that some ranges of one index leave it. With none they start at 1. */
  static TypedModes.Run run(Symbol index, List<IndexRange> stated, Choices choices) {
    int step = stated.stream().mapToInt(IndexRange::step).max().orElse(1);
    int first =
        stated.stream()
            .filter(range -> range.step == step)
            .flatMap(range -> range.first.stream())
            .min(Comparator.naturalOrder())
            .orElseGet(
                () ->
                    stated.stream().anyMatch(IndexRange::mayStartAtZero)
                            && choices.decide(
                                new Choices.Site("naturals", 0, 0, Choices.Doubt.RARE), false)
                        ? 0
                        : 1);
    return new TypedModes.Run(index, first, step);
  }

  private static IndexRange of(Matcher match) {
    String said = match.group();
    Optional<Integer> first =
        Stream.of("zero", "first", "from", "least")
            .map(match::group)
            .filter(Objects::nonNull)
            .findFirst()
            .map(Integer::valueOf);
    if (match.group("second") != null && !said.contains("±")) {
      return new IndexRange(
          match.start(),
          first,
          Integer.parseInt(match.group("second")) - first.orElseThrow(),
          false);
    } else if (first.isPresent() && !said.contains("±")) {
      return new IndexRange(
          match.start(),
          first.map(least -> ">".equals(match.group("sign")) ? least + 1 : least),
          1,
          false);
    }
    boolean isPositive = said.matches("(?s).*(?:positive|[+*]|> ?0|≥ ?1).*");
    boolean hasZero = !isPositive && said.matches("(?s).*(?:negative|0).*");
    if (said.contains("odd") || said.contains("even")) {
      return new IndexRange(
          match.start(), Optional.of(said.contains("odd") ? 1 : hasZero ? 0 : 2), 2, false);
    }
    return new IndexRange(
        match.start(),
        Optional.of(hasZero ? 0 : 1).filter(any -> hasZero || isPositive),
        1,
        !hasZero && !isPositive);
  }
}
