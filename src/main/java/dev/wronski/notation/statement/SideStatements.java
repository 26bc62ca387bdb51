package dev.wronski.notation.statement;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Gives a meaning to what a problem states beside its equations: conditions, assumptions and a
 * range.
 */
public record SideStatements(Source source, GeneralProblem problem) {
  /** Inequalities in the variable give the range, and those in parameters alone are assumptions. */
  public GeneralProblem restricted(List<Sentence.Formula> inequalities) {
    Set<Symbol> letters = problem.parameters();
    List<Sentence.Formula> assumptions = new ArrayList<>();
    for (Sentence.Formula inequality : inequalities) {
      Expr sides = new Tuple(inequality.sides());
      String typed = Notation.TEXT.print(inequality);
      if (isOnUnknown(inequality)) {
        throw source.error(
            0,
            typed
                + " restricts the unknown. Choose a solution by a condition, such as "
                + problem.symbols().get(0)
                + "(0) = 1.");
      } else if (Inequalities.isFalse(inequality)) {
        throw source.error(0, "The assumption " + typed + " cannot hold.");
      } else if (!sides.has(problem.variable())
          && sides.symbols().stream().noneMatch(letters::contains)) {
        throw source.error(
            0,
            typed + " has no letter of the problem, whose variable is " + problem.variable() + ".");
      } else if (!sides.has(problem.variable())) {
        assumptions.add(inequality);
      }
    }
    Interval range =
        Inequalities.interval(problem.variable(), inequalities)
            .orElseThrow(
                () ->
                    source.error(
                        0,
                        "Give the range as one interval, such as 0 < "
                            + problem.variable()
                            + " < 1."));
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
    if (isEmpty(range)) {
      throw source.error(0, "The range is empty.");
    }
    return new GeneralProblem(
        problem.variable(),
        problem.unknowns(),
        problem.equations(),
        problem.conditions(),
        assumptions,
        range);
  }

  /** Whether the inequality holds an unknown. */
  public boolean isOnUnknown(Sentence.Formula inequality) {
    return new Tuple(inequality.sides()).anyMatch(problem::isUnknown);
  }

  /**
   * The interval to which bounds such as x ≥ 0 confine each coordinate; none if there is no bound.
   */
  public List<Interval> box(List<Sentence.Formula> bounds) {
    if (bounds.isEmpty()) {
      return List.of();
    }
    List<Interval> box =
        problem.state().stream()
            .flatMap(x -> Inequalities.interval(x, bounds).stream())
            .filter(side -> new Tuple(side.ends()).symbols().isEmpty())
            .toList();
    if (box.size() < problem.state().size()
        || box.stream().mapToInt(side -> side.ends().size()).sum() < bounds.size()) {
      throw source.error(
          0, "Bound each unknown by numbers, as in 0 <= " + problem.symbols().get(0) + " <= 5.");
    } else if (box.stream().anyMatch(SideStatements::isEmpty)) {
      throw source.error(0, "The range is empty.");
    }
    return box;
  }

  /** That the ends count, if some bound on an unknown leaves its end out. */
  public static List<Sentence> notesOn(List<Sentence.Formula> bounds) {
    return bounds.stream()
            .map(Sentence.Formula::relation)
            .anyMatch(
                relation ->
                    relation == Sentence.Relation.LESS || relation == Sentence.Relation.GREATER)
        ? List.of(Sentence.of("The ends of the range are searched too."))
        : List.of();
  }

  private static boolean isEmpty(Interval range) {
    return range.ends().size() == 2
        && Inequalities.isFalse(
            Sentence.Formula.of(range.ends().get(0), Sentence.Relation.LESS, range.ends().get(1)));
  }

  private static boolean isBelow(Expr one, Expr other) {
    return Inequalities.isFalse(Sentence.Formula.of(one, Sentence.Relation.AT_LEAST, other));
  }

  /** The conditions of one statement: y(0) = y'(0) = 0 gives two. */
  public List<Condition> conditions(List<Expr> sides, Token start) {
    List<Condition> conditions = new ArrayList<>();
    for (Expr side : sides.subList(0, sides.size() - 1)) {
      Expr last = sides.get(sides.size() - 1);
      conditions.add(
          last.equals(Parser.BOUNDED)
              ? new Condition(new Equation(side, side), true)
              : new Condition(
                  side.calls(VALUE_AT) ? new Equation(side, last) : new Equation(last, side)));
    }
    if (conditions.isEmpty() || !conditions.stream().allMatch(this::isAboutValues)) {
      throw source.error(
          start.start(),
          "A condition gives values at points, as in "
              + problem.symbols().get(0)
              + "(0) = 1 or "
              + problem.symbols().get(0)
              + "'(1) = 0.");
    }
    return conditions;
  }

  private boolean isAboutValues(Condition condition) {
    Map<Expr, Expr> points = new HashMap<>();
    condition.values().forEach(value -> points.put(value.expression(), value.point()));
    condition.equation().difference().canonical(); // refuses a division by zero
    return !points.isEmpty()
        && !condition
            .equation()
            .difference()
            .substituteAsGiven(points)
            .anyMatch(
                node ->
                    problem.isUnknown(node)
                        || node.equals(problem.variable())
                        || node.is(DERIVATIVE));
  }
}
