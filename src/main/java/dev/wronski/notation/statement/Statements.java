package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.CaseMarks;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Cuts an answer into its {@link Statement}s. It looks only at what stands outside the brackets of
 * formulas, and leaves each formula as a stretch of text, to be parsed if and when it is needed.
 */
public final class Statements {
  private static final int MOST_STATEMENTS = 100;

  /** An arrow to a lone number, as in e^(-t) → 0. */
  private static final Pattern LIMIT =
      Pattern.compile("→ *+-?(?:[\\d.]++|∞)(?= *+(?:$|[,;)\\n]|[a-z]{2,}+ ))");

  static final String OPERATORS = "+-*/^±∓";

  private final Source source;
  private final String text;
  private final Scope scope;
  private final Choices choices;
  private final WordFinder words;
  private final Ornaments ornaments;
  private final List<Statement> statements = new ArrayList<>();
  private Draft draft = new Draft(Link.NONE);
  private int depth;

  private Statements(Source source, Scope scope, Choices choices) {
    this.source = source;
    this.text = source.text();
    this.scope = scope;
    this.choices = choices;
    this.words = new WordFinder(source, scope);
    this.ornaments = new Ornaments(source, scope, choices);
  }

  /**
   * The statements of a text.
   *
   * @throws UnreadableException if a relation lacks a side, or the statements are too many
   */
  public static List<Statement> of(Source source, Scope scope, Choices choices) {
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
    Optional<Integer> ornament = ornament(at);
    if (ornament.isPresent()) {
      endSide(at);
      return ornament.get();
    }
    Optional<Link> link = breaks().at(at, to);
    Optional<String> word = word(at);
    if (link.isPresent()) {
      part(link.get(), at);
    } else if (word.isPresent()) {
      take(word.get().toLowerCase(Locale.ROOT), at);
      return at + word.get().length();
    } else if (Relation.of(c).isPresent()) {
      relate(Relation.of(c).get(), at);
    } else if (c == '→') {
      arrow(at);
    } else if ("([{".indexOf(c) >= 0) {
      return bracket(at, to);
    } else if (!Character.isWhitespace(c)) {
      beginSide(at);
    }
    return at + 1;
  }

  private Breaks breaks() {
    return new Breaks(source, text, scope, choices, draft);
  }

  private Optional<Integer> ornament(int at) {
    char c = text.charAt(at);
    if (draft.side >= 0) {
      boolean mayEnd =
          (c == ' ' && text.charAt(at - 1) != ' ')
              || c == '°'
              || ")}".indexOf(text.charAt(at - 1)) >= 0;
      return mayEnd && (!draft.relations.isEmpty() || text.indexOf('=') < 0)
          ? ornaments.closing(at, text.substring(draft.side, at))
          : Optional.empty();
    }
    boolean leads = draft.sides.isEmpty() && depth == 1 && draft.link != Link.WHERE && c != ' ';
    return leads && !scope.isProblem() ? ornaments.item(at) : Optional.empty();
  }

  /** After a name, an arrow is an algebra system's = or else a limit. Elsewhere it means "so". */
  private void arrow(int at) {
    endSide(at);
    if (draft.sides.size() == 1
        && draft.relations.isEmpty()
        && draft.sides.get(0).label().isPresent()) {
      relate(text.indexOf('=') < 0 && !text.contains("∞") ? Relation.EQUAL : Relation.TENDS, at);
    } else if (draft.sides.size() == 1
        && draft.relations.isEmpty()
        && source.match(LIMIT, at).isPresent()) {
      relate(Relation.TENDS, at);
    } else {
      part(Link.THEN, at);
    }
  }

  /** Right after a relation only "about" is a word, so that "y = const" keeps its right side. */
  private Optional<String> word(int at) {
    boolean wantsSide =
        draft.side < 0 && !draft.sides.isEmpty() && draft.sides.size() == draft.relations.size();
    return words
        .at(at, draft.side >= 0)
        .filter(word -> !wantsSide || word.startsWith("approx") || word.equals("about"));
  }

  private void take(String word, int at) {
    if (word.equals("in")
        && draft.side >= 0
        && draft.relations.isEmpty()
        && words.at(at + 3, false).isEmpty()) {
      relate(Relation.IN, at);
    } else if (Words.link(word).equals(Optional.of(Link.OTHERWISE))
        && draft.start >= 0
        && draft.relations.stream().allMatch(Relation::equates)
        && draft.link != Link.WHERE
        && !statements.isEmpty()) {
      draft.link = Link.OTHERWISE; // In "0 otherwise" the word follows its piece.
      part(Link.NONE, at);
    } else if (Words.link(word).filter(Link::lists).isPresent()
        && draft.start < 0
        && source.before(at) == '(') {
      draft.link = Words.link(word).get(); // "(or y = 1)" is a further solution, and no aside.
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
    if (CaseMarks.opens(source, open)) {
      beginSide(open);
      return next;
    }
    boolean braces = text.charAt(open) == '{';
    boolean ends =
        text.substring(next, to).isBlank()
            || ",;.⇒".indexOf(source.after(next)) >= 0
            || text.startsWith("\n", next)
            || words.at(text.indexOf(source.after(next), next), false).isPresent();
    boolean member =
        draft.side < 0
            && (draft.relations.contains(Relation.IN)
                || (draft.sides.size() == 1
                    && draft.sides.get(0).text().matches("[IJD]")
                    && !scope.declares(draft.sides.get(0).text())
                    && Inequalities.isInterval(
                        new Statement.Side(text.substring(open, next), open)))
                || ((draft.link == Link.WHERE || !scope.unknowns().isEmpty())
                    && draft.sides.isEmpty()
                    && !statements.isEmpty()
                    && Inequalities.isInterval(
                        new Statement.Side(text.substring(open, next), open))));
    boolean aside =
        draft.side >= 0
            && source.before(open) != ':'
            && text.charAt(open - 1) == ' '
            && OPERATORS.indexOf(source.before(open)) < 0;
    if ((ends || (braces && !aside))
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
      } else if (Relation.of(c).isPresent()
          || c == '→'
          || words.at(at, at > open + 1).isPresent()
          || (commaIsEnough
              && (c == ';'
                  || (c == ','
                      && (!breaks().isBetweenDigits(at) || scope.part() == Scope.Part.NUMBERS))))) {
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
              + source.before(at)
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
}
