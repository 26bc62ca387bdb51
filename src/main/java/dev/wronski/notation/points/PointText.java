package dev.wronski.notation.points;

import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.VectorSpellings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An answer with its labels, its tuples and its idle words found, and taken out of the text. */
final class PointText {
  /** The letters that may run through the integers. */
  static final String INDEX = "[jklmnN]";

  private static final String INDICES = INDEX + "(?:(?:, ?| and )" + INDEX + ")?";

  private static final List<Trait> TRAITS = List.of(Trait.values());

  /** It has a group for each trait. */
  private static final Pattern TRAIT =
      word(
          TRAITS.stream()
              .map(trait -> "(" + trait.spellings() + ")")
              .collect(Collectors.joining("|")));

  private static final Pattern PARITY =
      word(
          "(?:"
              + INDEX
              + " (?:is )?(?:an )?)?(?:(even)|odd)(?: integers?)?(?: "
              + INDEX
              + "(?![\\\\π]| ?pi| ?[*π]))?");

  private static final Pattern ALL_INTEGERS =
      word(
          String.join(
              "|",
              INDICES + " ?(?:∈|in) ?(?:\\\\mathbb ?\\{Z\\}|\\{?Z\\}?|(?:the )?integers)",
              INDICES + " (?:is |are |being |= )?(?:an |any )?(?:arbitrary )?integers?",
              "integers? " + INDICES,
              INDEX + " ?= ?0(?:, ?± ?\\d){1,4},? ?\\.{2,}+",
              INDEX + " ?= ?\\.{2,}+(?:, ?-?\\d){3,7}, ?\\.{2,}+"));

  private static final Pattern DOTS =
      Pattern.compile("\\.{3,}+|\\\\[lc]?dots|\\betc\\b\\.?|\\band so on\\b");
  private static final Pattern RESPECTIVELY = word("respectively|resp\\.");

  private static final Pattern IDLE =
      word(
          "equilibri(?:um|ums|a)|equil\\.|(?:critical|fixed|stationary|rest|singular|constant)(?="
              + " (?:point|pt|sol|value))|steady[-"
              + " ]states?|points?|pts?|solutions?|values?|is|are|an|the|at|there|it|its|which|both|all|any|(?:one|two|three|four|five|six)(?="
              + " (?:equil|crit|fixed|point|at))|no others?"
              + "|every|each|only|type|of|has|have|but|while|whereas|locally|answer|classification|stability");

  private static final Pattern ARTICLE =
      Pattern.compile("(?<![^\\s(:])[aA](?= ++(?:\\p{L}{4}|not\\b))");
  private static final Pattern STAR =
      Pattern.compile("(?<=\\p{L}|\\d)\\^?(?:\\*|\\{\\*\\})(?= *+[=≈,)])");
  private static final Pattern DASH = Pattern.compile("(?:(?<= )-++|[→⇒=])(?= *+$)");
  private static final Pattern EMPTY_BRACKETS =
      Pattern.compile("[(\\[{][\\s,;:/]*+(?:and[\\s,]*+)?[)\\]}]");
  private static final Pattern ORIGIN = word("origin");
  private static final Pattern TUPLE =
      Pattern.compile(
          "(?:(?<![\\p{L}\\d])[A-Z](?:_?\\d|_\\{\\d\\})? *+|(±) *+)?"
              + Pattern.quote(VectorSpellings.CALL));

  /**
   * Coordinates in brackets.
   *
   * @param entries none for the word "origin"
   * @param bothSigns whether a ± stands before it
   */
  record Bracketed(List<Statement.Side> entries, boolean bothSigns) {}

  final Source source;
  final List<Tag> tags = new ArrayList<>();

  /** By the place of the 0 that stands in for each. */
  final Map<Integer, Bracketed> tuples = new HashMap<>();

  final boolean goesOn;
  final boolean saysRespectively;
  private final StringBuilder rest;

  /** The tuples of the text have been marked by {@link VectorSpellings}. */
  PointText(Source source, Scope scope) {
    this.source = source;
    this.rest = new StringBuilder(source.text());
    blank(ALL_INTEGERS, match -> {});
    goesOn = blank(DOTS, match -> {});
    saysRespectively = blank(RESPECTIVELY, match -> {});
    blankArticles(scope);
    blank(
        TRAIT,
        match -> tags.add(new Tag(match.start(), match.end(), Optional.of(trait(match)), 0)));
    blank(
        PARITY,
        match ->
            tags.add(
                new Tag(
                    match.start(), match.end(), Optional.empty(), match.group(1) == null ? 1 : 0)));
    tags.sort(Comparator.comparingInt(Tag::from));
    refuseAlternatives();
    blank(IDLE, match -> {});
    blank(STAR, match -> {});
    blankDashes();
    while (blank(EMPTY_BRACKETS, match -> {})) {
      // Brackets that held nothing but labels may stand inside one another.
    }
    takeTuples();
    blank(ORIGIN, match -> tuples.put(match.start(), new Bracketed(List.of(), false)));
    tuples.keySet().forEach(place -> rest.setCharAt(place, '0'));
    tags.forEach(tag -> rest.setCharAt(tag.from(), ';'));
  }

  /** What is left for the reader of statements, with every place kept. */
  Source rest() {
    return source.overwritten(rest.toString());
  }

  /**
   * "A centre or a spiral" is all that some books say of a linear centre, and is for a person to
   * judge.
   */
  private void refuseAlternatives() {
    for (int i = 1; i < tags.size(); i++) {
      if (rest.substring(tags.get(i - 1).to(), tags.get(i).from())
          .strip()
          .matches("(?:point )?or")) {
        throw source.error(tags.get(i - 1).to(), "Say which of the two it is.");
      }
    }
  }

  private static Pattern word(String spellings) {
    return Pattern.compile("(?<![\\p{L}\\\\_])(?i:" + spellings + ")(?![\\p{L}])");
  }

  private static Trait trait(MatchResult match) {
    return IntStream.range(0, TRAITS.size())
        .filter(i -> match.group(i + 1) != null)
        .mapToObj(TRAITS::get)
        .findFirst()
        .orElseThrow();
  }

  /** Puts spaces in place of each match, and says whether there was one. */
  private boolean blank(Pattern pattern, Consumer<MatchResult> noted) {
    List<MatchResult> matches = pattern.matcher(rest.toString()).results().toList();
    for (MatchResult match : matches) {
      noted.accept(match);
      blank(match.start(), match.end());
    }
    return !matches.isEmpty();
  }

  private void blank(int from, int to) {
    rest.replace(from, to, " ".repeat(to - from));
  }

  /** In "y = a stable" the letter is a parameter, and in "y = 0 is a sink" it is none. */
  private void blankArticles(Scope scope) {
    for (MatchResult match : ARTICLE.matcher(source.text()).results().toList()) {
      if (!scope.declares(match.group()) || source.text().startsWith("is ", match.start() - 3)) {
        blank(match.start(), match.end());
      }
    }
  }

  /** A dash or an arrow may join a point to its label, as in "y = 0 - unstable". */
  private void blankDashes() {
    for (Tag tag : tags) {
      Matcher dash = DASH.matcher(rest.substring(0, tag.from()));
      if (dash.find()) {
        blank(dash.start(), dash.end());
      }
      int after =
          tag.to()
              + rest.substring(tag.to()).length()
              - rest.substring(tag.to()).stripLeading().length();
      if (Stream.of("- ", "→", "⇒").anyMatch(rest.substring(after)::startsWith)
          || (after == tag.to() && rest.substring(after).startsWith("/"))) {
        blank(after, after + 1);
      }
    }
  }

  /** A tuple of tuples is a list of points, so only its brackets are taken out. */
  private void takeTuples() {
    String text = rest.toString();
    for (MatchResult start : TUPLE.matcher(text).results().toList()) {
      int close = Brackets.partner(text, start.end() - 1, text.length() - 1);
      if (text.substring(start.end(), close).contains(VectorSpellings.CALL)) {
        blank(start.start(), start.end());
        blank(close, close + 1);
      } else {
        tuples.put(
            start.start(),
            new Bracketed(entries(text, start.end(), close), start.group(1) != null));
        blank(start.start(), close + 1);
        rest.setCharAt(close, "=≈∈".indexOf(source.after(close + 1)) < 0 ? ';' : ' ');
      }
    }
  }

  private static List<Statement.Side> entries(String text, int first, int close) {
    List<Statement.Side> entries = new ArrayList<>();
    int from = first;
    for (int at = from; at <= close; at++) {
      if (at == close || text.charAt(at) == ',') {
        entries.add(new Statement.Side(text.substring(from, at).stripTrailing(), from));
        from = at + 1;
      } else if ("([{".indexOf(text.charAt(at)) >= 0) {
        at = Math.min(Brackets.partner(text, at, close), close - 1);
      }
    }
    return entries;
  }
}
