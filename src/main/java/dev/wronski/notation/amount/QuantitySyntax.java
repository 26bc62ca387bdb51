package dev.wronski.notation.amount;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.formula.Gathered;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.Token;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads an author's formulas that may speak of the solution, as Q(10), x'(0) and Q(infinity) do.
 * Each method throws {@link UnreadableException} for a text that is malformed or beyond a limit.
 */
public final class QuantitySyntax {
  private static final Symbol ENDLESS = Symbol.of("Q_endless");
  private static final Pattern INFINITY =
      Pattern.compile("(?<=[(\\[] ?)\\+?(?:∞|oo|\\\\?[Ii]nf(?:ty|inity)?)(?= ?[)\\]])");
  private static final Pattern RELATION = Pattern.compile("!=|<>|≠|<=|≤|>=|≥|==?|<|>");
  private static final Pattern OR = Pattern.compile("\\s++or\\s++");
  private static final Pattern AND = Pattern.compile("\\s++and\\s++");
  private static final Pattern OTHERWISE = Pattern.compile("(?i)otherwise|else");

  private final Scope scope;
  private final Set<Rational> decimals = new LinkedHashSet<>();
  private final List<Sentence> notes = new ArrayList<>();

  /** For formulas about the solution of a problem, if there is one, and in some known letters. */
  public QuantitySyntax(Optional<GeneralProblem> problem, Collection<Symbol> known) {
    scope =
        new Scope(
            Scope.Part.FORMULA,
            problem.stream()
                .flatMap(given -> given.symbols().stream())
                .map(Symbol::name)
                .collect(Collectors.toSet()),
            problem.map(given -> given.variable().name()).orElse("x"),
            known.stream().map(Symbol::name).collect(Collectors.toSet()));
  }

  /** The numbers that were typed as decimals so far. */
  public Set<Rational> decimals() {
    return decimals;
  }

  /** What had to be decided so far, for the author. */
  public List<Sentence> notes() {
    return notes;
  }

  public Expr formula(String text) {
    Source source = Spellings.unify(Source.of(text.strip()).replace(INFINITY, "Q_{endless}"));
    Readings<Expr> readings = new Readings<>(source, choices -> formula(source, choices));
    notes.addAll(readings.notes());
    return readings.usual();
  }

  private Expr formula(Source source, Choices choices) {
    List<Token> tokens = new Lexer(source, scope, choices).tokens();
    Cursor in = new Cursor(source, tokens, choices);
    Gathered gathered = new Gathered();
    List<Expr> sides = new Parser(in, scope, true, gathered).statement(true);
    if (sides.size() > 1
        || in.peek().kind() != Token.Kind.END
        || tokens.stream().anyMatch(token -> token.is("±") || token.is("∓"))) {
      throw source.error(0, "Type one formula, with no = in it.");
    }
    decimals.addAll(gathered.decimals());
    notes.addAll(choices.remarks());
    return new FormulaSyntax(source, scope, choices)
        .defined(
            withProducts(sides.get(0)).substituteAsGiven(Map.of(ENDLESS, Constant.INFINITY)), 0);
  }

  /** In P(1 - P/K) the bracket holds the unknown itself, and so is a factor. */
  private Expr withProducts(Expr node) {
    Expr call = node.base();
    if (call.is(VALUE_AT) && call.parts().get(1).has(call.parts().get(0))) {
      Expr bracket = withProducts(call.parts().get(1));
      return new Product(
          List.of(
              call.parts().get(0),
              node instanceof Power ? new Power(bracket, node.exponent()) : bracket));
    }
    return node.mapAsGiven(this::withProducts);
  }

  /** A chain such as 0 &lt; a &lt; b is a comparison for each link. */
  public Criterion criterion(String text) {
    return OTHERWISE.matcher(text.strip()).matches()
        ? Criterion.OTHERWISE
        : new Criterion(
            OR.splitAsStream(text)
                .map(all -> AND.splitAsStream(all).flatMap(this::links).toList())
                .toList());
  }

  private Stream<Formula> links(String chain) {
    List<Relation> relations =
        RELATION.matcher(chain).results().map(mark -> relation(mark.group())).toList();
    if (relations.isEmpty()) {
      throw new UnreadableException("Type a comparison, such as y(t) = 0 or a < b.", chain, 0);
    }
    List<Expr> sides = Stream.of(RELATION.split(chain, -1)).map(this::formula).toList();
    return IntStream.range(0, relations.size())
        .mapToObj(i -> Formula.of(sides.get(i), relations.get(i), sides.get(i + 1)));
  }

  private static Relation relation(String mark) {
    return switch (mark) {
      case "<" -> Relation.LESS;
      case ">" -> Relation.GREATER;
      case "<=", "≤" -> Relation.AT_MOST;
      case ">=", "≥" -> Relation.AT_LEAST;
      case "=", "==" -> Relation.EQUAL;
      default -> Relation.UNEQUAL;
    };
  }
}
