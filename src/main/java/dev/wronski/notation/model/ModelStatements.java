package dev.wronski.notation.model;

import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.statement.Label;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.statement.Statement.Relation;
import dev.wronski.notation.statement.Statements;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Premises;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sorts the statements of a model into equations, conditions, definitions and remarks, in one
 * reading.
 */
final class ModelStatements {
  /** Words by which a remark may give a condition, as "it starts from rest" does. */
  private static final Pattern MAY_BE_A_CONDITION =
      Pattern.compile(
          "(?i)\\b(?:rest|equilibrium|empty|pure|fresh|zero|no|none|uncharged|dropped|inch(?:es)?)\\b|\\d"
              + " ?in\\b");

  private static final Pattern AT_THE_START =
      Pattern.compile("(?i)\\b(?:initial|start|begin|at first)");
  private static final Pattern WORD = Pattern.compile("\\p{L}[a-z]{2,}");

  private final Source source;
  private final GeneralProblem asked;
  private final List<Statement> related = new ArrayList<>();
  private final ModelLetters letters;
  private final ModelSyntax syntax;
  private final Map<Symbol, Expr> definitions = new LinkedHashMap<>();
  private final List<Condition> conditions = new ArrayList<>();
  private final Moments moments = new Moments();
  private final List<List<Expr>> chains = new ArrayList<>();
  private boolean mayHoldMore;

  ModelStatements(Source source, GeneralProblem asked, Choices choices) {
    this.source = source;
    this.asked = asked;
    Scope scope = Scope.ofAnswer(asked, asked.symbols(), asked.variable());
    List<Statement> all = Statements.of(source, scope, choices);
    for (Statement statement : all) {
      refuseOtherSign(statement);
      if (statement.relations().isEmpty()) {
        mayHoldMore |=
            statement.sides().stream().anyMatch(side -> side.text().matches("-?[\\d./]+"));
      } else if (!statement.isRange() && !explainsALetter(statement, scope)) {
        refuseUnclear(statement);
        related.add(statement);
      }
    }
    if (related.isEmpty() && all.stream().noneMatch(ModelStatements::isAGuess)) {
      throw source.error(
          0,
          "There is no equation here. Type one with an = sign, as in "
              + asked.unknowns().get(0).highest()
              + " = ….");
    }
    mayHoldMore |= MAY_BE_A_CONDITION.matcher(source.text()).find() || choices.hasScaledUnit();
    letters = ModelLetters.of(asked, source, related);
    Set<String> defined =
        related.stream()
            .flatMap(statement -> definedName(statement).stream())
            .collect(Collectors.toSet());
    syntax = new ModelSyntax(source, letters, defined, choices);
  }

  private static boolean isAGuess(Statement statement) {
    return statement.wordsBefore().isEmpty()
        && statement.wordsAfter().isEmpty()
        && statement.sides().size() == 1
        && statement.sides().get(0).text().matches("-?[\\d.]+|\\p{L}");
  }

  /** As "t = time in minutes" does. */
  private static boolean explainsALetter(Statement statement, Scope scope) {
    String last = statement.sides().get(statement.sides().size() - 1).text();
    return statement.sides().size() == 2
        && statement
            .sides()
            .get(0)
            .label()
            .filter(label -> label.arguments().isEmpty() || label.argument().isPresent())
            .filter(label -> !label.derived())
            .isPresent()
        && WORD.matcher(last).matches()
        && !scope.declares(last);
  }

  /** T' = k(T - 70) with k &lt; 0 is a right model, but its k is not that of the question. */
  private void refuseOtherSign(Statement statement) {
    List<String> sides = statement.sides().stream().map(Statement.Side::text).toList();
    for (Symbol letter : asked.parameters()) {
      String name = Greek.letter(letter.name());
      boolean negative =
          (sides.equals(List.of(name, "0")) && statement.relations().contains(Relation.LESS))
              || (sides.equals(List.of("0", name))
                  && statement.relations().contains(Relation.GREATER))
              || (sides.equals(List.of(name)) && statement.wordsAfter().contains("negative"));
      if (negative && Premises.of(asked.restrictions()).sign(letter) >= 0) {
        throw source.error(
            statement.start(),
            "The letter "
                + name
                + " is the question's own, so the answer cannot choose its sign. Write the equation"
                + " for a positive "
                + name
                + ".");
      }
    }
  }

  private void refuseUnclear(Statement statement) {
    if (!statement.relations().stream()
        .allMatch(relation -> relation == Relation.EQUAL || relation == Relation.ABOUT)) {
      throw source.error(
          statement.start(), "An equation and a range run together. Put a comma between them.");
    }
    Stream.concat(statement.wordsBefore().stream(), statement.wordsAfter().stream())
        .filter(Words::isWeighty)
        .findFirst()
        .ifPresent(
            word -> {
              throw source.error(
                  statement.start(),
                  "The word \""
                      + word
                      + "\" may change the equation. Say it in symbols, or leave it out.");
            });
  }

  /** The name that a statement such as k = 50 or V(t) = 100 + 2t defines. */
  private Optional<String> definedName(Statement statement) {
    return statement
        .sides()
        .get(0)
        .label()
        .filter(
            label ->
                !label.derived()
                    && (label.arguments().isEmpty()
                        || label.arguments().equals(List.of(letters.variable()))))
        .map(Label::name)
        .filter(
            name ->
                !letters.functions().contains(name)
                    && !name.equals(letters.variable())
                    && !name.equals("e"));
  }

  TypedModel model() {
    related.forEach(this::sort);
    // The question's own letters stay, whatever value the answer gives them.
    definitions.keySet().removeAll(asked.parameters());
    if (moments.hasUnplacedValues() && AT_THE_START.matcher(source.text()).find()) {
      moments.placeWaitingAt(start());
    }
    List<Equation> typed = chains.stream().flatMap(this::equations).toList();
    UnaryOperator<Expr> translation = letters.translation(typed);
    UnaryOperator<Equation> meant =
        equation ->
            new Equation(
                translation.apply(writtenOut(equation.left())),
                translation.apply(writtenOut(equation.right())));
    return new TypedModel(
        typed.stream()
            .filter(equation -> !letters.namesADerivative(equation))
            .map(meant)
            .distinct()
            .toList(),
        Stream.concat(conditions.stream(), moments.conditions().stream())
            .map(condition -> new Condition(meant.apply(condition.equation()), condition.bounded()))
            .distinct()
            .toList(),
        syntax.decimals(),
        mayHoldMore || moments.hasUnplacedValues());
  }

  private Expr start() {
    return asked.conditionPoints().stream().findFirst().orElse(ZERO);
  }

  private void sort(Statement statement) {
    Optional<String> name = definedName(statement);
    boolean isCondition = name.isEmpty() && syntax.isCondition(statement);
    List<Expr> sides =
        statement.sides().stream()
            .skip(name.isPresent() ? 1 : 0)
            .map(side -> syntax.formula(side, isCondition))
            .toList();
    Expr first = sides.get(0);
    Expr last = sides.get(sides.size() - 1);
    if (isCondition) {
      for (Expr side : sides.subList(0, sides.size() - 1)) {
        if (side.calls(VALUE_AT) || last.calls(VALUE_AT)) {
          conditions.add(
              new Condition(
                  side.calls(VALUE_AT) ? new Equation(side, last) : new Equation(last, side)));
        } else if (side instanceof Symbol letter) {
          definitions.put(letter, last); // the Q0 of Q(0) = Q0 = 10
        }
      }
    } else if (name.isPresent() && sides.stream().filter(this::holdsFunction).count() < 2) {
      definitions.put(Symbol.of(name.get()), last);
      letters
          .initialValueOf(name.get())
          .ifPresent(
              function ->
                  conditions.add(
                      new Condition(
                          new Equation(
                              new Condition.Value(function, start()).expression(), last))));
    } else if (first.equals(Symbol.of(letters.variable())) && isConstant(last)) {
      moments.point(last);
    } else if (sides.subList(0, sides.size() - 1).stream().allMatch(this::isOfTheState)
        && isConstant(last)) {
      sides
          .subList(0, sides.size() - 1)
          .forEach(function -> moments.value(new Equation(function, last)));
    } else {
      chains.add(sides);
    }
  }

  private boolean holdsFunction(Expr formula) {
    return formula.anyMatch(letters::isFunction);
  }

  private boolean isConstant(Expr formula) {
    return !holdsFunction(formula) && !formula.has(Symbol.of(letters.variable()));
  }

  /**
   * Whether it is a function, or a derivative below the order of the equation that is asked for.
   */
  private boolean isOfTheState(Expr side) {
    return side instanceof Symbol symbol
        && letters.isFunction(symbol)
        && (symbol.primes() == 0 || asked.state().contains(symbol));
  }

  /**
   * A chain says that its first side equals each of the others. A side in letters that have no
   * value, as in Q' = rc - rQ/V = 1.2 - Q/50, is a step on the way, unless nothing else is left.
   */
  private Stream<Equation> equations(List<Expr> chain) {
    List<Expr> known = chain.stream().filter(side -> !hasStrangeLetter(writtenOut(side))).toList();
    List<Expr> sides =
        known.size() > 1 ? known : List.of(chain.get(0), chain.get(chain.size() - 1));
    return sides.stream()
        .skip(1)
        .map(side -> syntax.equation(writtenOut(sides.get(0)), writtenOut(side)));
  }

  private boolean hasStrangeLetter(Expr side) {
    return side.symbols().stream()
        .anyMatch(symbol -> !letters.scope(Set.of()).declares(symbol.name()));
  }

  /**
   * The formula with the answer's own definitions put in. One may use the others, but not itself.
   */
  private Expr writtenOut(Expr formula) {
    Expr written = formula;
    for (int depth = 0;
        depth < definitions.size() && written.size() <= InputLimits.PARTS;
        depth++) {
      written = written.substituteAsGiven(definitions);
    }
    if (written.size() > InputLimits.PARTS) {
      throw new LimitExceededException(
          "written out, it has more than " + InputLimits.PARTS + " parts");
    }
    return written;
  }
}
