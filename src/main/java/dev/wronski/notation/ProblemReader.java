package dev.wronski.notation;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.NameSyntax;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.formula.Unknowns;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.notation.statement.ProblemText;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.InputLimits;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a differential equation with its conditions after commas. */
public final class ProblemReader {

  private static final int LARGEST_DERIVATIVE = 20_000;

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
    Parser parser = new Parser(in, scope, true);
    Equation equation = equation(parser.statement(false));
    Problem general = new Problem(equation, unknown, variable, List.of());
    checkOrder(general);
    List<Condition> conditions = new ArrayList<>();
    while (in.peek().kind() != Kind.END) {
      Token start = in.peek();
      conditions.addAll(conditions(parser.statement(true), start, general));
    }

    Set<Rational> decimals = new HashSet<>(parser.decimals());
    Problem problem =
        restricted(general.with(equation, conditions), text.inequalities(scope, choices, decimals));
    List<Sentence> notes = new ArrayList<>(choices.remarks());
    notes.addAll(roles.doubts(problem, constants));
    return new ReadProblem(
        problem, roles.assumed() && problem.range().isWholeLine(), decimals, notes);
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

  private Equation equation(List<Expr> sides) {
    if (sides.size() > 2) {
      throw source.error(
          source.text().lastIndexOf('='),
          "The equation has more than one =. Put a comma before each condition.");
    }
    Equation typed =
        new Equation(
            differentiate(sides.get(0)), sides.size() == 2 ? differentiate(sides.get(1)) : ZERO);
    if (roles.differentials()) {
      return divideByDifferential(typed);
    }
    Symbol operator = Symbol.of("D");
    boolean usesOperator =
        typed.left().has(operator) && new Problem(typed, unknown, variable, List.of()).order() == 0;
    return usesOperator
        ? new Equation(applyOperator(typed.left(), operator), typed.right())
        : typed;
  }

  /** Carries out each d/dx and each prime on a bracket. */
  private Expr differentiate(Expr typed) {
    Expr inner = typed.mapAsGiven(this::differentiate);
    if (!inner.is(DERIVATIVE)) {
      return inner;
    }
    Expr derivative =
        Derivatives.total(inner.parts().get(0).canonical(), variable, Set.of(unknown.name()));
    if (derivative.size() > LARGEST_DERIVATIVE) {
      throw new LimitExceededException("its derivatives are too long to write out");
    }
    return derivative;
  }

  private Equation divideByDifferential(Equation typed) {
    Symbol dx = NameSyntax.differential(variable.name());
    Symbol dy = NameSyntax.differential(unknown.name());
    Expr whole = typed.difference().canonical();
    Expr euler = whole.derivative(dx).times(dx).plus(whole.derivative(dy).times(dy));
    if (IntStream.rangeClosed(0, 4)
        .noneMatch(degree -> NormalForm.provesZero(euler.minus(whole.times(degree))))) {
      throw source.error(
          0,
          "Some terms have a differential and some have none. Write the equation as M d"
              + variable
              + " + N d"
              + unknown
              + " = 0.");
    }
    Map<Expr, Expr> slope = Map.of(dx, ONE, dy, unknown.withPrimes(1));
    return new Equation(
        typed.left().substituteAsGiven(slope), typed.right().substituteAsGiven(slope));
  }

  /** Writes (D^2 + 1)y as y'' + y. */
  private Expr applyOperator(Expr left, Symbol operator) {
    List<Expr> coefficients =
        Polynomial.in(left.canonical().over(unknown), operator)
            .map(Polynomial::coefficients)
            .orElse(List.of(variable));
    if (coefficients.stream().anyMatch(c -> c.has(variable) || c.has(unknown))) {
      throw source.error(
          0,
          "The operator D is read only in P(D)"
              + unknown
              + " with constant coefficients. Type primes instead.");
    }
    return Expr.sum(
        IntStream.range(0, coefficients.size())
            .mapToObj(k -> coefficients.get(k).times(unknown.withPrimes(k)))
            .toList());
  }

  private void checkOrder(Problem problem) {
    if (problem.order() == 0) {
      throw Unknowns.noDerivative(source);
    } else if (problem.order() > InputLimits.ORDER) {
      throw source.error(0, "The order is above " + InputLimits.ORDER + ", which is the limit.");
    }
    Expr whole = problem.equation().difference().canonical();
    Symbol highest = unknown.withPrimes(problem.order());
    if (NormalForm.provesZero(whole.derivative(highest)) && !whole.calls(SIGN)) {
      throw source.error(
          0,
          "The highest derivative, "
              + highest
              + ", cancels out of the equation. Check it, or leave it out.");
    }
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
