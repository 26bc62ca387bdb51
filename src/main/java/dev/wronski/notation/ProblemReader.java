package dev.wronski.notation;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.EquationForms;
import dev.wronski.notation.formula.Gathered;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.formula.Unknowns;
import dev.wronski.notation.statement.GivenFunctions;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.notation.statement.ProblemText;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Letters;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a differential equation with its conditions after commas. */
public final class ProblemReader {

  private final Set<String> constants;
  private final ProblemText text;
  private final Source source;
  private final Unknowns.Roles roles;
  private final Symbol unknown;
  private final Symbol variable;

  private ProblemReader(Source whole, Set<String> constants) {
    this.constants =
        constants.stream()
            .filter(name -> name.matches("\\\\?\\p{L}.*"))
            .map(Letters::nameOf)
            .collect(Collectors.toSet());
    this.text = new ProblemText(whole);
    this.source = text.equations();
    this.roles = Unknowns.of(source, this.constants).orNamedIn(text.restricted());
    this.unknown = Symbol.of(roles.unknown());
    this.variable = Symbol.of(roles.variable());
  }

  /**
   * Reads a problem such as {@code y'' + y = x, y(0) = 1, y'(0) = 0}.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static ReadProblem read(String text) {
    return read(text, Set.of());
  }

  /** Likewise, where some names are known to be those of constants, as a sheet's parameters are. */
  @Internal
  public static ReadProblem read(String text, Set<String> constants) {
    Source source = Spellings.unify(text);
    try {
      Readings<ReadProblem> readings =
          new Readings<>(source, new ProblemReader(source, constants)::read);
      ReadProblem read = readings.usual();
      return new ReadProblem(
          read.problem(),
          read.variableAssumed(),
          read.decimals(),
          Stream.concat(readings.notes().stream(), read.notes().stream()).toList());
    } catch (UndefinedException undefined) {
      throw source.error(0, "Part of the problem is undefined: " + undefined.getMessage() + ".");
    } catch (LimitExceededException limit) {
      throw source.error(0, "The problem is beyond a limit: " + limit.getMessage() + ".");
    }
  }

  private ReadProblem read(Choices choices) {
    Scope scope =
        new Scope(Scope.Part.PROBLEM, Set.of(roles.unknown()), roles.variable(), constants);
    List<Token> tokens = new Lexer(source, scope, choices).tokens();
    Cursor in =
        new Cursor(
            source,
            roles.differentials() ? Unknowns.joinDifferentials(tokens, roles) : tokens,
            choices);
    Gathered gathered = new Gathered();
    Parser parser = new Parser(in, scope, true, gathered);
    List<Expr> sides = parser.statement(false);
    GivenFunctions functions = new GivenFunctions(variable, why -> source.error(0, why));
    Map<Token, List<Expr>> stated = new LinkedHashMap<>();
    while (in.peek().kind() != Kind.END) {
      Token start = in.peek();
      List<Expr> statement = parser.statement(true);
      if (!functions.take(statement)) {
        stated.put(start, statement);
      }
    }
    List<Sentence.Formula> inequalities =
        new ArrayList<>(text.inequalities(scope, choices, gathered.decimals()));
    // The cases' own ends count on a side on which the problem states none.
    gathered.ranges().stream()
        .distinct()
        .filter(
            end ->
                Inequalities.interval(
                        variable, Stream.concat(inequalities.stream(), Stream.of(end)).toList())
                    .isPresent())
        .forEachOrdered(inequalities::add);
    if (functions.arePeriodic()) {
      sides =
          repeated(
              sides,
              functions,
              Inequalities.interval(
                      variable, gathered.ranges().size() == 2 ? gathered.ranges() : inequalities)
                  .orElse(Interval.WHOLE_LINE));
      inequalities.removeIf(inequality -> inequality.sides().contains(variable));
    }
    Equation equation =
        new EquationForms(source, roles)
            .equation(sides.stream().map(functions::writtenOut).toList());
    Problem general = new Problem(equation, unknown, variable, List.of());
    List<Condition> conditions = new ArrayList<>();
    stated.forEach(
        (start, statement) ->
            conditions.addAll(
                conditions(
                    statement.stream().map(functions::writtenOut).toList(), start, general)));
    Problem problem = restricted(general.with(equation, conditions), inequalities);
    List<Sentence> notes = new ArrayList<>(choices.remarks());
    notes.addAll(roles.doubts(problem, constants));
    return new ReadProblem(
        problem, roles.assumed() && problem.range().isWholeLine(), gathered.decimals(), notes);
  }

  /**
   * A period belongs to the functions that have a formula, or else to the equation's right side.
   */
  private List<Expr> repeated(List<Expr> sides, GivenFunctions functions, Interval first) {
    if (!functions.names().isEmpty()) {
      functions.repeat(first);
      return sides;
    } else if (sides.size() != 2
        || sides.get(1).has(unknown)
        || sides.get(1).calls(Function.GIVEN)) {
      throw source.error(
          0,
          "Say which function is periodic, as in f("
              + variable
              + ") = "
              + variable
              + " for 0 < "
              + variable
              + " < 1, f("
              + variable
              + " + 1) = f("
              + variable
              + ").");
    }
    return List.of(sides.get(0), functions.repeated(sides.get(1), first));
  }

  /** Inequalities in the variable give the range, and those in parameters alone are assumptions. */
  private Problem restricted(Problem problem, List<Sentence.Formula> inequalities) {
    Set<Symbol> letters = problem.parameters();
    List<Sentence.Formula> assumptions = new ArrayList<>();
    for (Sentence.Formula inequality : inequalities) {
      Expr sides = new Tuple(inequality.sides());
      String typed = Notation.TEXT.print(inequality);
      if (sides.anyMatch(problem::isUnknown)) {
        throw source.error(
            0,
            typed
                + " restricts the unknown. Choose a solution by a condition, such as "
                + unknown
                + "(0) = 1.");
      } else if (Inequalities.isFalse(inequality)) {
        throw source.error(0, "The assumption " + typed + " cannot hold.");
      } else if (!sides.has(variable) && sides.symbols().stream().noneMatch(letters::contains)) {
        throw source.error(
            0, typed + " has no letter of the problem, whose variable is " + variable + ".");
      } else if (!sides.has(variable)) {
        assumptions.add(inequality);
      }
    }
    Interval range =
        Inequalities.interval(variable, inequalities)
            .orElseThrow(
                () ->
                    source.error(
                        0, "Give the range as one interval, such as 0 < " + variable + " < 1."));
    for (Condition.Value value : problem.conditionValues()) {
      if (range
          .from()
          .filter(end -> isBelow(value.point(), end))
          .or(() -> range.to().filter(end -> isBelow(end, value.point())))
          .isPresent()) {
        throw source.error(
            0,
            "The point of " + Notation.TEXT.print(value.expression()) + " lies outside the range.");
      }
    }
    if (range.ends().size() == 2
        && Inequalities.isFalse(
            Sentence.Formula.of(
                range.ends().get(0), Sentence.Relation.LESS, range.ends().get(1)))) {
      throw source.error(0, "The range is empty.");
    }
    return new Problem(
        problem.equation(), unknown, variable, problem.conditions(), assumptions, range);
  }

  private static boolean isBelow(Expr one, Expr other) {
    return Inequalities.isFalse(Sentence.Formula.of(one, Sentence.Relation.AT_LEAST, other));
  }

  /** The conditions of one statement: y(0) = y'(0) = 0 gives two. */
  private List<Condition> conditions(List<Expr> sides, Token start, Problem problem) {
    List<Condition> conditions = new ArrayList<>();
    for (Expr side : sides.subList(0, sides.size() - 1)) {
      Expr last = sides.get(sides.size() - 1);
      conditions.add(
          last.equals(Parser.BOUNDED)
              ? new Condition(new Equation(side, side), true)
              : new Condition(
                  side.calls(VALUE_AT) ? new Equation(side, last) : new Equation(last, side)));
    }
    if (conditions.isEmpty()
        || !conditions.stream().allMatch(condition -> isAboutValues(condition, problem))) {
      throw source.error(
          start.start(),
          "A condition gives values at points, as in "
              + unknown
              + "(0) = 1 or "
              + unknown
              + "'(1) = 0.");
    }
    return conditions;
  }

  private boolean isAboutValues(Condition condition, Problem problem) {
    Map<Expr, Expr> points = new HashMap<>();
    condition.values().forEach(value -> points.put(value.expression(), value.point()));
    condition.equation().difference().canonical(); // refuses a division by zero
    return !points.isEmpty()
        && !condition
            .equation()
            .difference()
            .substituteAsGiven(points)
            .anyMatch(
                node -> problem.isUnknown(node) || node.equals(variable) || node.is(DERIVATIVE));
  }
}
