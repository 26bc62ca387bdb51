package dev.wronski.notation.linear;

import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.linear.TypedColumns.Lists;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.GeneralProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Reads a list of solutions: functions for one equation, and for a system columns or a fundamental
 * matrix. Roots, eigenvectors and the Wronskian beside them are working.
 */
public final class BasisText {
  private static final Pattern TERMS =
      Jottings.words(
          "fundamental(?: (?:set|system|matrix|pair))?|basis|(?:linearly )?independent|span|FSS"
              + "|(?:double|repeated) root|(?:they )?forms?");
  private static final Pattern BRACE = Pattern.compile("(?<=^|[=:]|[=:a-z] |^ )\\s*+\\{(?!\\{)");

  /** The left side of "{y1, y2} = {…}". */
  private static final Pattern LISTED_NAMES =
      Pattern.compile("^ *+[{(]?(?:\\w_?\\{?\\d\\}?(?:\\(\\w\\))?(?:, ?)?){2,9}+[})]? *+=");

  /** Some books number their vectors as x^(1), and call a fundamental matrix e^(At). */
  private static final Pattern RAISED_INDEX =
      Pattern.compile("[xXyY] ?\\^\\{?\\((\\d)\\)\\}?(?=(?:\\(\\w\\))? *=)");

  private static final Pattern EXPONENTIAL =
      Pattern.compile("(?:e\\^|exp)[({](?:A ?\\*?t|t ?\\*?A)[)}](?= *=)");

  private final Jottings jottings;
  private final GeneralProblem problem;

  private final Choices choices;

  private BasisText(Jottings jottings, GeneralProblem problem, Choices choices) {
    this.jottings = jottings;
    this.problem = problem;

    this.choices = choices;
  }

  /**
   * The members in every way that they could be meant. Those of a system are columns.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static Readings<FormulaList> read(String text, GeneralProblem problem) {
    UnaryOperator<Source> vectors =
        typed -> {
          Source listed = typed.replace(LISTED_NAMES, "");
          return problem.unknowns().size() == 1
              ? listed
              : VectorSpellings.asCalls(
                  withoutBraces(listed.replace(RAISED_INDEX, "X$1").replace(EXPONENTIAL, "Phi")),
                  false);
        };
    Source source =
        Jottings.withoutTerms(
            Spellings.unify(
                Source.of(text.contains("\\begin") ? text : text.replace('&', ',')), vectors),
            TERMS);
    Lists lists = Lists.of(text);
    return new Readings<>(
        source,
        choices ->
            OwnVariable.read(
                problem,
                scope ->
                    new BasisText(new Jottings(source, scope, choices), problem, choices)
                        .members(lists)));
  }

  /** The braces of a set of columns would make it a matrix. */
  private static Source withoutBraces(Source source) {
    StringBuilder text = new StringBuilder(source.text());
    for (MatchResult open : BRACE.matcher(source.text()).results().toList()) {
      int close = Brackets.partner(source.text(), open.end() - 1, text.length());
      if (close < text.length()
          && ",;.\n ".indexOf(source.after(close + 1)) >= 0
          && text.substring(open.end(), close)
              .matches("(?s).*[(\\[<⟨][^()]*(?:\\(.*\\)[^()]*)?[,;].*")) {
        text.setCharAt(open.end() - 1, ' ');
        text.setCharAt(close, ' ');
      }
    }
    return source.overwritten(text.toString());
  }

  private FormulaList members(Lists lists) {
    jottings.define(entry -> true);
    List<Entry> claims = new ArrayList<>();
    boolean listing = true;
    for (Entry entry : jottings.entries) {
      // A formula with no label goes on with the list before it, as -3 does in "r = 3, -3".
      listing =
          entry.sides().size() > 1
              ? isMember(entry)
              : listing || varies(entry) || endsTheRoots(entry);
      if (listing) {
        claims.add(entry);
      }
    }
    // Beside the members, "y = e^(rx)" is a trial and "y = C1 y1 + C2 y2" their combination.
    List<Entry> definite =
        claims.stream().filter(entry -> entry.label().isEmpty() || !hasLetters(entry)).toList();
    List<Entry> chosen = definite.isEmpty() ? claims : definite;
    jottings.settle(chosen, "Type the solutions of the basis, with commas between.");
    List<Entry> members = withoutRestatement(chosen);
    return jottings.list(
        problem.unknowns().size() == 1
            ? members.stream()
                .flatMap(entry -> jottings.read(Jottings.result(entry)).stream())
                .toList()
            : new TypedColumns(jottings, problem.symbols(), lists, choices).of(members));
  }

  /**
   * In "y1 = …, y2 = …, so the basis is {y1, y2}" the list is given twice, and the second counts.
   */
  private static List<Entry> withoutRestatement(List<Entry> claims) {
    int start = 0;
    for (int i = 1; i < claims.size(); i++) {
      Entry entry = claims.get(i);
      boolean anew = entry.link() == Statement.Link.THEN || entry.words().contains("answer");
      start = anew && i < claims.size() - 1 && claims.get(i + 1).label().isEmpty() ? i : start;
    }
    return claims.subList(start, claims.size());
  }

  /**
   * Whether a constant after some working is the first member. After a comma, only a slip makes it
   * one.
   */
  private boolean endsTheRoots(Entry entry) {
    Statement.Side side = Jottings.result(entry);
    return (!jottings.followsComma(entry)
            && entry.link() != Statement.Link.ALSO
            && entry.link() != Statement.Link.OR)
        ? side.text().equals("1")
        : choices.decide(
            new Choices.Site("member", side.from(), side.to(), Choices.Doubt.SLIP), false);
  }

  private boolean isMember(Entry entry) {
    if (entry.label().filter(label -> !label.derived()).isEmpty()) {
      return false;
    }
    String name = entry.name().orElseThrow();
    if (name.matches("W.*|.*_[pP]")) {
      return false;
    }
    return varies(entry)
        || name.matches("[BSF]|phi\\d")
        || (problem.unknowns().size() == 1 && name.matches("[fguv]\\d?"))
        || problem.symbols().stream()
            .anyMatch(unknown -> unknown.name().regionMatches(true, 0, name, 0, 1));
  }

  /** What cannot be read is taken to vary, so that it is reported and not passed over. */
  private boolean varies(Entry entry) {
    return jottings
        .legible(Jottings.result(entry))
        .map(formula -> formula.has(jottings.variable()))
        .orElse(true);
  }

  private boolean hasLetters(Entry entry) {
    return jottings
        .legible(Jottings.result(entry))
        .filter(formula -> !jottings.foreign(formula).isEmpty())
        .isPresent();
  }
}
