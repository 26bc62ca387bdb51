package dev.wronski.notation.statement;

import static java.util.Objects.requireNonNull;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Letters;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Cuts an answer into its {@link Statement}s. It looks only at what stands outside the brackets of
 * formulas, and leaves each formula as a stretch of text, to be parsed if and when it is needed.
 */
final class Statements {
  private static final int MOST_STATEMENTS = 100;
  private static final String OPERATORS = "+-*/^±∓";

  private static final Map<Character, Relation> RELATIONS =
      Map.of(
          '=',
          Relation.EQUAL,
          '≈',
          Relation.ABOUT,
          '≠',
          Relation.UNEQUAL,
          '<',
          Relation.LESS,
          '≤',
          Relation.AT_MOST,
          '>',
          Relation.GREATER,
          '≥',
          Relation.AT_LEAST,
          '∈',
          Relation.IN);

  private static final Pattern WORD = Pattern.compile("[A-Za-z]++(?![\\d\\p{L}^_'(\\[{|*/+\\\\!])");

  /** In "2 -1" and "0 1/2" a space stands for the comma; in "2 - 1" and "2 1/2" it may not. */
  private static final Pattern BETWEEN_NUMBERS =
      Pattern.compile("(?<=\\d) ++(?=-\\d|\\d++(?!/))|(?<=^0) ++(?=\\d)");

  private static final Pattern NEXT_LABEL = Pattern.compile(" ++(\\p{L})[^\\s=+*/-]{0,10} *+=");

  private final Source source;
  private final String text;
  private final Scope scope;
  private final Choices choices;
  private final List<Statement> statements = new ArrayList<>();
  private Draft draft = new Draft(Link.NONE);
  private int depth;

  /** The statement that is being read. */
  private static final class Draft {
    private final List<String> wordsBefore = new ArrayList<>();
    private final List<Statement.Side> sides = new ArrayList<>();
    private final List<Relation> relations = new ArrayList<>();
    private final List<String> wordsAfter = new ArrayList<>();
    private Link link;
    private int start = -1;
    private int end;

    /** Where the side that is being read began, or −1 between sides. */
    private int side = -1;

    Draft(Link link) {
      this.link = link;
    }
  }

  private Statements(Source source, Scope scope, Choices choices) {
    this.source = source;
    this.text = source.text();
    this.scope = scope;
    this.choices = choices;
  }

  /**
   * The statements of a text.
   *
   * @throws UnreadableException if a relation lacks a side, or the statements are too many
   */
  static List<Statement> of(Source source, Scope scope, Choices choices) {
    Statements reader = new Statements(source, scope, choices);
    reader.scan(0, source.text().length());
    reader.part(Link.NONE, source.text().length());
    return reader.statements;
  }

  private void scan(int from, int to) {
    depth++;
    for (int at = from; at < to; ) {
      at = step(at, to);
    }
    endSide(to);
    depth--;
  }

  /** Takes what stands at a place, and gives the place after it. */
  private int step(int at, int to) {
    char c = text.charAt(at);
    Optional<Link> link = link(at, to);
    Optional<String> word = word(at, to);
    if (link.isPresent()) {
      part(link.get(), at);
    } else if (word.isPresent()) {
      take(word.get().toLowerCase(Locale.ROOT), at);
      return at + word.get().length();
    } else if (RELATIONS.containsKey(c)) {
      relate(requireNonNull(RELATIONS.get(c)), at);
    } else if ("([{".indexOf(c) >= 0) {
      return bracket(at, to);
    } else if (!Character.isWhitespace(c)) {
      beginSide(at);
    }
    return at + 1;
  }

  private Optional<Link> link(int at, int to) {
    return Optional.ofNullable(
        switch (text.charAt(at)) {
          case ';' -> Link.LIST;
          case ':' -> Link.COLON;
          case ',' -> isInNumber(at) ? null : Link.LIST;
          case '.' ->
              before(at) != '.'
                      && (at + 1 == to || Character.isWhitespace(text.charAt(at + 1)))
                      && after(at + 1) != '.'
                  ? Link.LINE
                  : null;
          case '\n' -> goesOn(at) ? null : Link.LINE;
          case ' ' ->
              draft.side >= 0 && text.charAt(at - 1) != ' ' && separates(at) ? Link.LIST : null;
          default -> null;
        });
  }

  private boolean isInNumber(int comma) {
    return isBetweenDigits(comma)
        && (scope.part() != Scope.Part.NUMBERS
            || choices.decide(new Site("comma", comma, comma + 1, Doubt.RARE), false));
  }

  private boolean isBetweenDigits(int at) {
    return at > 0
        && at + 1 < text.length()
        && Character.isDigit(text.charAt(at - 1))
        && Character.isDigit(text.charAt(at + 1));
  }

  /** Whether a formula is broken across this line break, at an operator or at an = sign. */
  private boolean goesOn(int lineBreak) {
    int end = text.indexOf('\n', lineBreak + 1);
    boolean related =
        text.substring(lineBreak, end < 0 ? text.length() : end)
            .chars()
            .anyMatch(c -> RELATIONS.containsKey((char) c));
    return (OPERATORS + "=≈").indexOf(before(lineBreak)) >= 0
        || "+*/=≈".indexOf(after(lineBreak)) >= 0
        || (OPERATORS.indexOf(after(lineBreak)) >= 0 && !related && !draft.relations.isEmpty());
  }

  /** Whether a space stands for a comma, as in "2 -1" and in "r1 = 2 r2 = -1". */
  private boolean separates(int space) {
    if (scope.part() == Scope.Part.NUMBERS && at(BETWEEN_NUMBERS, space).isPresent()) {
      return true;
    }
    return !scope.isProblem()
        && !draft.relations.isEmpty()
        && OPERATORS.indexOf(before(space)) < 0
        && at(NEXT_LABEL, space)
            .filter(next -> draft.sides.get(0).text().startsWith(next.group(1)))
            .isPresent()
        && draft.sides.get(0).label().isPresent();
  }

  /** The word that starts here, unless its letters are those of a formula, as in "x = b + at". */
  private Optional<String> word(int at, int to) {
    if (at >= to
        || !Letters.isLatin(text.charAt(at))
        || (at > 0
            && (Character.isLetterOrDigit(text.charAt(at - 1))
                || "\\_'".indexOf(text.charAt(at - 1)) >= 0))
        || OPERATORS.indexOf(before(at)) >= 0) {
      return Optional.empty();
    }
    boolean wantsSide =
        draft.side < 0 && !draft.sides.isEmpty() && draft.sides.size() == draft.relations.size();
    return at(WORD, at)
        .filter(match -> match.end() <= to && "+*/^".indexOf(after(match.end())) < 0)
        .map(MatchResult::group)
        .filter(word -> !wantsSide || word.startsWith("approx") || word.equals("about"))
        .filter(
            word ->
                !scope.declares(word)
                    && (word.length() == 1
                        || !word.chars().allMatch(c -> scope.declares(Character.toString(c)))))
        .filter(
            word ->
                Words.isKnown(word.toLowerCase(Locale.ROOT))
                    || (word.equals("in") && draft.side >= 0)
                    || isArticle(word, at));
  }

  private boolean isArticle(String word, int at) {
    return word.equals("a")
        && draft.side < 0
        && text.startsWith(" ", at + 1)
        && at(WORD, at + 2)
            .filter(next -> Words.isKnown(next.group()) && !next.group().matches("is|are|and|or"))
            .isPresent();
  }

  private void take(String word, int at) {
    if (word.equals("in")) {
      relate(Relation.IN, at);
    } else if (Words.link(word).isPresent()) {
      part(Words.link(word).get(), at);
    } else {
      endSide(at);
      draft.start = draft.start < 0 ? at : draft.start;
      draft.end = at + word.length();
      (draft.sides.size() > draft.relations.size() ? draft.wordsAfter : draft.wordsBefore)
          .add(word);
    }
  }

  private void relate(Relation relation, int at) {
    endSide(at);
    if (draft.sides.size() > draft.relations.size()) {
      draft.relations.add(relation);
    } else if (!draft.sides.isEmpty() || !relation.equates()) {
      throw source.error(
          at, "Something is missing before the " + text.charAt(at) + ". Add a formula.");
    }
  }

  /**
   * Brackets belong to a formula, unless they hold statements: those around a list, as in {0, 1},
   * and those of an aside, as in "(C is a constant)".
   */
  private int bracket(int open, int to) {
    int close = Brackets.partner(text, open, to);
    int next = Math.min(close + 1, to);
    boolean braces = text.charAt(open) == '{';
    boolean ends = text.substring(next, to).isBlank() || ",;.".indexOf(after(next)) >= 0;
    boolean member =
        draft.side < 0
            && (draft.relations.contains(Relation.IN)
                || (draft.link == Link.WHERE
                    && draft.sides.isEmpty()
                    && Inequalities.isInterval(
                        new Statement.Side(text.substring(open, next), open))));
    boolean aside =
        draft.side >= 0 && text.charAt(open - 1) == ' ' && OPERATORS.indexOf(before(open)) < 0;
    if (ends
        && depth < 4
        && (braces || (close < to && !member))
        && (draft.side < 0 || aside)
        && holdsStatements(open, close, !aside)) {
      if (aside) {
        part(Link.WHERE, open);
      } else if (member && !draft.relations.isEmpty()) {
        draft.relations.set(draft.relations.size() - 1, Relation.EQUAL);
      }
      scan(open + 1, close);
    } else {
      beginSide(open);
    }
    return next;
  }

  /** Whether a relation, a word or, if that is enough, a comma stands directly inside brackets. */
  private boolean holdsStatements(int open, int close, boolean commaIsEnough) {
    // An algebra system wraps a list of lists in {{ }} or [[ ]].
    boolean doubled = text.startsWith("{{", open) || text.startsWith("[[", open);
    for (int at = open + (doubled ? 2 : 1); at < close; at++) {
      char c = text.charAt(at);
      if ("([{".indexOf(c) >= 0) {
        at = Brackets.partner(text, at, close);
      } else if (RELATIONS.containsKey(c)
          || word(at, close).isPresent()
          || (commaIsEnough
              && (c == ';'
                  || (c == ',' && (!isBetweenDigits(at) || scope.part() == Scope.Part.NUMBERS))))) {
        return true;
      }
    }
    return false;
  }

  private void beginSide(int at) {
    if (draft.side < 0) {
      if (draft.sides.size() > draft.relations.size()) {
        part(Link.NONE, at);
      }
      draft.side = at;
      draft.start = draft.start < 0 ? at : draft.start;
    }
  }

  private void endSide(int at) {
    if (draft.side >= 0) {
      draft.sides.add(
          new Statement.Side(text.substring(draft.side, at).stripTrailing(), draft.side));
      draft.end = draft.sides.get(draft.sides.size() - 1).to();
      draft.side = -1;
    }
  }

  /** Ends the statement here, if one has begun, and gives the next one its link. */
  private void part(Link link, int at) {
    endSide(at);
    if (draft.start < 0) {
      draft.link = link.compareTo(draft.link) > 0 ? link : draft.link;
      return;
    } else if (!draft.sides.isEmpty() && draft.sides.size() == draft.relations.size()) {
      throw source.error(
          at,
          "Something is missing after the "
              + before(at)
              + ". Add a number, a letter or a bracket.");
    } else if (statements.size() == MOST_STATEMENTS) {
      throw source.error(
          at, "The answer has more than " + MOST_STATEMENTS + " statements, which is the limit.");
    }
    statements.add(
        new Statement(
            draft.link,
            draft.wordsBefore,
            draft.sides,
            draft.relations,
            draft.wordsAfter,
            draft.start,
            draft.end));
    draft = new Draft(link);
  }

  private Optional<MatchResult> at(Pattern pattern, int place) {
    Matcher match =
        pattern
            .matcher(text)
            .useTransparentBounds(true)
            .useAnchoringBounds(false)
            .region(place, text.length());
    return match.lookingAt() ? Optional.of(match) : Optional.empty();
  }

  /** The nearest character before a place that is not white space, or a space if there is none. */
  private char before(int place) {
    int at = place - 1;
    while (at >= 0 && Character.isWhitespace(text.charAt(at))) {
      at--;
    }
    return at < 0 ? ' ' : text.charAt(at);
  }

  /** Likewise, from a place onwards. */
  private char after(int place) {
    int at = place;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : ' ';
  }
}
