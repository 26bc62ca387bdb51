package dev.wronski.problem.piecewise;

import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An impulse at the start of a range. Conditions at that point hold just before it, so they are
 * restated for the solution after it: with x'' + x = δ(t), x'(0) = 0 becomes x'(0) = 1.
 */
public final class StartingImpulse {
  private final GeneralProblem problem;
  private final Map<Condition.Value, Expr> jumps = new LinkedHashMap<>();

  /** For a scalar problem, and the left side less the right side of its equation. */
  public StartingImpulse(GeneralProblem problem, Piecewise equation) {
    this(problem, List.of(equation));
  }

  /** For any problem, and the left side less the right side of each equation. */
  public StartingImpulse(GeneralProblem problem, List<Piecewise> equations) {
    this.problem = problem;
    NumberLine line = equations.get(0).line();
    List<Symbol> state = problem.state();
    boolean hasImpulse = equations.stream().anyMatch(each -> !each.impulses().isEmpty());
    for (Condition.Value value :
        hasImpulse ? problem.conditionValues() : List.<Condition.Value>of()) {
      Expr point = value.point().canonical();
      if (line.range().from().filter(start -> line.compare(start, point) == 0).isPresent()
          && state.contains(value.function())) {
        Map<Symbol, Expr> values = new HashMap<>();
        state.forEach(y -> values.put(y, new Condition.Value(y, value.point()).expression()));
        Expr jump =
            JumpRule.at(point, equations, problem.unknowns())
                .jumpsFromAfter()
                .get(state.indexOf(value.function()));
        if (!jump.isZero()) {
          jumps.put(value, jump.substituteAsGiven(values));
        }
      }
    }
  }

  /** The problem's conditions, as they read just after the impulse. */
  public List<Condition> conditionsAfter() {
    return problem.conditions().stream().map(this::after).toList();
  }

  private Condition after(Condition condition) {
    if (condition.bounded() || condition.values().stream().noneMatch(jumps::containsKey)) {
      return condition;
    }
    Equation given = condition.equation();
    if (condition.prescribed().isPresent()) {
      Expr jump = requireNonNull(jumps.get(condition.values().get(0)));
      return new Condition(
          new Equation(given.left(), given.right().canonical().plus(jump.canonical())));
    }
    Map<Expr, Expr> before = new HashMap<>();
    jumps.forEach(
        (value, jump) -> before.put(value.expression(), Sum.difference(value.expression(), jump)));
    return new Condition(
        new Equation(
            given.left().substituteAsGiven(before), given.right().substituteAsGiven(before)));
  }

  /** How the conditions change, if they do. */
  public Optional<Sentence> explanation() {
    List<Equation> changed =
        conditionsAfter().stream()
            .filter(condition -> !problem.conditions().contains(condition))
            .map(Condition::equation)
            .toList();
    return jumps.keySet().stream()
        .findFirst()
        .map(
            value ->
                Sentence.of(
                    "The conditions hold just before the impulse at {}. Just after it, {}.",
                    new Equation(problem.variable(), value.point()),
                    changed));
  }

  /**
   * The warning for an impulse at the last boundary point, which acts only after the conditions.
   */
  public static Optional<Sentence> warningAtEnd(GeneralProblem problem) {
    List<Expr> struck =
        problem.equations().stream()
            .map(Equation::difference)
            .filter(each -> each.anyMatch(Switches::isImpulse))
            .toList();
    if (problem.conditionPoints().size() < 2 || struck.isEmpty()) {
      return Optional.empty();
    }
    NumberLine line = NumberLine.asked(problem);
    return line.range()
        .to()
        .filter(
            end ->
                problem.conditionPoints().contains(end)
                    && struck.stream()
                        .anyMatch(each -> !Piecewise.of(each, line).impulsesAt(end).isEmpty()))
        .map(
            end ->
                Sentence.of(
                    "The conditions at {} hold just before the impulse there, so it has no effect."
                        + " To load that end, put the load into those conditions.",
                    new Equation(problem.variable(), end)));
  }
}
