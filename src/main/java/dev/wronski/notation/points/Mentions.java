package dev.wronski.notation.points;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Statement.Side;
import dev.wronski.notation.statement.Statements;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Scope;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes points of the statements of an answer. A point is a tuple, or an equation for each
 * coordinate. A coordinate that is a derivative may be left out, since it is 0 at an equilibrium.
 */
final class Mentions {
  /** The sides of a chain such as √2 ≈ 1.41 may differ by this share of their size. */
  private static final double ROUNDING = 0.02;

  private final PointText text;
  private final List<Symbol> coordinates;
  private final CoordinateNames names;
  private final Scope scope;
  private final Choices choices;
  private final FormulaSyntax syntax;
  private final List<Mention> found = new ArrayList<>();

  /** The values, with either sign of a ±, of the coordinates of the point that is being read. */
  private final Map<Symbol, List<Expr>> open = new HashMap<>();

  private int start;
  private int end;

  Mentions(
      PointText text,
      List<Symbol> coordinates,
      Scope scope,
      Choices choices,
      FormulaSyntax syntax) {
    this.text = text;
    this.coordinates = coordinates;
    this.names = new CoordinateNames(coordinates, scope);
    this.scope = scope;
    this.choices = choices;
    this.syntax = syntax;
  }

  List<Mention> read() {
    List<Statement> statements = new ArrayList<>(Statements.of(text.rest(), scope, choices));
    statements.forEach(this::refuseWordsAndRanges);
    statements.removeIf(statement -> statement.sides().isEmpty());
    boolean isOneBarePoint =
        statements.size() == coordinates.size()
            && text.tuples.isEmpty()
            && names.positions().size() == coordinates.size()
            && statements.stream().allMatch(statement -> statement.sides().size() == 1);
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (isOneBarePoint) {
        give(List.of(coordinates.get(i)), values(statement.sides()), statement);
      } else if (!leadsOn(statements, i)) {
        take(statement);
      }
    }
    close();
    return found;
  }

  private void refuseWordsAndRanges(Statement statement) {
    Stream.concat(statement.wordsBefore().stream(), statement.wordsAfter().stream())
        .filter(word -> !Words.isIdle(word))
        .findFirst()
        .ifPresent(
            word -> {
              throw error(
                  statement,
                  "The word \""
                      + word
                      + "\" is not understood here. Give only the points, and the kind or the"
                      + " stability of each if that is asked for.");
            });
    if (!EnumSet.of(Relation.EQUAL, Relation.ABOUT, Relation.IN)
        .containsAll(statement.relations())) {
      throw error(statement, "Give only the points, with no inequality.");
    }
  }

  /**
   * Whether it only leads to the points: a name before a colon, or working such as "y² = 4, so".
   */
  private boolean leadsOn(List<Statement> statements, int index) {
    if (index + 1 == statements.size()) {
      return false;
    }
    Statement statement = statements.get(index);
    Link next = statements.get(index + 1).link();
    if (statement.sides().size() == 1) {
      return next == Link.COLON
          && statement
              .sides()
              .get(0)
              .label()
              .filter(name -> !scope.declares(name.name()))
              .isPresent();
    }
    return isWorking(statement)
        && (EnumSet.of(Link.THEN, Link.WHERE, Link.COLON).contains(next)
            || (isWorking(statements.get(index + 1)) && leadsOn(statements, index + 1)));
  }

  private boolean isWorking(Statement statement) {
    Side first = statement.sides().get(0);
    return statement.sides().size() > 1
        && names.coordinate(first).isEmpty()
        && !text.tuples.containsKey(first.from())
        && (first.text().contains("'") || names.namesACoordinate(first.text()));
  }

  private void take(Statement statement) {
    List<Side> sides = statement.sides();
    if (sides.stream().anyMatch(side -> text.tuples.containsKey(side.from()))) {
      takeTuple(statement);
      return;
    }
    if (sides.size() == 2
        && sides.get(0).text().equals("X")
        && sides.get(1).text().equals("0")
        && names.positions().size() > 1) {
      give(coordinates, List.of(ZERO), statement);
      return;
    }
    List<Symbol> named = new ArrayList<>();
    while (named.size() + 1 < sides.size()
        && names.coordinate(sides.get(named.size())).isPresent()) {
      named.add(names.coordinate(sides.get(named.size())).orElseThrow());
    }
    List<Expr> values = values(sides.subList(named.size(), sides.size()));
    if (named.isEmpty() && names.positions().size() > 1) {
      throw notAPoint(statement.start());
    }
    give(named.isEmpty() ? names.positions() : named, values, statement);
  }

  /** The first side of a chain, which the others must repeat or round. */
  private List<Expr> values(List<Side> chain) {
    List<List<Expr>> sides =
        chain.stream().map(side -> syntax.read(side.from(), side.to())).toList();
    double first = Signs.roughly(sides.get(0).get(0));
    for (int i = 1; i < sides.size(); i++) {
      if (!(Math.abs(Signs.roughly(sides.get(i).get(0)) - first) <= ROUNDING * Math.abs(first))) {
        throw text.source.error(
            chain.get(0).from(),
            "This does not give one value. Type each point as in " + names.example() + ".");
      }
    }
    return sides.get(0);
  }

  private void give(List<Symbol> named, List<Expr> values, Statement statement) {
    if (named.stream().anyMatch(open::containsKey)) {
      close();
    }
    start = open.isEmpty() ? statement.start() : start;
    end = statement.end();
    named.forEach(coordinate -> open.put(coordinate, values));
    if (open.size() == coordinates.size()) {
      close();
    }
  }

  private void close() {
    if (!open.keySet().containsAll(names.positions()) && !open.isEmpty()) {
      throw notAPoint(start);
    } else if (!open.isEmpty()) {
      List<List<Expr>> values =
          coordinates.stream().map(each -> open.getOrDefault(each, List.of(ZERO))).toList();
      found.add(new Mention(start, end, withEachSign(values, start, end)));
      open.clear();
    }
  }

  /** A tuple may follow a name, or the tuple of the coordinates' names. */
  private void takeTuple(Statement statement) {
    close();
    List<PointText.Bracketed> chain = new ArrayList<>();
    for (Side side : statement.sides()) {
      PointText.Bracketed tuple = text.tuples.get(side.from());
      if (tuple == null
          ? side.label().isEmpty()
          : !side.text().equals("0") || !hasDimension(tuple)) {
        throw notAPoint(side.from());
      } else if (tuple != null && !names.listsTheCoordinates(tuple)) {
        chain.add(tuple);
      }
    }
    if (chain.isEmpty()) {
      throw notAPoint(statement.start());
    }
    chain.removeIf(tuple -> tuple.entries().isEmpty());
    List<List<Expr>> values =
        IntStream.range(0, coordinates.size())
            .mapToObj(
                i ->
                    chain.isEmpty()
                        ? List.<Expr>of(ZERO)
                        : values(chain.stream().map(tuple -> tuple.entries().get(i)).toList()))
            .toList();
    int to =
        chain.isEmpty()
            ? statement.end()
            : chain.get(chain.size() - 1).entries().get(coordinates.size() - 1).to();
    List<List<Expr>> points = new ArrayList<>(withEachSign(values, statement.start(), to));
    if (!chain.isEmpty() && chain.get(0).bothSigns()) {
      points.add(points.get(0).stream().map(value -> value.canonical().negate()).toList());
    }
    found.add(new Mention(statement.start(), to, points));
  }

  private boolean hasDimension(PointText.Bracketed tuple) {
    return tuple.entries().isEmpty() || tuple.entries().size() == coordinates.size();
  }

  /** (±1, ±1) is two points, or else four; with a ∓ it is two. */
  private List<List<Expr>> withEachSign(List<List<Expr>> values, int from, int to) {
    if (values.stream().filter(each -> each.size() > 1).count() < 2
        || text.source.text().substring(from, to).contains("∓")
        || choices.decide(new Site("signs", from, to, Doubt.RARE), true)) {
      return Stream.of(
              values.stream().map(each -> each.get(0)).toList(),
              values.stream().map(each -> each.get(each.size() - 1)).toList())
          .distinct()
          .toList();
    }
    return Combinations.of(values);
  }

  private UnreadableException notAPoint(int place) {
    return text.source.error(
        place, "Give each point with all its coordinates, as in " + names.example() + ".");
  }

  private UnreadableException error(Statement statement, String message) {
    return text.source.error(statement.start(), message);
  }
}
