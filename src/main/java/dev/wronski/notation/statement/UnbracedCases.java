package dev.wronski.notation.statement;

import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.LazyPattern;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds cases that are written as sentences, and puts them into braces, where the grammar of
 * formulas reads them: "y = 0 for t &lt; 1, y = t − 1 for t > 1" becomes "y = {0, t &lt; 1; t − 1,
 * t > 1}". The ranges may also come first, as in "For t &lt; 1, y = 0. For t > 1, y = t − 1".
 */
public final class UnbracedCases {
  private static final LazyPattern TAIL =
      new LazyPattern(" *+(?:,? *+(?:otherwise|else(?:where)?)|\\))");

  private final List<Statement> statements;
  private final Predicate<String> isVariable;

  /** A piece, and the statements that say where it applies; none for "otherwise". */
  private record Case(Statement piece, List<Statement> ranges) {
    Stream<Statement> statements() {
      return Stream.concat(Stream.of(piece), ranges.stream());
    }
  }

  private UnbracedCases(List<Statement> statements, Predicate<String> isVariable) {
    this.statements = statements;
    this.isVariable = isVariable;
  }

  /** The text with each run of such cases in braces. */
  public static Source braced(Source source, Scope scope) {
    if (source.text().chars().noneMatch(c -> "<>≤≥∈[".indexOf(c) >= 0)) {
      return source;
    }
    UnbracedCases finder =
        new UnbracedCases(
            Statements.of(source, scope, new Choices(Set.of())),
            name ->
                name.equals(scope.variable()) || (name.matches("[xt]") && !scope.declares(name)));
    Optional<Source> grouped =
        scope.unknowns().size() > 1
            ? GroupedCases.braced(source, finder.statements, finder::isRange, scope.unknowns())
            : Optional.empty();
    if (grouped.isPresent()) {
      return grouped.get();
    }
    List<List<Case>> runs = finder.runs();
    Source result = source;
    for (int run = runs.size() - 1; run >= 0; run--) {
      result = inBraces(result, runs.get(run));
    }
    return result;
  }

  private List<List<Case>> runs() {
    List<List<Case>> runs = new ArrayList<>();
    for (int at = 0; at < statements.size(); at++) {
      List<Case> run = run(at, isRange(at));
      if (run.size() > 1) {
        runs.add(run);
        at =
            run.stream()
                .flatMap(Case::statements)
                .mapToInt(statements::indexOf)
                .max()
                .orElseThrow();
      }
    }
    return runs;
  }

  /** The cases that follow one another from a statement onwards. */
  private List<Case> run(int from, boolean rangesLead) {
    List<Case> run = new ArrayList<>();
    for (int at = from; at < statements.size(); ) {
      int piece = rangesLead ? afterRanges(at) : at;
      if (piece == statements.size() || !isPiece(statements.get(piece), run)) {
        break;
      }
      int next = rangesLead ? piece + 1 : afterRanges(piece + 1);
      List<Statement> ranges =
          rangesLead ? statements.subList(at, piece) : statements.subList(piece + 1, next);
      boolean rest = statements.get(piece).link() == Link.OTHERWISE && !run.isEmpty();
      if (ranges.isEmpty() && !rest) {
        break;
      }
      run.add(new Case(statements.get(piece), ranges));
      at = next;
    }
    // One range for several formulas makes branches, not cases.
    return run.stream()
                .map(
                    each ->
                        each.ranges().stream()
                            .map(
                                range ->
                                    List.of(
                                        range.relations(),
                                        range.sides().stream().map(Statement.Side::text).toList()))
                            .toList())
                .distinct()
                .count()
            == run.size()
        ? run
        : List.of();
  }

  private int afterRanges(int from) {
    int next = from;
    while (next < statements.size()
        && isRange(next)
        && (next == from
            || statements.get(next).link() == Link.ALSO
            || statements.get(next).link() == Link.OR)) {
      next++;
    }
    return next;
  }

  private boolean isRange(int index) {
    Statement statement = statements.get(index);
    return statement.isRange()
        ? !statement.relations().contains(Relation.TENDS)
            && statement.sides().stream()
                .anyMatch(side -> isVariable.test(side.text().replace("|", "")))
        : statement.link() == Link.WHERE
            && statement.sides().size() == 1
            && Inequalities.isInterval(statement.sides().get(0));
  }

  /** A later piece repeats the first one's left side, or has none. */
  private static boolean isPiece(Statement statement, List<Case> before) {
    return !statement.sides().isEmpty()
        && statement.relations().stream().allMatch(Relation.EQUAL::equals)
        && statement.wordsAfter().isEmpty()
        && !(statement.sides().size() > 2 && statement.sides().get(1).text().matches("[xyz]\\d?"))
        && (before.isEmpty()
            || (statement.words().allMatch(word -> Words.isKnown(word) && !Words.isWeighty(word))
                && (statement.sides().size() == 1
                    || left(statement).equals(left(before.get(0).piece())))));
  }

  private static String left(Statement statement) {
    Statement.Side first = statement.sides().get(0);
    return first
        .label()
        .filter(label -> !label.derived())
        .map(Label::name)
        .orElse(first.text().replace(" ", ""));
  }

  private static Source inBraces(Source source, List<Case> run) {
    Statement first = run.get(0).piece();
    int from =
        run.get(0).statements().mapToInt(each -> each.sides().get(0).from()).min().orElseThrow();
    int to =
        run.get(run.size() - 1).statements().mapToInt(each -> last(each).to()).max().orElseThrow();
    String cases =
        run.stream()
            .map(each -> last(each.piece()).text() + " , " + condition(source, each.ranges()))
            .collect(Collectors.joining(" ; ", "{", "}"));
    boolean rangesLead = from < first.sides().get(0).from();
    String lead =
        (rangesLead ? "⇒ " : "")
            + (first.sides().size() > 1 ? first.sides().get(0).text() + " = " : "");
    // A last "otherwise", and the bracket that closes a last range, go with the cases.
    boolean bracketed =
        !run.get(run.size() - 1).ranges().isEmpty()
            && source.before(run.get(run.size() - 1).ranges().get(0).start()) == '('
            && !rangesLead;
    int end =
        source
            .match(TAIL.get(), to)
            .filter(tail -> bracketed || run.get(run.size() - 1).ranges().isEmpty())
            .map(Matcher::end)
            .orElse(to);
    return source.spliced(from, end, lead + cases);
  }

  static String condition(Source source, List<Statement> ranges) {
    StringBuilder text = new StringBuilder();
    for (Statement range : ranges) {
      text.append(text.isEmpty() ? "" : range.link() == Link.OR ? " or " : " and ")
          .append(source.text(), range.sides().get(0).from(), last(range).to());
    }
    return ranges.isEmpty() ? "otherwise" : text.toString();
  }

  static Statement.Side last(Statement statement) {
    return statement.sides().get(statement.sides().size() - 1);
  }
}
