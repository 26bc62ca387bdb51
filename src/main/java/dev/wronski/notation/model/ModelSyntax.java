package dev.wronski.notation.model;

import static dev.wronski.algebra.Function.DERIVATIVE;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.EquationForms;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.formula.Gathered;
import dev.wronski.notation.formula.NameSyntax;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.formula.Roles;
import dev.wronski.notation.formula.Unknowns;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Equation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Parses the sides of a model's statements, with derivatives in any of the forms that a problem may
 * have.
 */
final class ModelSyntax {
  private final Source source;
  private final ModelLetters letters;
  private final Scope scope;
  private final Choices choices;
  private final Gathered gathered = new Gathered();

  ModelSyntax(Source source, ModelLetters letters, Set<String> defined, Choices choices) {
    this.source = source;
    this.letters = letters;
    this.scope = letters.scope(defined);
    this.choices = choices;
  }

  Set<Rational> decimals() {
    return gathered.decimals();
  }

  private List<Token> tokens(Statement.Side side) {
    List<Token> tokens = new Lexer(source.upTo(side.to()), side.from(), scope, choices).tokens();
    if (scope.declares("d")) {
      return tokens;
    }
    for (String function : letters.functions()) {
      tokens = Unknowns.joinDifferentials(tokens, roles(function, true));
    }
    return tokens;
  }

  private Roles roles(String first, boolean differentials) {
    List<String> unknowns =
        Stream.concat(Stream.of(first), letters.functions().stream()).distinct().toList();
    return new Roles(unknowns, letters.variable(), false, differentials);
  }

  /**
   * Whether it speaks of functions, and of each only at a point, as Q(0) = 10 does and P' = P(1 -
   * P) does not.
   */
  boolean isCondition(Statement statement) {
    List<Boolean> atAPoint = new ArrayList<>();
    for (Statement.Side side : statement.sides()) {
      List<Token> tokens = tokens(side);
      IntStream.range(0, tokens.size())
          .filter(i -> scope.unknowns().contains(tokens.get(i).text()))
          .forEach(i -> atAPoint.add(hasPoint(tokens.subList(i + 1, tokens.size()))));
    }
    return !atAPoint.isEmpty() && !atAPoint.contains(false);
  }

  private boolean hasPoint(List<Token> following) {
    List<Token> bracket =
        following.stream()
            .dropWhile(token -> token.is("'"))
            .takeWhile(token -> !token.closes())
            .toList();
    return !bracket.isEmpty()
        && bracket.get(0).opens()
        && bracket.stream().noneMatch(token -> scope.varies(token.text()));
  }

  /** A side, as typed. In a condition, the bracket after a function holds a point. */
  Expr formula(Statement.Side side, boolean inCondition) {
    Cursor in = new Cursor(source, tokens(side), choices);
    List<Expr> sides = new Parser(in, scope, true, gathered).statement(inCondition);
    if (in.peek().kind() != Kind.END || sides.size() > 1) {
      throw source.error(
          side.from(), "Give each equation and each condition apart, with commas between.");
    }
    return sides.get(0);
  }

  /**
   * The equation with primes, whether it was typed with them, with d/dt, with differentials or with
   * D.
   */
  Equation equation(Expr left, Expr right) {
    Expr both = new Tuple(List.of(left, right));
    Optional<String> differential =
        letters.functions().stream()
            .filter(name -> both.has(NameSyntax.differential(name)))
            .findFirst();
    boolean hasOperator =
        both.calls(DERIVATIVE)
            || (left.has(Symbol.of("D"))
                && !scope.declares("D")
                && !FormulaSyntax.hasDerivative(both));
    return differential
        .or(
            () ->
                letters.functions().stream()
                    .filter(
                        name ->
                            hasOperator
                                && both.symbols().stream()
                                    .anyMatch(symbol -> symbol.name().equals(name)))
                    .findFirst())
        .map(
            name ->
                new EquationForms(source, roles(name, differential.isPresent()))
                    .equation(List.of(left, right)))
        .orElseGet(() -> new Equation(left, right));
  }
}
