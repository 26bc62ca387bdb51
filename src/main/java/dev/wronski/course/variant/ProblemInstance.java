package dev.wronski.course.variant;

import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.task.TaskException;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Puts a variant's numbers into a problem, and refuses numbers that leave no such problem. */
final class ProblemInstance {
  private ProblemInstance() {}

  /**
   * The problem with these values.
   *
   * @throws TaskException if they break an assumption, or make an equation or a condition drop out
   */
  static ReadSystem of(ReadSystem read, Draw draw) {
    Map<Symbol, Expr> values = draw.values();
    if (values.isEmpty()) {
      return read;
    }
    GeneralProblem general = read.problem();
    UnaryOperator<Expr> end = part -> Instantiation.of(part, values).canonical();
    GeneralProblem problem =
        new GeneralProblem(
            general.variable(),
            general.unknowns(),
            general.equations().stream().map(each -> Instantiation.of(each, values)).toList(),
            general.conditions().stream()
                .map(
                    each ->
                        new Condition(Instantiation.of(each.equation(), values), each.bounded()))
                .toList(),
            assumptions(general, values),
            new Interval(general.range().from().map(end), general.range().to().map(end)));
    requireWithinRange(problem);
    List<Expr> equations =
        problem.equations().stream().map(each -> each.difference().canonical()).toList();
    if (problem.unknowns().stream().anyMatch(unknown -> dropsOut(unknown, equations))
        || problem.conditions().stream().anyMatch(ProblemInstance::dropsOut)) {
      throw unfit("The highest derivative or a condition drops out.");
    }
    Stream<Equation> stated =
        Stream.of(
                general.equations().stream(),
                general.conditions().stream().map(Condition::equation),
                read.matrixForm().stream())
            .flatMap(each -> each);
    Set<Rational> typed =
        draw.decimalsIn(
            new Tuple(stated.flatMap(each -> Stream.of(each.left(), each.right())).toList()),
            read.decimals());
    boolean unnamed =
        !new Tuple(equations).has(problem.variable()) && problem.range().isWholeLine();
    return new ReadSystem(
        problem,
        read.variableAssumed() || unnamed,
        typed,
        read.notes(),
        read.vector(),
        read.matrixForm().stream().map(each -> Instantiation.of(each, values)).toList());
  }

  /** Those that still hold a letter. The others are checked, and then left out. */
  private static List<Sentence.Formula> assumptions(
      GeneralProblem general, Map<Symbol, Expr> values) {
    List<Sentence.Formula> filled = new ArrayList<>();
    for (Sentence.Formula each : general.assumptions()) {
      List<Expr> sides = each.sides().stream().map(side -> Instantiation.of(side, values)).toList();
      Sentence.Formula assumption = new Sentence.Formula(sides, each.relation());
      if (Inequalities.isFalse(assumption)) {
        throw unfit("An assumption does not hold.");
      } else if (!new Tuple(sides).symbols().isEmpty()) {
        filled.add(assumption);
      }
    }
    return filled;
  }

  private static void requireWithinRange(GeneralProblem problem) {
    Interval range = problem.range();
    if (range.ends().size() == 2
        && Inequalities.isFalse(new Sentence.Formula(range.ends(), Sentence.Relation.LESS))) {
      throw unfit("The range is empty.");
    } else if (problem.conditionValues().stream()
        .anyMatch(value -> range.excludes(value.point()))) {
      throw unfit("A condition lies outside the range.");
    }
  }

  /** An unknown of order 0 may stand under an integral, where it cannot be differentiated by. */
  private static boolean dropsOut(GeneralProblem.Unknown unknown, List<Expr> equations) {
    return unknown.order() == 0
        ? !new Tuple(equations)
            .anyMatch(
                node ->
                    node instanceof Symbol symbol && symbol.withPrimes(0).equals(unknown.symbol()))
        : equations.stream()
            .allMatch(each -> NormalForm.provesZero(each.derivative(unknown.highest())));
  }

  private static boolean dropsOut(Condition condition) {
    return !condition.bounded() && !condition.equation().difference().canonical().calls(VALUE_AT);
  }

  private static TaskException unfit(String why) {
    return TaskException.at("problem", why + " Rule these numbers out with 'where'.");
  }
}
