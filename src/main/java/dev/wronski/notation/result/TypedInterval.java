package dev.wronski.notation.result;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.notation.statement.Restriction;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Statements;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An answer that is a set of real numbers, in one way of reading it. Whatever is no inequality in
 * the variable, such as the solution or a reason, is passed over.
 *
 * @param pieces the set is their union; none if the answer is a single number or letter
 * @param decimals the numbers that were typed as decimals
 */
public record TypedInterval(Symbol variable, List<Piece> pieces, Set<Rational> decimals) {

  /**
   * An interval, less some points.
   *
   * @param isClosed whether it holds one of its finite ends
   */
  public record Piece(Interval span, boolean isClosed, List<Expr> gaps) {}

  /**
   * Reads an answer in every way that it could be meant.
   *
   * @throws UnreadableException if it is malformed, or states no interval
   */
  public static Readings<TypedInterval> read(String text, Symbol variable, Set<Symbol> parameters) {
    Source source = IntervalText.of(text, variable);
    Scope scope = Scope.of(Scope.Part.ANSWER, variable, parameters);
    return new Readings<>(source, choices -> read(source, scope, choices));
  }

  private static TypedInterval read(Source source, Scope scope, Choices choices) {
    Symbol variable = Symbol.of(scope.variable());
    List<Statement> statements = Statements.of(source, scope, choices);
    FormulaSyntax syntax = new FormulaSyntax(source, scope, choices);
    List<List<Formula>> groups = new ArrayList<>();
    boolean concludes = false;
    for (Statement statement : statements) {
      concludes |= statement.link() == Link.THEN;
      refuseDenial(statement, source);
      List<Formula> said =
          statement.isRange() ? inequalities(statement, source, syntax, variable) : List.of();
      if (!said.isEmpty() || isWholeLine(statement)) {
        // What follows a union in a sentence of its own picks one of its parts.
        if (concludes
            || (groups.size() > 1
                && (!statement.link().lists() || !statement.wordsBefore().isEmpty()))) {
          groups.clear();
        }
        if (groups.isEmpty() || statement.link() == Link.OR) {
          groups.add(new ArrayList<>());
        }
        groups.get(groups.size() - 1).addAll(said);
        concludes = false;
      }
    }
    if (groups.isEmpty() && !source.text().strip().matches("-?[\\d.]+|\\p{Lu}")) {
      throw noInterval(source, variable);
    }
    return new TypedInterval(
        variable,
        groups.stream()
            .map(group -> piece(group, variable).orElseThrow(() -> noInterval(source, variable)))
            .toList(),
        syntax.decimals());
  }

  private static UnreadableException noInterval(Source source, Symbol variable) {
    return source.error(0, "Type one interval, as in (0, 2), " + variable + " > 1 or (-inf, inf).");
  }

  private static void refuseDenial(Statement statement, Source source) {
    Stream.concat(statement.wordsBefore().stream(), statement.wordsAfter().stream())
        .filter(
            word ->
                word.matches(
                    "no|not|never|except|unless|without|but|\\w+n't|cannot|undefined|fails?|outside|excluding|including|inclusive|closed"))
        .findFirst()
        .ifPresent(
            word -> {
              throw source.error(
                  statement.start(),
                  "The word \"" + word + "\" may change the interval. Give the interval alone.");
            });
  }

  private static boolean isWholeLine(Statement statement) {
    return statement.isRange()
        && statement.sides().stream().filter(side -> side.text().contains("∞")).count() == 2;
  }

  /** What the statement says of the variable, which may be typed as x or t. */
  private static List<Formula> inequalities(
      Statement statement, Source source, FormulaSyntax syntax, Symbol variable) {
    refuseMisplacedInfinity(statement, source);
    if (!statement.relations().contains(Relation.UNEQUAL)
        && statement.sides().stream().anyMatch(side -> side.text().contains("±"))) {
      throw noInterval(source, variable);
    }
    Statement alone =
        new Statement(
            Link.NONE,
            List.of(),
            statement.sides(),
            statement.relations(),
            List.of(),
            statement.start(),
            statement.end());
    return new Inequalities(source, syntax, variable)
        .of(new Restriction(alone, List.of(), List.of())).stream()
            .map(
                inequality ->
                    new Formula(
                        inequality.sides().stream()
                            .map(
                                side ->
                                    side.substitute(
                                        Map.of(Symbol.of("x"), variable, Symbol.of("t"), variable)))
                            .toList(),
                        inequality.relation()))
            .filter(inequality -> new Tuple(inequality.sides()).has(variable))
            .flatMap(inequality -> solved(inequality, variable).stream())
            .toList();
  }

  /** In (∞, 3) a minus sign is lost, or the ends are exchanged. */
  private static void refuseMisplacedInfinity(Statement statement, Source source) {
    for (int i = 0; i < statement.relations().size(); i++) {
      Relation relation = statement.relations().get(i);
      boolean ascends = relation == Relation.LESS || relation == Relation.AT_MOST;
      String lower = statement.sides().get(ascends ? i : i + 1).text();
      String upper = statement.sides().get(ascends ? i + 1 : i).text();
      if (relation != Relation.TENDS && (lower.matches("\\+? ?∞") || upper.matches("- ?∞"))) {
        throw source.error(
            statement.start(),
            "An interval runs from its lower end to its upper one. Check the sign of the"
                + " infinity.");
      }
    }
  }

  /** An inequality in x + c or in x² alone, as inequalities in x. */
  private static List<Formula> solved(Formula inequality, Symbol x) {
    List<Expr> sides = Inequalities.ascending(inequality);
    if (sides.isEmpty()) {
      return List.of(inequality);
    }
    Sentence.Relation below =
        inequality.relation() == Sentence.Relation.LESS
                || inequality.relation() == Sentence.Relation.GREATER
            ? Sentence.Relation.LESS
            : Sentence.Relation.AT_MOST;
    Optional<Polynomial> gap =
        Polynomial.in(sides.get(1).minus(sides.get(0)), x)
            .filter(
                polynomial -> polynomial.degree() > 0 && polynomial.leading() instanceof Rational);
    if (gap.isEmpty() || sides.contains(x)) {
      return List.of(inequality);
    }
    Expr level = gap.get().coefficient(0).over(gap.get().leading()).negate();
    boolean rises = gap.get().leading().coefficient().signum() > 0;
    if (gap.get().degree() == 1) {
      return List.of(rises ? Formula.of(level, below, x) : Formula.of(x, below, level));
    }
    return gap.get().degree() == 2
            && !rises
            && gap.get().coefficient(1).isZero()
            && Signs.of(level) > 0
        ? List.of(Formula.of(level.sqrt().negate(), below, x), Formula.of(x, below, level.sqrt()))
        : List.of(inequality);
  }

  private static Optional<Piece> piece(List<Formula> inequalities, Symbol variable) {
    List<Formula> distinct = inequalities.stream().distinct().toList();
    List<Formula> unequal =
        distinct.stream()
            .filter(inequality -> inequality.relation() == Sentence.Relation.UNEQUAL)
            .toList();
    boolean isClosed =
        distinct.stream()
            .anyMatch(
                inequality ->
                    inequality.relation() == Sentence.Relation.AT_MOST
                        || inequality.relation() == Sentence.Relation.AT_LEAST);
    List<Formula> bounds =
        distinct.stream()
            .map(Inequalities::ascending)
            .filter(sides -> !sides.isEmpty())
            .distinct()
            .map(sides -> new Formula(sides, Sentence.Relation.LESS))
            .toList();
    return Inequalities.interval(variable, bounds)
        .filter(span -> unequal.stream().allMatch(gap -> gap.sides().get(0).equals(variable)))
        .map(
            span ->
                new Piece(
                    span, isClosed, unequal.stream().map(gap -> gap.sides().get(1)).toList()));
  }

  /** The set printed back. */
  public String readAs(Notation notation) {
    return pieces.stream()
        .map(
            piece ->
                Stream.concat(
                        Stream.of(chain(piece)),
                        piece.gaps().stream()
                            .map(gap -> Formula.of(variable, Sentence.Relation.UNEQUAL, gap)))
                    .map(notation.withDecimals(decimals)::print)
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining(notation.equals(Notation.LATEX) ? " \\text{ or } " : " or "));
  }

  private Formula chain(Piece piece) {
    return new Formula(
        List.of(
            piece.span().from().orElse(Constant.INFINITY.negate()),
            variable,
            piece.span().to().orElse(Constant.INFINITY)),
        piece.isClosed() ? Sentence.Relation.AT_MOST : Sentence.Relation.LESS);
  }
}
