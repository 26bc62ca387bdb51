package dev.wronski.notation.text;

import static dev.wronski.notation.text.SpellingRule.rule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites columns and matrices as calls of "vector", so that no later stage takes their commas for
 * anything else. Each of (1, 2), [1; 2], ⟨1, 2⟩ and (1 2)^T becomes vector(1, 2), and a matrix
 * becomes a vector of its rows.
 */
public final class VectorSpellings {
  /** The name of the function, with its bracket. */
  public static final String CALL = "vector(";

  private static final LazyPattern ENVIRONMENT =
      new LazyPattern(
          "(?s)\\\\begin\\{([pb](?:small)?matrix)\\*?\\}(?<body>.*?)\\\\end\\{\\1\\*?\\}|(?:\\\\left"
              + " ?)?[(\\[]\\s*+\\\\begin\\{(array|(?:small)?matrix)\\}(?:\\{[lcr"
              + " ]*+\\})?(?<bare>.*?)\\\\end\\{\\3\\}\\s*+(?:\\\\r"
              + "ight ?)?[)\\]]");
  private static final List<SpellingRule> MARKS =
      List.of(
          rule("\\vec", "\\\\vec\\s*+(?:\\{([^{}]*+)\\}|(\\w))", " $1$2"),
          rule("\\bm", "\\\\bm\\{([^{}]*+)\\}", " $1"),
          rule("\u20D7", "\u20D7", ""),
          rule("\\", "\\\\(?:top|intercal)(?![a-z])", "T"),
          rule("⊤", "⊤", "T"));
  private static final List<SpellingRule> BRACKETS =
      List.of(
          rule("Eq(", "\\bEq\\(([^,]*+),", "($1 ="),
          rule("", "(?<=[\\]}])(?:\\.|\\s*+@\\s*+)(?=[A-Za-z\\[{])", " "),
          rule(
              "binom",
              "\\\\[dt]?binom *+(\\{(?:[^{}]|\\{[^{}]*+\\})*+\\})"
                  + " *+(\\{(?:[^{}]|\\{[^{}]*+\\})*+\\})",
              "[$1, $2]"),
          rule("]'", "(\\[[-\\d ,./]++\\])'", "$1^T "),
          rule("angle", "\\\\langle", "["),
          rule("angle", "\\\\rangle", "]"),
          rule("", "[⟨〈]", "["),
          rule("", "[⟩〉]", "]"),
          rule("<", "<(?! )([^<>=]*,[^<>=]*)(?<! )>(?! ?[\\d.])", "[$1]"),
          rule("(", "\\b(?:[Mm]atrix|[Vv]ector|transpose)(?=\\( *+\\[)", ""));
  private static final Pattern TRANSPOSED =
      Pattern.compile(" ?\\^ ?(?:T|\\{T\\})(?![A-Za-z]{2}(?<!ex))");
  private static final Pattern AFTER_INTERVAL_WORD =
      Pattern.compile("(?<=(?:∈|\\bin|\\bon|\\bfor) ?)[(\\[]");
  private static final Pattern LETTERS =
      Pattern.compile("(?<![A-Za-z\\\\_{])(?:[a-z]{3,}+|i[ns](?= ))");
  private static final Pattern BETWEEN_ENTRIES = Pattern.compile("(?<![-+*/^ ]) ++(?![*/^]|[-+] )");
  private static final Pattern NOT_AN_ENTRY = Pattern.compile("e\\^.*|[tx(].*");

  private final boolean decimalCommas;
  private Source source;

  private VectorSpellings(Source source, boolean decimalCommas) {
    this.source = source;
    this.decimalCommas = decimalCommas;
  }

  /**
   * The text with LaTeX's matrices written row by row in square brackets, and without the arrows on
   * letters.
   */
  static Source withoutLatex(Source typed) {
    Source source = SpellingRule.apply(MARKS, typed);
    return !source.text().contains("\\begin")
        ? source
        : source.rewrite(
            ENVIRONMENT.get(),
            match ->
                Matcher.quoteReplacement(
                    Stream.of(
                            Objects.requireNonNullElse(match.group("body"), match.group("bare"))
                                .split("\\\\\\\\(?:\\[[\\d.]++[a-z]{2}\\])?", -1))
                        .filter(row -> !row.isBlank())
                        .map(row -> "[" + row.strip().replace("&", ", ").replace('\n', ' ') + "]")
                        .collect(Collectors.joining(", ", " [", "]"))));
  }

  /**
   * The text with each list in brackets written as a call.
   *
   * @param decimalCommas whether a comma between two digits is part of a number, as in (0,5t + 1)
   */
  public static Source asCalls(Source typed, boolean decimalCommas) {
    VectorSpellings spellings =
        new VectorSpellings(SpellingRule.apply(BRACKETS, typed), decimalCommas);
    spellings.scan(0, spellings.source.text().length(), 0);
    return spellings.source;
  }

  /** Works from right to left, so that the places still to come do not move. */
  private void scan(int from, int to, int depth) {
    String text = source.text();
    Deque<int[]> brackets = new ArrayDeque<>();
    for (int at = from; at < to && depth < InputLimits.NESTING; at++) {
      if ("([{".indexOf(text.charAt(at)) >= 0) {
        int close = Brackets.partner(text, at, to);
        if (close < to && mayHoldVectors(at, close)) {
          brackets.push(new int[] {at, close});
        }
        at = close;
      }
    }
    for (int[] bracket : brackets) {
      boolean isList = isList(bracket[0], bracket[1]);
      scan(bracket[0] + 1, bracket[1], depth + 1);
      if (isList) {
        rewrite(bracket[0]);
      }
    }
  }

  /** An index, a function's arguments and an interval do not. */
  private boolean mayHoldVectors(int open, int close) {
    String text = source.text();
    String before = text.substring(Math.max(0, open - 24), open);
    return !before.endsWith("_")
        && !before.endsWith("^")
        && !(FunctionNames.endsWithOne(before.stripTrailing())
            && !before.matches("(?s).*(?:\\\\frac|Re|Im) *+"))
        && source.match(AFTER_INTERVAL_WORD, open).isEmpty()
        && (text.charAt(open) == '{'
            || parts(text.substring(open + 1, close), "<>≤≥∞").size() == 1);
  }

  private boolean isList(int open, int close) {
    String inside = source.text().substring(open + 1, close);
    return inside.chars().noneMatch(c -> "=≈≠∈→".indexOf(c) >= 0)
        && parts(inside, "<>≤≥").size() == 1
        && source.after(close + 1) != '∈'
        && LETTERS.matcher(inside).results().allMatch(run -> isMathematics(run.group()));
  }

  private static boolean isMathematics(String run) {
    return IntStream.range(0, Math.min(run.length(), 3))
            .anyMatch(
                i ->
                    FunctionNames.at(run + "(", i)
                            .filter(name -> name.length() > 2 || name.equals("ln"))
                            .isPresent()
                        || Greek.NAMES.stream()
                            .anyMatch(name -> name.length() > 2 && run.startsWith(name, i)))
        || !run.matches("i[ns]|.*[aeiou].*[a-su-z]|.{4,}");
  }

  private void rewrite(int open) {
    String text = source.text();
    int close = Brackets.partner(text, open, text.length());
    Optional<Matcher> transposed = source.match(TRANSPOSED, close + 1);
    List<String> lines =
        parts(text.substring(open + 1, close), text.charAt(open) == '[' ? ";\n" : ";");
    List<List<String>> rows = lines.stream().map(line -> parts(line, ",")).toList();
    if (rows.stream().map(List::size).distinct().count() > 1) {
      rows =
          lines.stream()
              .map(line -> List.of(line.replaceAll("(?<=\\d),(?=\\d)", ".")))
              .toList(); // as in (0,5; 1)
    } else if (rows.get(0).size() == 1
        && (rows.size() > 1
            || transposed.isPresent()
            || text.charAt(open) == '['
            || lines.get(0).matches("-?\\d++(?: ++-?\\d++)++"))) {
      rows =
          spaced(lines, transposed.isPresent() || "([Xv".indexOf(source.after(close + 1)) >= 0)
              .orElse(rows);
    }
    boolean flat = rows.size() == 1 || rows.get(0).size() == 1;
    if (rows.size() * rows.get(0).size() > 1) {
      String call =
          flat
              ? call(rows.stream().flatMap(List::stream))
              : call(rows.stream().map(row -> call(row.stream())));
      boolean drops = transposed.isPresent() && flat && !call.substring(2).contains(CALL);
      source = source.spliced(open, drops ? transposed.get().end() : close + 1, call);
    }
  }

  private static String call(Stream<String> entries) {
    return entries.map(String::strip).collect(Collectors.joining(", ", " " + CALL, ")"));
  }

  /** The entries where spaces part them, as in [0 1; -1 0]. In [2 cos t; 3 sin t] they do not. */
  private static Optional<List<List<String>>> spaced(List<String> lines, boolean expected) {
    List<List<String>> rows = lines.stream().map(VectorSpellings::spaced).toList();
    int width = rows.get(0).size();
    boolean numbers =
        rows.stream().flatMap(List::stream).allMatch(entry -> entry.matches("-?[\\d./]++"));
    boolean simple =
        rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .noneMatch(
                entry ->
                    NOT_AN_ENTRY.matcher(entry).matches()
                        || FunctionNames.at(entry, 0).isPresent());
    return rows.stream().allMatch(row -> row.size() == width)
            && (rows.size() == 1
                ? numbers
                    || (expected
                        && simple
                        && lines.get(0).matches(".*\\d.*")
                        && !lines.get(0).matches(".*[-+] .*"))
                : rows.size() == width && (expected || simple))
        ? Optional.of(rows)
        : Optional.empty();
  }

  private static List<String> spaced(String line) {
    List<String> entries = new ArrayList<>();
    String open = "";
    for (String piece : BETWEEN_ENTRIES.split(line.strip(), -1)) {
      open = (open + " " + piece).strip();
      if (!FunctionNames.endsWithOne(open)
          && open.chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() == 0) {
        entries.add(open);
        open = "";
      }
    }
    return open.isEmpty() && !entries.isEmpty() ? entries : List.of(line);
  }

  /** The text cut at those of the marks that stand outside all brackets. */
  private List<String> parts(String text, String marks) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if ("([{".indexOf(c) >= 0) {
        at = Brackets.partner(text, at, text.length());
      } else if (marks.indexOf(c) >= 0
          && !(c == ','
              && decimalCommas
              && at > 0
              && text.substring(at - 1).matches("(?s)\\d,\\d.*"))) {
        parts.add(text.substring(from, at));
        from = at + 1;
      }
    }
    parts.add(text.substring(Math.min(from, text.length())));
    return parts;
  }
}
